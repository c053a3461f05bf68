use super::search_args::SearchArgs;
use super::{Exit, Outcome, answer_text, is_replay, open, output, solve};
use netmate_analysis::{Answer, Options, Verdict};
use netmate_files::input::{self, InputError};
use netmate_files::position;
use std::path::{Path, PathBuf};

/// Solve files or folders, and compare each with its [answer]
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  netmate test examples\n  netmate test puzzles/*.toml --plain")]
pub struct Args {
    /// Position files, or folders to search for .toml and .json files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    search: SearchArgs,
}

const DEEPEST_FOLDER: usize = 32;

fn collect(folder: &Path, depth: usize, files: &mut Vec<PathBuf>) -> Result<(), InputError> {
    let unreadable = |error: std::io::Error| {
        InputError::new(input::name_of(folder), format!("cannot be read: {}", error.kind()))
    };
    let mut entries =
        folder.read_dir().and_then(Iterator::collect::<Result<Vec<_>, _>>).map_err(unreadable)?;
    entries.sort_by_key(std::fs::DirEntry::path);
    for path in entries.iter().map(std::fs::DirEntry::path) {
        let is_position = path
            .extension()
            .is_some_and(|ending| ["toml", "json"].iter().any(|known| ending.eq_ignore_ascii_case(known)));
        if path.is_dir() && !path.is_symlink() && depth < DEEPEST_FOLDER {
            collect(&path, depth + 1, files)?;
        } else if is_position {
            files.push(path);
        }
    }
    Ok(())
}

/// How an answer compares with the author's, and in words.
fn compare(expected: &position::Answer, answer: &Answer) -> (Exit, String) {
    let found =
        answer.odds.as_ref().map_or(answer.verdict.to_string(), |odds| format!("{}, {odds}", answer.verdict));
    let verdict = expected.mate.map(|mate| if mate { Verdict::Mate } else { Verdict::NoMate });
    let odds = expected.odds.as_deref().zip(answer.odds.as_ref());
    let wrong_verdict =
        answer.verdict != Verdict::Unknown && verdict.is_some_and(|verdict| verdict != answer.verdict);
    if wrong_verdict || odds.is_some_and(|(wanted, odds)| !odds.encloses(wanted)) {
        let wanted: Vec<String> =
            verdict.map(|verdict| verdict.to_string()).into_iter().chain(expected.odds.clone()).collect();
        (Exit::Failed, format!("{found}, but the file says {}", wanted.join(", ")))
    } else if let Some(limit) = answer
        .limit
        .filter(|_| answer.verdict == Verdict::Unknown || odds.is_some_and(|odds| !odds.1.is_exact()))
    {
        (Exit::Unknown, format!("{found}: {limit}"))
    } else {
        (Exit::Done, found)
    }
}

/// `None` if the file has no answer to compare with.
fn check(file: &Path, options: &Options) -> Result<Option<(Exit, String)>, InputError> {
    let position = match open(file) {
        Err(_) if is_replay(file) => return Ok(None),
        opened => opened?,
    };
    output::warn_of_slips(&position);
    let Some(expected) =
        position.answer.as_ref().filter(|answer| answer.mate.is_some() || answer.odds.is_some())
    else {
        return Ok(None);
    };
    let mut options = options.clone();
    options.odds = expected.odds.is_some();
    let answer = solve::with_progress(&position, &options)?.answer;
    let (exit, detail) = compare(expected, &answer);
    Ok(Some((exit, [vec![detail], answer_text::doubts(&answer)].concat().join(". "))))
}

pub fn run(args: &Args) -> Outcome {
    let mut files = Vec::new();
    for path in &args.paths {
        if path.is_dir() { collect(path, 0, &mut files)? } else { files.push(path.clone()) }
    }
    let options = args.search.options();
    let mut results = Vec::new();
    for file in &files {
        let result = check(file, &options)
            .unwrap_or_else(|error| Some((output::complain(&error), error.cause().to_owned())));
        let (mark, detail) = match &result {
            Some((exit, detail)) => {
                (["ok", "unknown", "FAILED", "BAD FILE"][*exit as usize], detail.as_str())
            }
            None => ("skipped", "it has no [answer]"),
        };
        output::report(&input::printable(&format!("{mark:8} {}: {detail}", input::name_of(file))))?;
        results.extend(result.map(|result| result.0));
    }
    let passed = results.iter().filter(|&&exit| exit == Exit::Done).count();
    output::report(&format!(
        "{passed} passed, {} failed, {} skipped",
        results.len() - passed,
        files.len() - results.len()
    ))?;
    let nothing =
        || InputError::new(input::name_of(&args.paths[0]), "no position with an [answer] was found").into();
    results.into_iter().max().ok_or_else(nothing)
}
