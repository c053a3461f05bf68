use netmate_files::numbers;

#[test]
fn numbers_are_split_in_any_way() {
    for text in [
        "3 1 120",
        "3,1,120",
        "3.0 1.0 120.0",
        "3, 1,\r\n120,\n",
        "[3, 1, 120]",
        "# sizes\n3\t1;120 # last",
        "\"3\",\"1\",\"120\"",
    ] {
        assert_eq!(numbers::read("n", text.as_bytes()).unwrap(), [3, 1, 120], "{text}");
    }
    assert_eq!(numbers::read("n", b"5,200,300").unwrap(), [5, 200, 300]);
    assert_eq!(numbers::read("n", b"1000000000000000000").unwrap(), [10u64.pow(18)]);
}

#[test]
fn wrong_or_ambiguous_numbers_are_refused() {
    for (text, start) in [
        ("1\n2,-3", "n:2:3: \"-3\" is not a whole number"),
        ("1.5", "n:1:1: \"1.5\" is not a whole number"),
        ("1000000000000000001", "n:1:1: \"1000000000000000001\" is not"),
        ("1,000", "n:1:1: \"1,000\" could be one number"),
        ("7, 1,234, 9", "n:1:4: \"1,234\" could be one number"),
        ("3;1 200", "n:1:3: \"1 200\" could be one number"),
        ("12 000", "n:1:1: \"12 000\" could be one number"),
        ("#N/A,1\n2", "n:1:1: \"#N/A\" is not"),
        (" ,\n", "n: there are no numbers"),
    ] {
        let message = numbers::read("n", text.as_bytes()).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}
