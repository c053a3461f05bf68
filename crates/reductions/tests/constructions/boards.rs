//! The theorems' boards are the paper's.

use crate::construction;
use netmate_files::position::{self, Position};

fn board(mut position: Position) -> String {
    (position.title, position.answer) = (None, None);
    position.to_toml()
}

#[test]
fn the_theorems_build_the_papers_boards() {
    let boards: [(&str, &[u64], &[u8]); 4] = [
        ("runner-mate-in-1", &[3, 1, 1, 2, 2, 1], include_bytes!("../paper/runner-yes.toml")),
        ("runner-mate-in-1", &[1, 1, 1, 3], include_bytes!("../paper/runner-no.toml")),
        ("corp-mate-in-2", &[3, 2, 2, 1, 1, 1], include_bytes!("../paper/corp-yes.toml")),
        ("corp-mate-in-2", &[1, 1, 1, 3], include_bytes!("../paper/corp-no.toml")),
    ];
    for (name, numbers, file) in boards {
        let built = construction(name).position(numbers).unwrap();
        assert_eq!(board(built), board(position::read(name, file).unwrap()), "{name} on {numbers:?}");
    }
}

#[test]
fn a_written_board_reads_back_as_the_same_game() {
    for construction in netmate_reductions::ALL {
        let built = construction.position(&[9, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 1_000_000_000_000]).unwrap();
        let read = position::read(construction.name, built.to_toml().as_bytes()).unwrap();
        read.require_supported().unwrap();
        assert!(read.start().unwrap() == built.start().unwrap(), "{}", construction.name);
    }
}
