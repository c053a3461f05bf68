//! Finding the card that someone means.

use crate::input::{InputError, shortened};
use crate::spelling::fold;
use netmate_cards::pool;
use netmate_rules::{CardDef, Face, MAX_NUMBER, Side, Types};
use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

/// No title is nearly this long, so longer text is not worth comparing.
const LONGEST_NAME: usize = 200;
const MOST_SUGGESTIONS: usize = 3;
const MOST_CANDIDATES_SHOWN: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoSuchCard {
    /// What was asked for.
    pub text: String,
    pub reason: Reason,
    /// The nearest titles or, if the text is ambiguous, all that it may mean.
    pub suggestions: Vec<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Unknown,
    Ambiguous,
    /// Negative, fractional or above 10^18.
    BadCount,
}

impl NoSuchCard {
    pub fn fix(&self) -> String {
        let shown = self.suggestions.iter().take(MOST_CANDIDATES_SHOWN).map(|title| format!("\"{title}\""));
        let shown = shown.collect::<Vec<_>>().join(" or ");
        match self.reason {
            Reason::BadCount => "write the count as in \"3x Title\"".to_owned(),
            _ if shown.is_empty() => "give a card's title, its NetrunnerDB id or a printing code".to_owned(),
            _ if self.suggestions.len() > MOST_CANDIDATES_SHOWN => {
                format!("give the whole title, such as {shown}")
            }
            _ => format!("did you mean {shown}?"),
        }
    }

    /// As an error in the file called `name`.
    pub fn in_file(&self, name: &str) -> InputError {
        InputError::new(name, self.to_string()).with_fix(self.fix())
    }
}

impl fmt::Display for NoSuchCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = shortened(&self.text);
        match self.reason {
            Reason::Unknown => write!(f, "there is no card called \"{text}\""),
            Reason::Ambiguous => write!(f, "\"{text}\" could be any of {} cards", self.suggestions.len()),
            Reason::BadCount => write!(f, "the count in \"{text}\" is not a whole number from 0 to 10^18"),
        }
    }
}

impl std::error::Error for NoSuchCard {}

/// The card with this title, id, printing code or identity's short name, however it is typed.
/// `"?"` and `"Blank"` are found too.
pub fn find(text: &str) -> Result<Face, NoSuchCard> {
    known(text).unwrap_or_else(|| Err(unknown(text.trim())))
}

/// [`find`] without the slow search for near titles: `None` if the text names no card.
pub(crate) fn known(text: &str) -> Found {
    exactly(text.trim()).or_else(|| loosely(text.trim()))
}

/// A card and how many of it: `Carmen`, `2x Carmen`, `2× Carmen`, `2 Carmen` or `Carmen x2`.
pub fn counted(text: &str) -> Result<(Face, u64), NoSuchCard> {
    let text = text.trim();
    counted_if_known(text)
        .unwrap_or_else(|| Err(unknown(readings(text).get(1).map_or(text, |reading| reading.0))))
}

/// [`counted`], in the manner of [`known`].
pub(crate) fn counted_if_known(text: &str) -> Option<Result<(Face, u64), NoSuchCard>> {
    let text = text.trim();
    let readings = readings(text);
    // Exact titles go first, so that a tidy file never pays for the folded index.
    let (face, count) = [exactly, loosely]
        .into_iter()
        .find_map(|look_up| readings.iter().find_map(|&(title, count)| Some((look_up(title)?, count))))?;
    let count = count.parse().ok().filter(|&count| count <= MAX_NUMBER);
    let bad = || NoSuchCard { text: text.to_owned(), reason: Reason::BadCount, suggestions: vec![] };
    Some(face.and_then(|face| Ok((face, count.ok_or_else(bad)?))))
}

/// The ways to split text into a title and a count. The whole comes first, as "15 Minutes" is a title.
fn readings(text: &str) -> Vec<(&str, &str)> {
    const TIMES: [char; 4] = ['x', 'X', '×', '*'];
    let numeric = |c: char| c.is_ascii_digit() || matches!(c, '-' | '−' | '+' | '.' | ',');
    let has_digit = |count: &str| count.contains(|c: char| c.is_ascii_digit());
    let mut readings = vec![(text, "1")];

    let rest = text.trim_start_matches(numeric);
    let count = &text[..text.len() - rest.len()];
    if has_digit(count) {
        readings.extend(rest.trim_start().strip_prefix(TIMES).map(|title| (title.trim_start(), count)));
        readings.extend(rest.starts_with(char::is_whitespace).then_some((rest.trim_start(), count)));
    }
    let rest = text.trim_end_matches(numeric);
    let count = &text[rest.len()..];
    if has_digit(count) {
        readings.extend(rest.trim_end().strip_suffix(TIMES).map(|title| (title.trim_end(), count)));
    }
    readings
}

type Found = Option<Result<Face, NoSuchCard>>;

fn nameable() -> impl Iterator<Item = (Face, &'static CardDef)> {
    [Face::UNKNOWN, Face::BLANK].map(|face| (face, pool().def(face))).into_iter().chain(pool().cards())
}

fn exactly(text: &str) -> Found {
    static TITLES: LazyLock<HashMap<&str, Face>> = LazyLock::new(|| {
        let built_in = [Face::UNKNOWN, Face::BLANK].map(|face| (face, pool().def(face).title));
        built_in.into_iter().chain(pool().titles()).map(|(face, title)| (title, face)).collect()
    });
    TITLES.get(text).copied().map(Ok)
}

fn loosely(text: &str) -> Found {
    // Folding drops signs and spaces, which would turn the count in "-15 Minutes" into a title.
    if text.len() > LONGEST_NAME || text.starts_with(['-', '−']) {
        return None;
    }
    Some(match FOLDED.get(&fold(text))?[..] {
        [face] => Ok(face),
        ref faces => Err(NoSuchCard {
            text: text.to_owned(),
            reason: Reason::Ambiguous,
            suggestions: faces.iter().map(|&face| pool().def(face).title).collect(),
        }),
    })
}

/// Every name, folded. A name of one kind hides the same name of a later kind.
static FOLDED: LazyLock<HashMap<String, Vec<Face>>> = LazyLock::new(|| {
    let mut index = HashMap::new();
    for names in [nicknames, short_names, full_names] {
        let mut layer = HashMap::<String, Vec<Face>>::new();
        for (face, def) in nameable() {
            for name in names(def).into_iter().map(fold).filter(|name| !name.is_empty()) {
                let faces = layer.entry(name).or_default();
                faces.extend((!faces.contains(&face)).then_some(face));
            }
        }
        index.extend(layer);
    }
    index
});

fn full_names(def: &CardDef) -> Vec<&'static str> {
    [def.title, def.id].into_iter().chain(def.codes.split(' ')).collect()
}

/// Either side of an identity's colon.
fn short_names(def: &CardDef) -> Vec<&'static str> {
    if def.is(Types::IDENTITY) { def.title.split(':').collect() } else { Vec::new() }
}

/// Any word of a Runner's name.
fn nicknames(def: &CardDef) -> Vec<&'static str> {
    let name = short_names(def).first().copied().filter(|_| def.side == Some(Side::Runner));
    name.unwrap_or("").split(' ').collect()
}

fn shared_letters(one: &str, other: &str) -> usize {
    let mut spare = [0u16; 256];
    one.bytes().for_each(|letter| spare[usize::from(letter)] += 1);
    let take = |&letter: &u8| {
        let count = &mut spare[usize::from(letter)];
        std::mem::replace(count, count.saturating_sub(1)) > 0
    };
    other.bytes().filter(take).count()
}

fn unknown(text: &str) -> NoSuchCard {
    let typed = if text.len() > LONGEST_NAME { String::new() } else { fold(text) };
    let likeness = |name: &str| {
        let partial = typed.len() >= 4 && name.contains(&typed);
        // The edit distance is slow, and most names have too few of the letters to come close.
        let may_be_near = shared_letters(&typed, name) * 5 >= typed.len().max(name.len()) * 3;
        let spelling = if may_be_near { strsim::normalized_damerau_levenshtein(&typed, name) } else { 0.0 };
        spelling.max(if partial { 0.7 } else { 0.0 })
    };
    let mut near: Vec<(f64, &'static str)> = FOLDED
        .iter()
        .filter(|(name, _)| !name.bytes().all(|byte| byte.is_ascii_digit()))
        .map(|(name, faces)| (likeness(name), faces))
        .filter(|(likeness, _)| *likeness >= 0.6)
        .flat_map(|(likeness, faces)| faces.iter().map(move |&face| (likeness, pool().def(face).title)))
        .collect();
    near.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(b.1)));
    let mut suggestions = Vec::new();
    for &(_, title) in near.iter().filter(|entry| entry.0 >= near[0].0 - 0.1) {
        if suggestions.len() < MOST_SUGGESTIONS && !suggestions.contains(&title) {
            suggestions.push(title);
        }
    }
    NoSuchCard { text: text.to_owned(), reason: Reason::Unknown, suggestions }
}
