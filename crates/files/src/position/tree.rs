//! A parsed file, and taking values of the right kind out of it.

use super::keys::Table;
use crate::input::shortened;
use crate::spelling::fold;
use netmate_rules::MAX_NUMBER;

/// The most entries of a list in which each takes a pass over the whole table.
const MAX_FEW: usize = 1000;

pub type Span = std::ops::Range<usize>;
pub type Parsed<T> = Result<T, Fault>;

/// An error that does not yet know its file.
pub struct Fault {
    pub span: Span,
    pub cause: String,
    pub fix: Option<String>,
}

impl Fault {
    pub fn new(span: &Span, cause: impl Into<String>) -> Fault {
        Fault { span: span.clone(), cause: cause.into(), fix: None }
    }

    pub fn fix(self, fix: impl Into<String>) -> Fault {
        Fault { fix: Some(fix.into()), ..self }
    }
}

pub struct Node {
    pub span: Span,
    pub value: Value,
}

pub enum Value {
    Null,
    Truth(bool),
    /// In decimal.
    Number(String),
    Text(String),
    List(Vec<Node>),
    Table(Vec<Entry>),
}

pub struct Entry {
    pub key: String,
    /// Of the key.
    pub span: Span,
    pub node: Node,
}

impl Node {
    pub fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::new(&self.span, cause)
    }

    pub fn expected(&self, wanted: &str) -> Fault {
        let found = match &self.value {
            Value::Null => "null".to_owned(),
            Value::Truth(truth) => truth.to_string(),
            Value::Number(number) => shortened(number),
            Value::Text(text) => format!("\"{}\"", shortened(text)),
            Value::List(_) => "a list".to_owned(),
            Value::Table(_) => "a table".to_owned(),
        };
        self.fault(format!("expected {wanted}, found {found}"))
    }

    /// A number will do, as a title or a printing code can look like one.
    pub fn text(&self) -> Parsed<&str> {
        match &self.value {
            Value::Text(text) | Value::Number(text) => Ok(text),
            _ => Err(self.expected("text in quotes")),
        }
    }

    pub fn truth(&self) -> Parsed<bool> {
        match (&self.value, self.text().map(fold).as_deref()) {
            (Value::Truth(truth), _) => Ok(*truth),
            (_, Ok("true")) => Ok(true),
            (_, Ok("false")) => Ok(false),
            _ => Err(self.expected("true or false")),
        }
    }

    fn integer(&self) -> Option<i64> {
        let text = self.text().ok()?.trim();
        let number: i64 = text.strip_suffix(".0").unwrap_or(text).parse().ok()?;
        (number.unsigned_abs() <= MAX_NUMBER).then_some(number)
    }

    pub fn signed(&self) -> Parsed<i64> {
        self.integer().ok_or_else(|| self.expected("a whole number from -10^18 to 10^18"))
    }

    pub fn count(&self) -> Parsed<u64> {
        let number = self.integer().ok_or_else(|| self.expected("a whole number from 0 to 10^18"))?;
        u64::try_from(number).map_err(|_| {
            self.fault(format!("this cannot be negative, but is {number}")).fix("write 0 or more")
        })
    }

    pub fn one_of<T: Copy>(&self, words: &[(&str, T)]) -> Parsed<T> {
        let typed = self.text().map(fold).unwrap_or_default();
        words.iter().find(|word| is_spelt(word.0, &typed)).map(|word| word.1).ok_or_else(|| {
            let quoted: Vec<String> = words.iter().map(|word| format!("\"{}\"", word.0)).collect();
            let fault = self.expected(&quoted.join(" or "));
            match nearest(&typed, words.iter().map(|word| word.0)) {
                Some(word) => fault.fix(format!("did you mean \"{word}\"?")),
                None => fault,
            }
        })
    }

    /// [`Node::one_of`], for words that are too many to list in the cause.
    pub fn among<T: Copy>(&self, words: &[(&str, T)], wanted: &str) -> Parsed<T> {
        self.one_of(words).map_err(|fault| {
            let all = || {
                format!("write one of: {}", words.iter().map(|word| word.0).collect::<Vec<_>>().join(", "))
            };
            self.expected(wanted).fix(fault.fix.unwrap_or_else(all))
        })
    }

    /// Of the `things` that the card `title` has, the only one or the `nth`.
    pub fn pick<T: Copy>(&self, nth: Option<&Node>, things: &[T], title: &str, thing: &str) -> Parsed<T> {
        let count = things.len();
        match (things, nth) {
            ([], _) => Err(self.fault(format!("{title} has no {thing}")).fix("remove this entry")),
            ([only], None) => Ok(*only),
            (_, None) => Err(self
                .fault(format!("{title} has more than one {thing}"))
                .fix(format!("say which with `nth`, from 1 to {count}"))),
            (_, Some(nth)) => {
                let index = usize::try_from(nth.count()?).ok().and_then(|nth| nth.checked_sub(1));
                let found = index.and_then(|index| things.get(index)).copied();
                found.ok_or_else(|| nth.expected(&format!("from 1 to {count} for {title}")))
            }
        }
    }

    /// Anything else stands for a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.value {
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    fn entries(&self) -> &[Entry] {
        match &self.value {
            Value::Table(entries) => entries,
            _ => &[],
        }
    }

    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries().iter().find(|entry| is_spelt(key, &fold(&entry.key)))
    }

    /// Refuses a key that is repeated, or that `table` does not have.
    pub fn fields(&self, table: Table) -> Parsed<Fields<'_>> {
        let Value::Table(entries) = &self.value else {
            return Err(self.expected("a table").fix(table.listing()));
        };
        let mut fields: Vec<(&'static str, &Node)> = Vec::new();
        for entry in entries {
            let typed = fold(&entry.key);
            let Some(key) = table.keys().find(|key| is_spelt(key, &typed)) else {
                let cause = format!("there is no key `{}` here", shortened(&entry.key));
                return Err(Fault::new(&entry.span, cause).fix(table.advice(&typed)));
            };
            if fields.iter().any(|field| field.0 == key) {
                return Err(
                    Fault::new(&entry.span, format!("`{key}` is given twice")).fix("keep one of them")
                );
            }
            fields.push((key, &entry.node));
        }
        fields.retain(|field| !matches!(field.1.value, Value::Null));
        Ok(Fields(fields))
    }

    /// The path and span of the innermost key or value that begins at this byte.
    pub fn locate(&self, start: usize) -> Option<(String, Span)> {
        let inner = match &self.value {
            Value::List(items) => items.iter().enumerate().find_map(|(index, item)| {
                item.locate(start).map(|(path, span)| (format!("[{index}]{path}"), span))
            }),
            _ => self.entries().iter().find_map(|entry| {
                let key = || (entry.span.start == start).then(|| (String::new(), entry.span.clone()));
                let (path, span) = entry.node.locate(start).or_else(key)?;
                Some((format!(".{}{path}", shortened(&entry.key)), span))
            }),
        };
        inner.or_else(|| (self.span.start == start).then(|| (String::new(), self.span.clone())))
    }
}

/// The entries of a table, under their proper keys.
#[derive(Default)]
pub struct Fields<'a>(Vec<(&'static str, &'a Node)>);

impl<'a> Fields<'a> {
    pub fn get(&self, key: &str) -> Option<&'a Node> {
        self.0.iter().find(|field| field.0 == key).map(|field| field.1)
    }

    pub fn optional<T>(&self, key: &str, read: impl FnOnce(&'a Node) -> Parsed<T>) -> Parsed<Option<T>> {
        self.get(key).map(read).transpose()
    }

    /// Zero, false or empty if the key is left out.
    pub fn or_default<T: Default>(&self, key: &str, read: impl FnOnce(&'a Node) -> Parsed<T>) -> Parsed<T> {
        Ok(self.optional(key, read)?.unwrap_or_default())
    }

    pub fn table(&self, key: &str, table: Table) -> Parsed<Fields<'a>> {
        self.or_default(key, |node| node.fields(table))
    }

    pub fn items(&self, key: &str) -> &'a [Node] {
        self.get(key).map_or(&[], Node::items)
    }

    pub fn few_items(&self, key: &str) -> Parsed<&'a [Node]> {
        let items = self.items(key);
        let excess = |node: &Node| node.fault(format!("`{key}` has more than {MAX_FEW} entries"));
        items.get(MAX_FEW).map_or(Ok(items), |node| Err(excess(node)))
    }
}

/// Whether one of our words folds to `folded`.
pub fn is_spelt(word: &str, folded: &str) -> bool {
    word.bytes().filter(u8::is_ascii_alphanumeric).eq(folded.bytes())
}

pub fn nearest<'a>(folded: &str, words: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let scored = words.map(|word| (strsim::jaro_winkler(&shortened(folded), &fold(word)), word));
    scored.filter(|word| word.0 > 0.8).max_by(|a, b| a.0.total_cmp(&b.0)).map(|word| word.1)
}
