//! TOML and JSON, parsed into one kind of tree that remembers where everything was written.

use crate::input::span_of;
use crate::position::tree::{Entry, Fault, Node, Parsed, Span, Value};
use serde::Deserialize;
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

/// serde_json checks the whole text and reads each plain value, but tells no places: hence the walk.
fn parse_json(text: &str) -> Parsed<Node> {
    let whole: &RawValue = json_part(text, text)?;
    JsonWalk { text, rest: whole.get() }.value(0)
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

/// One pass through valid JSON.
struct JsonWalk<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> JsonWalk<'a> {
    fn place(&self) -> usize {
        span_of(self.text, self.rest).start
    }

    /// Moves past any separators, and then past one of `brackets` if it is next.
    fn takes(&mut self, brackets: &[char]) -> bool {
        self.rest = self.rest.trim_start_matches([' ', '\t', '\n', ',', ':']);
        self.rest.strip_prefix(brackets).map(|rest| self.rest = rest).is_some()
    }

    /// A string, number, truth or null, as it is written.
    fn plain(&mut self) -> Parsed<&'a str> {
        let raw = <&RawValue>::deserialize(&mut serde_json::Deserializer::from_str(self.rest));
        let part = raw.map_err(|error| Fault::new(&(self.place()..self.place()), error.to_string()))?.get();
        self.rest = &self.rest[part.len()..];
        Ok(part)
    }

    fn value(&mut self, depth: usize) -> Parsed<Node> {
        self.takes(&[]);
        let start = self.place();
        let depth = deeper(depth, &(start..start + 1))?;
        let value = if self.takes(&['[']) {
            let mut items = Vec::new();
            while !self.takes(&[']']) {
                items.push(self.value(depth)?);
            }
            Value::List(items)
        } else if self.takes(&['{']) {
            let mut entries = Vec::new();
            while !self.takes(&['}']) {
                let key = self.plain()?;
                let (span, key) = (span_of(self.text, key), json_part(self.text, key)?);
                entries.push(Entry { span, key, node: self.value(depth)? });
            }
            Value::Table(entries)
        } else {
            match self.plain()? {
                "null" => Value::Null,
                truth @ ("true" | "false") => Value::Truth(truth == "true"),
                part if part.starts_with('"') => Value::Text(json_part(self.text, part)?),
                number => Value::Number(number.to_owned()),
            }
        };
        Ok(Node { span: start..self.place(), value })
    }
}
