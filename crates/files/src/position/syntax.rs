//! TOML and JSON, parsed into one kind of tree that remembers where everything was written.

use super::tree::{Entry, Fault, Node, Parsed, Span, Value};
use crate::input::span_of;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;

/// The deepest nesting of lists and tables. Each level of hosting takes two.
const MAX_DEPTH: usize = 64;
/// The most brackets, commas and dots in TOML, whose parser takes about a kilobyte for each table.
const MAX_PUNCTUATION: usize = 200_000;

pub fn parse(text: &str) -> Parsed<Node> {
    if text.trim_start().starts_with('{') { parse_json(text) } else { parse_toml(text) }
}

fn deeper(depth: usize, span: &Span) -> Parsed<usize> {
    if depth > MAX_DEPTH {
        return Err(Fault::new(span, format!("lists and tables are nested more than {MAX_DEPTH} deep")));
    }
    Ok(depth + 1)
}

fn syntax_fault(text: &str, span: &Span, cause: String) -> Fault {
    let fault = Fault::new(span, cause);
    match text.get(span.start..).and_then(|rest| rest.chars().next()) {
        Some('“' | '”' | '‘' | '’' | '„') => fault.fix("put text in straight quotes: \"Title\""),
        _ if text.trim_start().starts_with("```") => fault.fix("remove the ``` lines around the position"),
        _ if text.trim_start().starts_with("//") => {
            fault.fix("TOML's comments begin with #, and JSON has none")
        }
        _ => fault,
    }
}

fn parse_toml(text: &str) -> Parsed<Node> {
    let tidied = tidy_bare_words(text)?;
    let table = DeTable::parse(&tidied).map_err(|error| {
        let cause = format!("this is not valid TOML: {}", error.message());
        syntax_fault(text, &error.span().unwrap_or(0..0), cause)
    })?;
    from_toml(Spanned::new(0..0, DeValue::Table(table.into_inner())), 0)
}

/// Lets `[Corp.R&D]`, `True` and pasted no-break spaces through, leaving every byte in its place.
fn tidy_bare_words(text: &str) -> Parsed<String> {
    let mut punctuation = 0;
    let mut tidied = String::with_capacity(text.len());
    for token in toml_parser::Source::new(text).lex() {
        let Span { start, end } = token.span().start()..token.span().end();
        punctuation += usize::from(matches!(&text[start..end], "[" | "{" | "," | "."));
        if punctuation > MAX_PUNCTUATION {
            let cause = format!("the file has more than {MAX_PUNCTUATION} brackets, commas and dots");
            return Err(Fault::new(&(start..end), cause).fix("write alike cards as \"3x Title\""));
        }
        tidied += &text[tidied.len()..start];
        if token.kind() != TokenKind::Atom {
            tidied += &text[start..end];
            continue;
        }
        for c in text[start..end].chars() {
            match c {
                '&' => tidied.push('_'),
                _ if c.is_whitespace() => tidied.extend(std::iter::repeat_n(' ', c.len_utf8())),
                _ => tidied.push(c.to_ascii_lowercase()),
            }
        }
    }
    Ok(tidied)
}

fn from_toml(value: Spanned<DeValue>, depth: usize) -> Parsed<Node> {
    let span = value.span();
    let depth = deeper(depth, &span)?;
    let value = match value.into_inner() {
        DeValue::String(text) => Value::Text(text.into_owned()),
        DeValue::Integer(number) => {
            Value::Number(match i128::from_str_radix(number.as_str(), number.radix()) {
                Ok(number) => number.to_string(),
                Err(_) => number.to_string(),
            })
        }
        DeValue::Float(number) => Value::Number(number.to_string()),
        DeValue::Boolean(truth) => Value::Truth(truth),
        DeValue::Datetime(date) => Value::Text(date.to_string()),
        DeValue::Array(items) => {
            Value::List(items.into_iter().map(|item| from_toml(item, depth)).collect::<Parsed<_>>()?)
        }
        DeValue::Table(table) => {
            let entries = table.into_iter().map(|(key, value)| {
                Ok(Entry {
                    span: key.span(),
                    key: key.into_inner().into_owned(),
                    node: from_toml(value, depth)?,
                })
            });
            let mut entries = entries.collect::<Parsed<Vec<_>>>()?;
            entries.sort_by_key(|entry| entry.span.start);
            Value::Table(entries)
        }
    };
    Ok(Node { span, value })
}

/// A raw value borrows from the text, and so tells its place. Each level is scanned once more.
fn parse_json(text: &str) -> Parsed<Node> {
    from_json(text, json_part(text, text)?, 0)
}

fn json_part<'a, T: Deserialize<'a>>(text: &str, part: &'a str) -> Parsed<T> {
    serde_json::from_str(part).map_err(|error| {
        let lines = part.split_inclusive('\n').take(error.line().saturating_sub(1));
        let at =
            span_of(text, part).start + lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |halves| halves.0);
        syntax_fault(text, &(at..at + 1), format!("this is not valid JSON: {cause}"))
    })
}

fn from_json(text: &str, raw: &RawValue, depth: usize) -> Parsed<Node> {
    let part = raw.get();
    let span = span_of(text, part);
    let depth = deeper(depth, &span)?;
    let value = match part.bytes().next() {
        Some(b'"') => Value::Text(json_part(text, part)?),
        Some(b't' | b'f') => Value::Truth(part == "true"),
        Some(b'n') => Value::Null,
        Some(b'[') => {
            let items: Vec<&RawValue> = json_part(text, part)?;
            Value::List(items.into_iter().map(|item| from_json(text, item, depth)).collect::<Parsed<_>>()?)
        }
        Some(b'{') => {
            let Members(members) = json_part(text, part)?;
            let entries = members.into_iter().map(|(key, value)| {
                let node = from_json(text, value, depth)?;
                Ok(Entry { span: span_of(text, key.get()), key: json_part(text, key.get())?, node })
            });
            Value::Table(entries.collect::<Parsed<_>>()?)
        }
        _ => Value::Number(part.to_owned()),
    };
    Ok(Node { span, value })
}

/// An object's members in order, repeated keys included.
struct Members<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
