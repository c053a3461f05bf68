//! Finds the puzzles in seeded games, and writes them into a folder.
//!
//! `cargo run --release -p netmate-bench --example puzzles puzzles`
//!
//! The folder's puzzles of the first release keep their boards, and any later ones are replaced.

use netmate_bench::puzzles::{Collection, FIRST_RELEASE, relabel};
use netmate_files::position;
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

/// The first release drew on lower seeds.
const FIRST_SEED: u64 = 2000;

fn number(path: &Path) -> Option<usize> {
    path.file_name()?.to_str()?.strip_suffix(".toml")?.split('-').next()?.parse().ok()
}

/// Rewrites the title and the notes alone, and gives the title.
fn relabel_file(path: &Path) -> Result<String, Box<dyn Error>> {
    let (name, text) = (path.display().to_string(), fs::read_to_string(path)?);
    let (title, notes) =
        relabel(&position::read(&name, text.as_bytes())?).ok_or(format!("{name} is not a graded mate"))?;
    let line = |line: &str| match line.split_once(" = ") {
        Some(("title", _)) => format!("title = \"{title}\"\n"),
        Some(("notes", _)) => format!("notes = \"{notes}\"\n"),
        _ => format!("{line}\n"),
    };
    fs::write(path, text.lines().map(line).collect::<String>())?;
    Ok(title)
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args().nth(1).unwrap_or("puzzles".into()));
    fs::create_dir_all(&folder)?;
    let paths = fs::read_dir(&folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    let (kept, replaced): (Vec<_>, Vec<_>) = paths
        .iter()
        .filter(|path| number(path).is_some())
        .partition(|path| number(path) <= Some(FIRST_RELEASE));
    let titles = kept.into_iter().map(|path| relabel_file(path)).collect::<Result<Vec<_>, _>>()?;
    let (mut collection, mut seed) = (Collection::avoiding(titles), FIRST_SEED);
    while !collection.is_complete() {
        if let Some((theme, side)) = collection.search_game(seed) {
            eprintln!("game {seed}: {}, {side}", theme.name());
        }
        seed += 1;
    }
    replaced.into_iter().try_for_each(fs::remove_file)?;
    collection.files().into_iter().try_for_each(|(name, text)| fs::write(folder.join(name), text))?;
    Ok(())
}
