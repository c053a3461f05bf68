//! Writing to the terminal and to files.

use super::{Exit, Failure, Outcome};
use miette::{GraphicalReportHandler, GraphicalTheme};
use netmate_files::input::{self, InputError};
use netmate_files::position::Position;
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};

pub fn wants_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

pub fn bold(text: &str) -> String {
    if wants_colour(&std::io::stdout()) { format!("\x1b[1m{text}\x1b[0m") } else { text.to_owned() }
}

/// `println!` would panic on a closed pipe.
pub fn print(text: &str) -> Outcome {
    writeln!(std::io::stdout().lock(), "{text}").map(|()| Exit::Done).map_err(Failure::Output)
}

/// Goes on past a closed pipe, which must not make a failed check look like a good one.
pub fn report(text: &str) -> Outcome {
    match print(text) {
        Err(Failure::Output(error)) if error.kind() == std::io::ErrorKind::BrokenPipe => Ok(Exit::Done),
        printed => printed,
    }
}

/// One line. JSON leaves some control codes bare, so those are escaped too.
pub fn print_json(value: &impl serde::Serialize) -> Outcome {
    let json = serde_json::to_string(value).map_err(|error| Failure::Output(error.into()))?;
    let escape = |c: char| match c {
        '\u{7f}'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            format!("\\u{:04x}", u32::from(c))
        }
        _ => c.to_string(),
    };
    print(&if json.is_ascii() && !json.contains('\u{7f}') {
        json
    } else {
        json.chars().map(escape).collect()
    })
}

/// There is nowhere to report a failure to write to standard error.
pub fn note(text: &str) {
    let _ = writeln!(std::io::stderr().lock(), "{text}");
}

pub fn warn_of_slips(position: &Position) {
    position.warnings().iter().for_each(|warning| note(&format!("Warning: {warning}.")));
}

pub fn complain(error: &InputError) -> Exit {
    let theme = if wants_colour(&std::io::stderr()) {
        GraphicalTheme::unicode()
    } else {
        GraphicalTheme::unicode_nocolor()
    };
    let mut text = String::new();
    let rendered =
        GraphicalReportHandler::new_themed(theme).with_wrap_lines(false).render_report(&mut text, error);
    note(&if rendered.is_ok() { text.trim_end().to_owned() } else { error.to_string() });
    Exit::BadInput
}

/// Refuses to write over a file that the command reads.
pub fn spare<'a>(
    output: Option<&Path>,
    inputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Result<(), InputError> {
    let Some(target) = output.and_then(|path| path.canonicalize().ok()) else { return Ok(()) };
    match inputs
        .into_iter()
        .find(|input| input.is_file() && input.canonicalize().is_ok_and(|input| input == target))
    {
        Some(input) => Err(InputError::new(input::name_of(input), "the output would replace this input")
            .with_fix("give the output another name")),
        None => Ok(()),
    }
}

/// Writes the file whole or leaves it as it was.
pub fn write_file(path: &Path, contents: &str) -> Result<(), InputError> {
    let write = || -> std::io::Result<()> {
        // A device or a pipe cannot be replaced, and a link should keep pointing where it does.
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return std::fs::write(path, contents);
        }
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let folder =
            target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
        if let Ok(metadata) = target.metadata() {
            file.as_file().set_permissions(metadata.permissions())?;
        }
        file.write_all(contents.as_bytes())?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|failed| failed.error)
    };
    write().map_err(|error| {
        InputError::new(input::name_of(path), format!("cannot be written: {}", error.kind()))
    })
}

/// To the file if one is given, else to standard output.
pub fn deliver(path: Option<&Path>, contents: &str) -> Outcome {
    match path.filter(|&path| path != Path::new("-")) {
        Some(path) => Ok(write_file(path, contents).map(|()| Exit::Done)?),
        None => print(contents.trim_end()),
    }
}
