//! The outer JSON, read as a stream, so that only one state is in memory at a time.

use crate::patch;
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::Value;
use std::fmt;

/// An object or a list takes far more memory and time than text, and a long game has a tenth of these.
const MAX_OBJECTS: usize = 400_000;
const MAX_LISTS: usize = 800_000;

pub struct Fault {
    pub cause: String,
    pub fix: &'static str,
}

const DOWNLOAD: &str = "give the file as jinteki.net's \"Download Replay\" button saves it";

type Look<'a> = &'a mut dyn FnMut(&Value, bool) -> Result<(), String>;

/// Shows `look` each state in turn, and whether its log has at most grown since the last. Returns the
/// file's `metadata`.
pub fn each_state(text: &str, look: Look) -> Result<Value, Fault> {
    let fault = |cause| Err(Fault { cause, fix: DOWNLOAD });
    if text.trim().is_empty() {
        return fault("the file is empty".into());
    }
    for (bracket, most, what) in [(b'{', MAX_OBJECTS, "objects"), (b'[', MAX_LISTS, "lists")] {
        if text.bytes().filter(|&byte| byte == bracket).count() > most {
            return fault(format!("the file is too large for a replay: it has over {most} JSON {what}"));
        }
    }
    let mut reader = Reader { look, entries: 0, metadata: Value::Null, refusal: None };
    let mut json = serde_json::Deserializer::from_str(text);
    let read = (&mut reader).deserialize(&mut json).and_then(|()| json.end());
    match (read, reader.refusal) {
        (_, Some(cause)) => fault(format!("history entry {}: {cause}", reader.entries)),
        (Err(error), _) if error.is_eof() => Err(Fault {
            cause: format!("the replay is truncated: it breaks off after {} history entries", reader.entries),
            fix: "download it again",
        }),
        (Err(error), _) if error.is_syntax() => fault(format!("the file is not valid JSON: {error}")),
        (Ok(()), _) if reader.entries > 0 => Ok(reader.metadata),
        _ => fault("this is JSON, but not a jinteki.net replay: it has no `history` of game states".into()),
    }
}

struct Reader<'a> {
    look: Look<'a>,
    entries: usize,
    metadata: Value,
    /// Kept apart from serde's errors, which quote the file.
    refusal: Option<String>,
}

impl Reader<'_> {
    fn take(&mut self, state: &mut Value, entry: Value) -> Result<(), String> {
        let log_only_grew = self.entries > 0 && patch::only_appends(&entry[0], &entry[1], "log");
        match entry {
            _ if self.entries == 0 => *state = entry,
            Value::Array(mut pair) if pair.len() == 2 && pair[0].is_object() => {
                patch::apply(state, pair[0].take(), &pair[1])?;
            }
            _ => return Err("it is not a pair of changes and removals".into()),
        }
        (self.look)(state, log_only_grew)
    }
}

impl<'de> DeserializeSeed<'de> for &mut Reader<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Reader<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a replay")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<(), A::Error> {
        while let Some(key) = fields.next_key::<String>()? {
            match key.as_str() {
                "history" if self.entries == 0 => fields.next_value_seed(&mut *self)?,
                "metadata" => self.metadata = fields.next_value()?,
                _ => drop(fields.next_value::<IgnoredAny>()?),
            }
        }
        Ok(())
    }

    /// The history, which in the oldest layout is the whole file.
    fn visit_seq<A: SeqAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let mut state = Value::Null;
        while let Some(entry) = entries.next_element::<Value>()? {
            if self.entries == 0 && !(entry["corp"].is_object() && entry["runner"].is_object()) {
                return Err(de::Error::custom("no game state"));
            }
            if let Err(cause) = self.take(&mut state, entry) {
                self.refusal = Some(cause);
                return Err(de::Error::custom("refused"));
            }
            self.entries += 1;
        }
        Ok(())
    }
}
