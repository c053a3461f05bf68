mod files;
mod format_1;
mod lemmas;
mod mates;
mod rejections;

use netmate_files::position::{self, Position};
use netmate_proof::{FORMAT, Failure, Lemmas, Proof};
use netmate_rules::State;
use netmate_solver::{Settings, Solver};
use std::path::{Path, PathBuf};

type Checked<T> = Result<T, Box<Failure>>;

fn position(text: &str) -> Position {
    position::read("board", text.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn open(path: &Path) -> Position {
    position(&std::fs::read_to_string(path).unwrap())
}

fn boards_in(folder: &Path) -> Vec<PathBuf> {
    let files = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    files.filter(|path| path.extension().is_some_and(|extension| extension == "toml")).collect()
}

fn stored(name: &str) -> (Position, Proof) {
    stored_in(FORMAT, name)
}

/// Every sample of a format, by name.
fn samples(format: u64) -> Vec<(String, Position, Proof)> {
    let sample = |board: PathBuf| {
        let name = board.file_stem().unwrap().to_str().unwrap().to_owned();
        let (position, proof) = stored_in(format, &name);
        (name, position, proof)
    };
    boards_in(Path::new(&format!("tests/format-{format}"))).into_iter().map(sample).collect()
}

fn stored_in(format: u64, name: &str) -> (Position, Proof) {
    let path = PathBuf::from(format!("tests/format-{format}/{name}"));
    let proof = Proof::read(name, &std::fs::read(path.with_extension("proof")).unwrap()).unwrap();
    (open(&path.with_extension("toml")), proof)
}

fn prove(position: &Position, lemmas: Lemmas) -> Checked<Proof> {
    let start = position.start().unwrap();
    let solver = Solver::new(&start, Settings::default());
    let mut policy = |states: &[State]| solver.winning_move(states).unwrap();
    netmate_proof::write(&start, position.within, lemmas, &mut policy, &|| false)
}

fn check(position: &Position, proof: &Proof) -> Checked<u64> {
    netmate_proof::verify(&position.start().unwrap(), proof, &|| false)
}

/// Proves a mate, and checks the proof as it is read back from its file.
fn proof_that_holds(position: &Position, lemmas: Lemmas) -> Proof {
    let explain = |failure| format!("{failure:?}\n{}", position.to_toml());
    let proof = prove(position, lemmas).unwrap_or_else(|failure| panic!("{}", explain(failure)));
    assert_eq!(Proof::read("proof", proof.to_json().as_bytes()).unwrap(), proof);
    check(position, &proof).unwrap_or_else(|failure| panic!("{}", explain(failure)));
    proof
}
