//! Each limit is refused, and large input below it is read, with little memory and processor time.

#![cfg(target_os = "linux")]

use crate::folder::{BOARD, Folder};

/// 512 MiB of address space, and ten seconds of processor time.
const CAPS: &str = "ulimit -v 524288; ulimit -t 10;";

#[track_caller]
fn capped(args: &str, file: impl AsRef<[u8]>, status: i32, words: &str) {
    let folder = Folder::new();
    folder.write("file", file);
    folder.expect_of(&format!("{CAPS} netmate {args}"), status, words);
}

#[test]
fn an_endless_file_is_refused() {
    for (args, limit) in [
        ("solve /dev/zero", "4 MiB"),
        ("solve - < /dev/zero", "4 MiB"),
        ("reduce corp-mate-in-2 --file /dev/zero", "4 MiB"),
        ("review examples/replay.json --corp-deck /dev/zero", "1 MiB"),
        ("review /dev/zero", "16 MiB"),
        ("verify board /dev/zero", "64 MiB"),
    ] {
        capped(args, "", 2, &format!("larger than the limit of {limit}"));
    }
}

#[test]
fn a_position_past_a_limit_is_refused() {
    let nested = "[".repeat(1_000_000);
    let position = |keys: &str| format!("turn = 'runner'\n{keys}");
    for (file, words) in [
        (format!("{{\"notes\": {nested}{}}}", "]".repeat(1_000_000)), "nested"),
        (format!("notes = {}{}", &nested[..65], "]".repeat(65)), "nested"),
        (format!("notes = {nested}"), "more than 200000"),
        (format!("{}a = 1", "a.".repeat(1_000_000)), "more than 200000"),
        (position("corp.hq.ice = ['1000000000000 Tithe']"), "20000"),
        (position(&"[[corp.remote]]\nice = ['Tithe']\n".repeat(20_001)), "20000"),
        (
            position(&format!(
                "corp.unseen = ['41 Nico Campaign']\n{}",
                "[[corp.remote]]\nroot = ['?']\n".repeat(41)
            )),
            "40",
        ),
        (position("runner.credits = 1000000000000000001"), "10^18"),
        (position(&format!("runner.grip = [{}]", "'1000000000000000000 Blank',".repeat(20))), "10^18"),
        (position("question.within = 1001"), "1000"),
        (position(&format!("runner.grip = ['{}']", "a".repeat(4_000_000))), "no card"),
    ] {
        capped("solve file", file, 2, words);
    }
}

#[test]
fn other_input_past_a_limit_is_refused() {
    capped("review file", "[".repeat(500_000), 2, "recursion limit");
    capped("review file", format!("[{}", "[1],".repeat(4_000_000)), 2, "too large");
    capped("review file", format!("[{}", "{},".repeat(5_000_000)), 2, "too large");
    capped("verify board file", "[".repeat(1_000_000), 2, "not a netmate proof");
    capped("reduce corp-mate-in-2 --file file", "1 ".repeat(2_000_000), 2, "numbers");
    capped("reduce runner-mate-in-1 1000000000000000000 1000000000000000000", "", 2, "too large");
    capped("solve board --after \"$(cat file)\"", "credit;".repeat(10_001), 2, "more than 10000 moves");
}

#[test]
fn large_counts_cost_nothing() {
    let boosted = "{ card = 'Palisade', hosted = ['1000000000000x Sub Boost'] }";
    let board = BOARD.replace("'Palisade'", boosted).replace("3x Blank", "1000000000000000000x Blank");
    capped("solve file --threads 1", board, 0, "No mate");
}

#[test]
fn a_board_at_the_limit_is_read() {
    capped(
        "show file",
        format!("turn = 'runner'\ncorp.hq.ice = [{}]", "'Tithe',".repeat(20_000)),
        0,
        "Tithe",
    );
}

#[test]
fn a_deep_search_does_not_overflow_the_stack() {
    let folder = Folder::new();
    folder.write("far", "turn = 'runner'\nrunner.clicks = 300\ncorp.rd.cards = []");
    folder.expect_of("ulimit -s 1024; netmate solve far --within 2", 0, "300. ");
}

/// It can gain credits for ever, so the search only gets deeper.
const ENDLESS: &str = "turn = 'runner'
runner = { points = 5, clicks = 1000000000000000000 }
corp.remote = [{ ice = ['Palisade'], root = ['Offworld Office'] }]";

#[test]
fn a_cap_of_the_systems_gives_unknown_for_memory() {
    let folder = Folder::new();
    folder.write("endless", ENDLESS);
    for cap in ["-v 600000", "-v 100000", "-d 100000", "-v 600000; ulimit -s $(ulimit -Hs)"] {
        for flags in ["--threads 1", "--threads 64", "--plain", "--odds"] {
            let script = format!("ulimit {cap}; netmate solve endless {flags}");
            let ran = folder.expect_of(&script, 3, "Unknown: the memory limit was reached.");
            assert_eq!(ran.err, "", "{script}");
        }
    }
}

#[test]
fn many_threads_under_a_cap_still_give_the_answer() {
    let folder = Folder::new();
    let capped =
        |args| folder.expect_of(&format!("ulimit -v 100000; netmate {args} --threads 256"), 0, "").out;
    assert!(capped("review examples/replay.json").contains("Unknown: 0."));
    assert!(capped("solve examples/theorem-2.toml --proof p").starts_with("Mate"));
}
