//! Decklists: NetrunnerDB's text, Markdown and BBCode exports, and jinteki.net's `3 Title` lines.

use crate::input::{InputError, decode_within};
use crate::spelling::fold;
use crate::titles::{self, NoSuchCard};
use netmate_cards::pool;
use netmate_rules::{Face, MAX_NUMBER, Side, Types};

/// The largest decklist file.
pub const MAX_BYTES: u64 = 1 << 20;

/// The headings that exports put above each kind of card, folded.
const HEADINGS: &str = "identity agenda asset upgrade operation ice barrier codegate sentry sentries multi \
    other trap mythic event hardware resource program icebreaker";
/// How the lines below the cards begin, folded and after any number.
const FOOTERS: [&str; 7] = [
    "influencespent",
    "agendapoints",
    "cardsmin",
    "cardsupto",
    "deckbuilton",
    "decklistbuilton",
    "decklistpublishedon",
];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decklist {
    pub identity: Option<Face>,
    /// Each title once, in the order of the file.
    pub cards: Vec<(Face, u64)>,
}

struct Line<'a> {
    written: &'a str,
    /// Without markup and influence dots.
    plain: String,
}

/// Reads `side`'s deck. A line that is no card, deck name, heading, summary or comment is an error.
pub fn read(name: &str, bytes: &[u8], side: Side) -> Result<Decklist, InputError> {
    let text = decode_within(name, bytes, MAX_BYTES)?;
    let mut lines: Vec<Line> = text
        .lines()
        .map(str::trim)
        .filter(|line| !["#", "//", ";;"].iter().any(|comment| line.starts_with(comment)))
        .map(|written| Line { written, plain: without_markup(written) })
        .filter(|line| !line.plain.is_empty())
        .collect();
    let with_headings = lines.len();
    lines.retain(|line| !is_heading_or_footer(&line.plain));
    let named = begins_with_name(&lines, lines.len() < with_headings);

    let mut deck = Decklist::default();
    let mut size = 0u64;
    for line in &lines[usize::from(named)..] {
        let error = |cause: String| InputError::new(name, cause).at_part(&text, line.written);
        let (face, count) = line.card().map_err(|fault| fault.in_file(name).at_part(&text, line.written))?;
        let def = pool().def(face);
        if face == Face::UNKNOWN {
            return Err(error("a deck cannot hold a \"?\"".into()).with_fix("name the card, or write Blank"));
        } else if def.side == Some(side.other()) {
            let cause = format!("{} is a {} card, in the {side}'s deck", def.title, side.other());
            return Err(error(cause).with_fix("check that the two decks are not swapped"));
        } else if def.is(Types::IDENTITY) {
            if count != 1 || deck.identity.replace(face).is_some() {
                return Err(error("a deck has one identity".into()).with_fix("remove the other"));
            }
        } else if count > 0 {
            size += count;
            if size > MAX_NUMBER {
                return Err(error("the deck has more than 10^18 cards".into()));
            }
            match deck.cards.iter_mut().find(|entry| entry.0 == face) {
                Some(entry) => entry.1 += count,
                None => deck.cards.push((face, count)),
            }
        }
    }
    if deck.cards.is_empty() {
        return Err(InputError::new(name, "the deck has no cards").with_fix("list them as in \"3x Title\""));
    }
    Ok(deck)
}

impl Line<'_> {
    fn card(&self) -> Result<(Face, u64), NoSuchCard> {
        let without_set = self.plain.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
        match without_set {
            Some((card, _)) => {
                titles::counted(card).or_else(|fault| titles::counted(&self.plain).or(Err(fault)))
            }
            None => titles::counted(&self.plain),
        }
    }
}

/// An export has the deck's name, which can be anything, above the identity.
fn begins_with_name(lines: &[Line], has_headings: bool) -> bool {
    let [first, second, ..] = lines else { return false };
    let is_counted = |line: &Line| line.plain.starts_with(|c: char| c.is_ascii_digit());
    let is_no_card = || !is_counted(first) && first.card().is_err();
    match second.card() {
        Ok((face, _)) => pool().def(face).is(Types::IDENTITY) && (has_headings || is_no_card()),
        // A misspelt identity is the fault to report.
        Err(_) => !is_counted(second) && is_no_card(),
    }
}

fn is_heading_or_footer(line: &str) -> bool {
    let folded = fold(line);
    let heading = folded.trim_end_matches(|c: char| c.is_ascii_digit());
    let footer = folded.trim_start_matches(|c: char| c.is_ascii_digit());
    HEADINGS.split(' ').any(|known| known == heading || Some(known) == heading.strip_suffix('s'))
        || FOOTERS.iter().any(|known| footer.starts_with(known))
        || footer == "cards"
}

fn without_markup(line: &str) -> String {
    let line = line.strip_prefix("* ").or(line.strip_prefix("- ")).unwrap_or(line);
    let mut pieces = line.split('[');
    let mut plain = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let (inside, after) = piece.split_once(']').unwrap_or((piece, ""));
        match after.strip_prefix("(http").and_then(|address| address.split_once(')')) {
            Some((_, after)) => plain.extend([inside, after]),
            None if ["b", "i", "url"].contains(&tag_name(inside).as_str()) => plain += after,
            None => plain.extend(["[", piece]),
        }
    }
    let is_mark = |c: char| c.is_whitespace() || c == '_' || !(c.is_ascii() || c.is_alphanumeric());
    plain.trim_end_matches(is_mark).trim_start().replace("_(", "(")
}

fn tag_name(tag: &str) -> String {
    tag.split('=').next().unwrap_or("").trim_start_matches('/').to_ascii_lowercase()
}
