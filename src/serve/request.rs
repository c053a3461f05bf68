//! What requests and replies have in common.

use base64::prelude::{BASE64_STANDARD, Engine};
use netmate_files::input::InputError;
use netmate_files::numbers;
use netmate_files::position::{self, Position};
use netmate_reductions::Construction;
use netmate_rules::{State, Step};
use serde::Deserialize;
use serde_json::{Value, json};

pub type Reply = Result<Value, InputError>;

/// `{"result": …}` or `{"fault": …}`.
pub fn reply(outcome: Result<Reply, tokio::task::JoinError>) -> Value {
    let broken =
        |_| Err(InputError::new("netmate", "netmate failed on this request; its terminal says where"));
    outcome
        .unwrap_or_else(broken)
        .map_or_else(|error| json!({ "fault": fault(&error) }), |result| json!({ "result": result }))
}

pub fn fault(error: &InputError) -> Value {
    json!({
        "name": error.name(),
        "cause": error.cause(),
        "fix": error.fix(),
        "path": error.path(),
        "line": error.line(),
        "column": error.column(),
    })
}

pub fn slips(position: &Position) -> Value {
    position.slips().iter().map(fault).collect()
}

/// A file as it was saved, for the readers to decode.
#[derive(Deserialize)]
pub struct File {
    pub name: String,
    base64: String,
}

impl File {
    pub fn bytes(&self) -> Result<Vec<u8>, InputError> {
        BASE64_STANDARD.decode(&self.base64).map_err(|_| InputError::new(&self.name, "it arrived damaged"))
    }
}

/// A position in the keys of its file.
#[derive(Deserialize)]
pub struct Document(Value);

impl Document {
    pub fn read(&self) -> Result<Position, InputError> {
        position::read("the board", self.0.to_string().as_bytes())
    }
}

/// A number problem, and the construction that makes a board of it.
#[derive(Deserialize)]
pub struct Reduction {
    construction: String,
    numbers: File,
}

impl Reduction {
    pub fn read(&self) -> Result<(&'static Construction, Vec<u64>), InputError> {
        let construction = netmate_reductions::named(&self.construction)
            .ok_or_else(|| InputError::new(&self.construction, "there is no such construction"))?;
        Ok((construction, numbers::read(&self.numbers.name, &self.numbers.bytes()?)?))
    }

    /// What a winning line makes of the numbers, if `position` is still this problem's board.
    pub fn partition(&self, position: &Position, start: &State, line: &[Step]) -> Option<Value> {
        let (construction, numbers) = self.read().ok()?;
        let unchanged = construction.position(&numbers).ok()?.to_json() == position.to_json();
        let parts = unchanged.then(|| construction.partition(&numbers, start, line))??;
        let sum: u128 = parts[0].iter().map(|&number| u128::from(number)).sum();
        let parts: Vec<Vec<String>> =
            parts.iter().map(|part| part.iter().map(u64::to_string).collect()).collect();
        Some(json!({ "parts": parts, "sum": sum.to_string() }))
    }
}
