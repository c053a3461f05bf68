//! Files as people save and type them, and the files that netmate writes.

use crate::folder::{BOARD, Folder};

const TYPED: &str = "Turn = 'Runner'
[Runner]
identity = 'zahya'
points = 5
credits = 13
grip = ['2× carmen', ' UNITY ']
rig = ['30026']
[corp]
'R&D' = { cards = ['hedge_fund x5'] }
HQ = { cards = ['1 Offworld  Office'], ice = ['karuna', 'Brân 1.0'] }
archives.cards = ['Tomorrow’s Headline']
";

const TIDY: &str = "turn = 'runner'
[runner]
identity = 'Zahya Sadeghi: Versatile Smuggler'
points = 5
credits = 13
grip = ['2x Carmen', 'Unity']
rig = ['Unity']
[corp]
rd.cards = ['5x Hedge Fund']
hq = { cards = ['Offworld Office'], ice = ['Karunā', 'Brân 1.0'] }
archives.cards = ['30052']
";

/// As Notepad, PowerShell and older editors save it.
fn saved(text: &str) -> [Vec<u8>; 5] {
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let windows_1252 = |c: char| if c == '’' { 0x92 } else { u8::try_from(c).unwrap() };
    [
        text.into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
        text.chars().map(windows_1252).collect(),
    ]
}

#[test]
fn a_position_is_read_however_it_is_typed_and_saved() {
    let folder = Folder::new();
    folder.write("tidy", TIDY);
    let board = folder.expect("show tidy", 0, "Karunā").out;
    for bytes in saved(TYPED) {
        folder.write("typed", bytes);
        assert_eq!(folder.expect("show typed", 0, "").out, board);
    }
}

#[test]
fn numbers_are_read_however_they_are_saved() {
    let folder = Folder::new();
    let position = folder.expect("reduce corp-mate-in-2 3 1 1 2 2 1", 0, "").out;
    for bytes in saved("# six, déjà vu\n3, 1,1\n 2;2\t1\n\n") {
        folder.write("numbers", bytes);
        assert_eq!(folder.expect("reduce corp-mate-in-2 --file numbers", 0, "").out, position);
    }
}

#[test]
fn a_decklist_is_read_however_it_is_saved() {
    let folder = Folder::new();
    let import = "import examples/replay.json --turn 1 --side runner --runner-deck deck";
    folder.write("deck", "3 Sure Gamble\n3 Cleaver\n3 Docklands Pass\n3 Carmen\n3 Jailbreak\n25 Unity");
    let position = folder.expect(import, 0, "25x Unity").out;
    for bytes in saved("3× sure gamble\nCleaver x3\n\n3x DOCKLANDS PASS \n3 Carmen\n3 jailbreak\n25 30026\n")
    {
        folder.write("deck", bytes);
        assert_eq!(folder.expect(import, 0, "").out, position);
    }
}

#[test]
fn a_mistake_is_pointed_at_with_its_likely_fix() {
    let folder = Folder::new();
    for (right, wrong, place, words) in [
        ("Cleaver", "Clever", "wrong:2:", "\"Cleaver\""),
        ("credits", "credts", "wrong:2:", "did you mean `credits`?"),
        ("Palisade", "Hedge Fund", "wrong:4:", "cannot be in"),
        ("credits = 3", "credits = -3", "wrong:2:", "negative"),
        ("3x Blank", "3x ?", "wrong", "unseen"),
        ("points = 5", "points = 7", "wrong:2:", "already over"),
        ("turn =", "format = 2\nturn =", "wrong:1:", "update netmate"),
    ] {
        folder.write("wrong", BOARD.replace(right, wrong));
        let ran = folder.expect("solve wrong", 2, words);
        assert!(ran.out.is_empty() && ran.err.contains(place), "{}", ran.err);
    }
}

#[test]
fn a_file_is_written_whole_or_not_at_all() {
    let folder = Folder::new();
    folder.write("kept", "as it was");
    let before = folder.shell("ls -A").out;
    folder.expect("show absent --output kept", 2, "no such file");
    // The size cap fails the write partway, as a full disk would.
    let capped = "trap '' XFSZ; ulimit -f 1; netmate show examples/theorem-1.toml --svg --output kept";
    folder.expect_of(capped, 2, "cannot be written");
    assert_eq!((folder.read("kept").as_str(), folder.shell("ls -A").out), ("as it was", before));
}

#[test]
fn output_never_replaces_input() {
    let folder = Folder::new();
    for args in ["show board", "import board --turn 1 --side corp", "reduce corp-mate-in-2 --file board"] {
        folder.expect(&format!("{args} --output ./board"), 2, "would replace this input");
    }
    assert_eq!(folder.read("board"), BOARD);
    folder.expect("show board --output -", 0, "Palisade");
}
