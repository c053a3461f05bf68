//! The requests that need no search.

use super::frame::frame;
use super::line::{Attempt, Line};
use super::request::{Document, File, Reduction, Reply, fault, slips};
use netmate_files::{input, position};
use netmate_words::board;
use serde::Deserialize;
use serde_json::json;

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Ask {
    /// A position file. One with a fault comes back as text, to be mended.
    Open {
        file: File,
    },
    /// The board as it lies, and as a file.
    Check {
        position: Document,
    },
    /// A line, and the board after the first `at` steps of it; or after those and `then`.
    Line {
        position: Document,
        steps: Vec<String>,
        at: usize,
        then: Option<Attempt>,
    },
    Reduce {
        reduction: Reduction,
    },
}

impl Ask {
    pub fn answer(self) -> Reply {
        match self {
            Ask::Open { file } => open(&file),
            Ask::Check { position } => {
                let position = position.read()?;
                Ok(json!({
                    "board": board::view(&position.lay_out()?),
                    "toml": position.to_toml(),
                    "warnings": slips(&position),
                    "unsupported": position.unsupported(),
                    "fault": position.start().err().as_ref().map(fault),
                }))
            }
            Ask::Line { position, steps, at, then } => {
                let mut line = Line::read(position.read()?.start()?, &steps)?;
                let mut at = at.min(steps.len());
                if let Some(attempt) = then {
                    at = line.branch(at, &attempt)?;
                }
                let state = line.state_after(at);
                Ok(json!({
                    "frame": frame(&state, board::view(&state)),
                    "steps": line.texts(),
                    "passages": line.passages(true),
                    "at": at,
                }))
            }
            Ask::Reduce { reduction } => {
                let (construction, numbers) = reduction.read()?;
                let listed: Vec<String> = numbers.iter().map(u64::to_string).collect();
                Ok(json!({ "position": construction.position(&numbers)?.to_json(), "numbers": listed }))
            }
        }
    }
}

fn open(file: &File) -> Reply {
    let bytes = file.bytes()?;
    match position::read(&file.name, &bytes) {
        Ok(position) => Ok(json!({ "position": position.to_json(), "warnings": slips(&position) })),
        Err(error) if error.line().is_some() => {
            Ok(json!({ "fault": fault(&error), "text": input::decode(&file.name, &bytes)? }))
        }
        Err(error) => Err(error),
    }
}
