//! Reading a user's file as text, and saying what is wrong with it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use miette::{
    Diagnostic, LabeledSpan, MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents,
};
use std::fmt::{self, Display};
use std::io::Read;
use std::ops::Range;
use std::path::Path;

/// How many characters of a line are quoted on either side of a fault, and of the fault itself.
const QUOTED_CHARS: usize = 60;

/// Bad input: the file, the place, the cause and the likely fix. All of it is safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    name: String,
    cause: String,
    fix: Option<String>,
    path: Option<String>,
    place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Place {
    line: usize,
    column: usize,
    /// The line, cut short.
    quote: String,
    fault: Range<usize>,
}

impl InputError {
    pub fn new(name: impl AsRef<str>, cause: impl AsRef<str>) -> InputError {
        let (name, cause) = (printable(name.as_ref()), printable(cause.as_ref()));
        InputError(Box::new(Details { name, cause, fix: None, path: None, place: None }))
    }

    pub fn with_fix(mut self, fix: impl AsRef<str>) -> InputError {
        self.0.fix = Some(printable(fix.as_ref()));
        self
    }

    pub fn with_path(mut self, path: impl AsRef<str>) -> InputError {
        self.0.path = Some(printable(path.as_ref()));
        self
    }

    /// Points at these bytes of the decoded `text`.
    pub fn at(mut self, text: &str, span: Range<usize>) -> InputError {
        let start = (0..=span.start.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let (earlier, later) = text.split_at(start);
        let before = earlier.rsplit('\n').next().unwrap_or("");
        let rest = later.split('\n').next().unwrap_or("");
        let (fault, after) = rest.split_at_checked(span.len()).unwrap_or((rest, ""));
        let column = before.chars().count() + 1;
        let mut quote = match before.char_indices().rev().nth(QUOTED_CHARS) {
            Some((cut, _)) => format!("…{}", printable(&before[cut..])),
            None => printable(before),
        };
        let fault_start = quote.len();
        quote += &shortened(fault);
        let fault = fault_start..quote.len();
        quote += &shortened(after);
        self.0.place = Some(Place { line: earlier.matches('\n').count() + 1, column, quote, fault });
        self
    }

    /// Points at `part`, which is a slice of `text`.
    pub(crate) fn at_part(self, text: &str, part: &str) -> InputError {
        self.at(text, span_of(text, part))
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// From 1.
    pub fn line(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.line)
    }

    /// In characters, from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.place.as_ref().map(|place| place.column)
    }

    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    pub fn fix(&self) -> Option<&str> {
        self.0.fix.as_deref()
    }

    /// The key at fault, such as `corp.remote[0].ice[1]`.
    pub fn path(&self) -> Option<&str> {
        self.0.path.as_deref()
    }
}

impl Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { name, cause, place, .. } = &*self.0;
        match place {
            Some(Place { line, column, .. }) => write!(f, "{name}:{line}:{column}: {cause}"),
            None => write!(f, "{name}: {cause}"),
        }
    }
}

impl std::error::Error for InputError {}

impl Diagnostic for InputError {
    fn help<'a>(&'a self) -> Option<Box<dyn Display + 'a>> {
        Some(Box::new(self.fix()?))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.0.place.as_ref().map(|_| &*self.0)?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let fault = self.0.place.as_ref()?.fault.clone();
        Some(Box::new(std::iter::once(LabeledSpan::new_with_span(self.0.path.clone(), fault))))
    }
}

/// Shows the quoted line under its true number.
impl SourceCode for Details {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let Place { line, column, quote, .. } = self.place.as_ref().ok_or(MietteError::OutOfBounds)?;
        let (name, whole) = (self.name.clone(), (0..quote.len()).into());
        Ok(Box::new(MietteSpanContents::new_named(name, quote.as_bytes(), whole, line - 1, column - 1, 1)))
    }
}

/// Where `part`, a slice of `text`, lies in it.
pub(crate) fn span_of(text: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

/// A user's text, fit to quote in a message.
pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(QUOTED_CHARS) {
        Some((cut, _)) => printable(&text[..cut]) + "…",
        None => printable(text),
    }
}

/// Whether a terminal would act on this character, or reorder the text around it.
pub(crate) fn is_unprintable(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// One line with no control or bidirectional codes: tabs and line ends become spaces, the others `�`.
pub fn printable(text: &str) -> String {
    let safe = |c: char| match c {
        _ if !is_unprintable(c) => c,
        _ if c.is_whitespace() => ' ',
        _ => char::REPLACEMENT_CHARACTER,
    };
    text.chars().map(safe).collect()
}

/// The text of a file in UTF-8, UTF-16 or Windows-1252, with `\n` for every line end.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, InputError> {
    let (marked, mark) = Encoding::for_bom(bytes).unzip();
    let body = &bytes[mark.unwrap_or(0)..];
    let encoding = marked.unwrap_or_else(|| unmarked_encoding(body));
    let (text, damaged) = encoding.decode_without_bom_handling(body);
    let mut text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').to_owned();
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    }
    let resave = "save it as plain text in UTF-8";
    if text.contains('\0') {
        return Err(InputError::new(name, "this is not a text file").with_fix(resave));
    }
    match text.find(char::REPLACEMENT_CHARACTER).filter(|_| damaged) {
        Some(at) => {
            let cause = format!("these bytes are not valid {}", encoding.name());
            Err(InputError::new(name, cause).at(&text, at..at + 3).with_fix(resave))
        }
        None => Ok(text),
    }
}

/// Our files are mostly ASCII, so in UTF-16 most characters have a zero byte on one side.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(512)];
    let mostly_zero =
        |side: usize| head.chunks_exact(2).filter(|pair| pair[side] == 0).count() * 4 > head.len();
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// [`decode`], for a file of at most `limit` bytes.
pub fn decode_within(name: &str, bytes: &[u8], limit: u64) -> Result<String, InputError> {
    if bytes.len() as u64 > limit { Err(too_large(name, limit)) } else { decode(name, bytes) }
}

fn too_large(name: &str, limit: u64) -> InputError {
    let limit = match limit % (1 << 20) {
        0 => format!("{} MiB", limit >> 20),
        _ => format!("{limit} bytes"),
    };
    InputError::new(name, format!("the file is larger than the limit of {limit}"))
        .with_fix("check that it is the file you meant")
}

/// What messages call the file at `path`.
pub fn name_of(path: &Path) -> String {
    if path == Path::new("-") { "<stdin>".to_owned() } else { printable(&path.to_string_lossy()) }
}

/// The bytes of a file, or of standard input for `-`. Stops reading once past `limit`.
pub fn read_file(path: &Path, limit: u64) -> Result<Vec<u8>, InputError> {
    let (name, enough) = (name_of(path), limit.saturating_add(1));
    let mut bytes = Vec::new();
    let read = if path == Path::new("-") {
        std::io::stdin().lock().take(enough).read_to_end(&mut bytes)
    } else {
        std::fs::File::open(path).and_then(|file| file.take(enough).read_to_end(&mut bytes))
    };
    match read {
        Err(_) if path.is_dir() => {
            Err(InputError::new(name, "this is a folder").with_fix("name a file in it"))
        }
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
            Err(InputError::new(name, "there is no such file"))
        }
        Err(error) => Err(InputError::new(name, format!("cannot read the file: {error}"))),
        Ok(size) if size as u64 > limit => Err(too_large(&name, limit)),
        Ok(_) => Ok(bytes),
    }
}
