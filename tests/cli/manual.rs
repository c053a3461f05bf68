//! The README and `docs/`: their commands work and print what is shown, and their links lead somewhere.

use crate::folder::{Folder, REPOSITORY};
use std::fs;
use std::path::{Path, PathBuf};

/// `serve` never ends, `bench` takes minutes, and the reference data may be absent.
const NOT_RUN: [&str; 3] = ["netmate serve", "netmate bench", "../shared"];

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let docs = fs::read_dir(Path::new(REPOSITORY).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let paths = docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    paths.chain([Path::new(REPOSITORY).join("README.md")]).map(|path| {
        let text = fs::read_to_string(&path).unwrap();
        (path, text)
    })
}

/// The language and the text of each fenced block.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// Each `netmate` command, with the lines of output shown under it.
fn commands(page: &str) -> Vec<(String, Vec<&str>)> {
    let mut commands: Vec<(String, Vec<&str>)> = Vec::new();
    for (language, text) in blocks(page) {
        for line in text.lines() {
            match (language, line.strip_prefix("$ ")) {
                ("sh", _) => commands.push((line.replace("cargo run --release --", "netmate"), Vec::new())),
                ("console", Some(command)) => commands.push((command.to_owned(), Vec::new())),
                ("console", None) if line.trim() != "…" => commands.last_mut().unwrap().1.push(line),
                _ => {}
            }
        }
    }
    commands.retain(|(command, _)| {
        command.starts_with("netmate ") && !NOT_RUN.iter().any(|words| command.contains(words))
    });
    commands
}

#[test]
fn the_commands_work_and_print_what_is_shown() {
    let mut count = 0;
    for (path, page) in pages() {
        let folder = Folder::new();
        for (command, shown) in commands(&page) {
            let is_error = shown.iter().any(|line| line.trim_start().starts_with('×'));
            // A review gives each turn only a few seconds, which a busy machine may not have.
            let command = command.replace("netmate review ", "netmate review --time-limit 600 ");
            let ran = folder.expect_of(&command, if is_error { 2 } else { 0 }, "");
            let said = ran.out + &ran.err;
            let mut lines = said.lines().map(str::trim_end);
            for line in shown {
                assert!(
                    lines.any(|printed| printed == line),
                    "{path:?}: no `{line}` from {command}:\n{said}"
                );
            }
            count += 1;
        }
    }
    assert!(count > 20);
}

#[test]
fn the_positions_shown_are_valid() {
    let mut count = 0;
    for (path, page) in pages() {
        for (_, text) in blocks(&page).filter(|block| block.0 == "toml" && block.1.contains("turn = ")) {
            netmate::Position::parse(text).unwrap_or_else(|error| panic!("{path:?}: {error}"));
            count += 1;
        }
    }
    assert!(count > 2);
}

/// A heading's anchor, as GitHub makes it.
fn anchor(heading: &str) -> String {
    let kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    heading.trim().to_lowercase().chars().filter(kept).collect::<String>().replace(' ', "-")
}

#[test]
fn the_links_lead_somewhere() {
    let mut broken = Vec::new();
    for (path, page) in pages() {
        let prose: String = page.split("```").step_by(2).collect();
        let links = prose.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        for link in links.filter(|link| !link.contains("://")) {
            let (file, wanted) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_anchor = || {
                let text = fs::read_to_string(&target).unwrap();
                let mut headings = text.lines().filter_map(|line| line.strip_prefix('#'));
                headings.any(|heading| anchor(heading.trim_start_matches('#')) == wanted)
            };
            if !target.exists() || !(wanted.is_empty() || has_anchor()) {
                broken.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_lists_every_page() {
    let readme = fs::read_to_string(Path::new(REPOSITORY).join("README.md")).unwrap();
    for (path, _) in pages().filter(|page| !page.0.ends_with("README.md")) {
        let link = format!("(docs/{})", path.file_name().unwrap().display());
        assert!(readme.contains(&link), "the README lacks {link}");
    }
}
