//! The puzzles that ship with the board.

use crate::folder::Folder;

#[test]
fn each_is_a_proved_mate_with_one_winning_first_move() {
    let folder = Folder::new();
    let files: Vec<_> = std::fs::read_dir(folder.path("puzzles")).unwrap().collect();
    assert_eq!(files.len(), 30);
    for file in files {
        let name = format!("puzzles/{}", file.unwrap().file_name().to_str().unwrap());
        let answer = folder.json(&format!("solve {name} --all --proof p"), 0);
        let verdicts = answer["first_moves"].as_array().unwrap().iter().map(|first| &first["verdict"]);
        assert_eq!(verdicts.filter(|verdict| *verdict != "no_mate").collect::<Vec<_>>(), ["mate"], "{name}");
        folder.expect(&format!("verify {name} p"), 0, "The proof holds");
    }
}

#[test]
fn moves_that_the_first_release_printed_still_play() {
    let moves = "run archives; continue; access Longevity Serum; run hq; break 1 with Marjanah x2; continue";
    Folder::new().expect(&format!("solve puzzles/01-easy-runner.toml --after '{moves}'"), 0, "Mate");
}
