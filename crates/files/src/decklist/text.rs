//! A card a line: NetrunnerDB's text, Markdown and BBCode exports in any order, and jinteki.net's lists.

use super::{Reader, markup};
use crate::input::{InputError, shortened, span_of};
use crate::spelling::fold;
use crate::titles::{self, NoSuchCard};
use netmate_cards::pool;
use netmate_rules::{Face, Types};

/// The headings above each kind of card and each faction, folded.
const HEADINGS: &str = "card identity agenda asset upgrade operation ice barrier codegate sentry sentries multi \
    other trap mythic event hardware resource program icebreaker";
const FACTIONS: &str =
    "anarch criminal shaper adam apex sunnylebeau haasbioroid jinteki nbn weylandconsortium neutral";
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
const COMMENTS: [&str; 3] = ["#", "//", ";;"];

struct Line<'a> {
    written: &'a str,
    /// Without markup and influence dots.
    plain: String,
}

/// A line that is no card, deck name, heading, summary or comment is an error.
pub fn read(reader: &mut Reader) -> Result<(), InputError> {
    let text = reader.text;
    let (comments, lines): (Vec<&str>, Vec<&str>) =
        text.lines().map(str::trim).partition(|line| COMMENTS.iter().any(|mark| line.starts_with(mark)));
    for identity in comments.into_iter().filter_map(identity_in_comment) {
        reader.add(span_of(text, identity), titles::find(identity).map(|face| (face, 1)))?;
    }
    let lines = lines.into_iter().map(|written| Line { written, plain: markup::plain(written) });
    let (frame, lines): (Vec<Line>, Vec<Line>) =
        lines.filter(|line| !line.plain.is_empty()).partition(Line::is_heading_or_footer);
    let is_export = !frame.is_empty() || lines.iter().any(|line| line.set_heading().is_some());
    let lines = &lines[usize::from(begins_with_name(&lines, is_export))..];
    for group in lines.chunk_by(|_, next| next.set_heading().is_none()) {
        let promised = group[0].set_heading();
        let before = reader.size;
        for line in &group[usize::from(promised.is_some())..] {
            reader.add(span_of(text, line.written), line.card())?;
        }
        // Any words can name a set, even a card's title, so only the sum tells that they were a heading.
        let found = reader.size - before;
        if let Some(promised) = promised.filter(|&promised| promised != found) {
            let heading = shortened(&group[0].plain);
            let cause =
                format!("\"{heading}\" reads as a heading for {promised} cards, but {found} follow it");
            let fix = "correct the number or, if this is a card, write it as in \"3x Title\"";
            return Err(reader.error(span_of(text, group[0].written), cause).with_fix(fix));
        }
    }
    Ok(())
}

/// jinteki.net's lists name it in `;; identity-code: 30076` or `;; identity: Title`.
fn identity_in_comment(comment: &str) -> Option<&str> {
    let (key, value) = comment.strip_prefix(";;")?.split_once(':')?;
    (matches!(&*fold(key), "identity" | "identitycode") && !value.is_empty()).then(|| value.trim())
}

impl Line<'_> {
    /// The words before the closing parentheses, and those inside: a set's name, or a number.
    fn parts(&self) -> Option<(&str, &str)> {
        self.plain.strip_suffix(')')?.rsplit_once('(')
    }

    /// A title can end in parentheses of its own.
    fn card(&self) -> Result<(Face, u64), NoSuchCard> {
        let bare = self.parts().map_or(&*self.plain, |parts| parts.0);
        let known = [bare, &self.plain].into_iter().find_map(titles::counted_if_known);
        known.unwrap_or_else(|| titles::counted(bare))
    }

    /// The number in `System Gateway (24)`. A card with its number in the set has a count before it.
    fn set_heading(&self) -> Option<u64> {
        let (name, number) = self.parts()?;
        let number = number.parse().ok()?;
        let after_digits = name.trim_start_matches(|c: char| c.is_ascii_digit());
        let has_digits = after_digits.len() < name.len();
        // "23 Seconds" is a set.
        let is_card =
            has_digits && (after_digits.starts_with('x') || titles::counted_if_known(name).is_some());
        (!is_card).then_some(number)
    }

    fn is_heading_or_footer(&self) -> bool {
        let folded = fold(&self.plain);
        let heading = folded.trim_end_matches(|c: char| c.is_ascii_digit());
        let footer = folded.trim_start_matches(|c: char| c.is_ascii_digit());
        HEADINGS.split(' ').any(|known| known == heading || Some(known) == heading.strip_suffix('s'))
            // Without a number, "Adam" is the identity.
            || heading != folded && FACTIONS.split(' ').any(|known| known == heading)
            || FOOTERS.iter().any(|known| footer.starts_with(known))
            || footer == "cards"
            || self.plain.get(..8).is_some_and(|start| start.eq_ignore_ascii_case("warning:"))
    }
}

/// An export has the deck's name, which can be anything, above the identity.
fn begins_with_name(lines: &[Line], is_export: bool) -> bool {
    let [first, second, ..] = lines else { return false };
    let is_counted = |line: &Line| line.plain.starts_with(|c: char| c.is_ascii_digit());
    let is_no_card = || !is_counted(first) && first.card().is_err();
    match second.card() {
        _ if second.set_heading().is_some() => false,
        Ok((face, _)) => pool().def(face).is(Types::IDENTITY) && (is_export || is_no_card()),
        // A misspelt identity is the fault to report.
        Err(_) => !is_counted(second) && is_no_card(),
    }
}
