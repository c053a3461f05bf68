//! OCTGN's `.o8d`: XML with a `<card qty id>` for each title.

use super::Reader;
use crate::input::{InputError, shortened};
use crate::titles::{self, NoSuchCard};
use netmate_rules::Face;
use roxmltree::{Document, Error, Node};

/// The parser compares each attribute with the others of its tag. A deck has two for each title.
const MAX_ATTRIBUTES: usize = 5_000;
/// An id ends in the card's printing code.
const CODE_DIGITS: usize = 5;
const EXPORT: &str = "give the file that NetrunnerDB's \"Octgn file\" download saves, or a text export";

/// A text export begins with the deck's name, which may well be "<3".
pub fn is_xml(text: &str) -> bool {
    begins_with(text, &["<?xml", "<deck ", "<deck>", "<!--"])
}

/// What a browser saves if the deck's page is saved in place of its export.
pub fn is_web_page(text: &str) -> bool {
    begins_with(text, &["<!doctype html", "<html"])
}

fn begins_with(text: &str, tags: &[&str]) -> bool {
    let text = text.trim_start();
    tags.iter().any(|tag| text.get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag)))
}

pub fn read(reader: &mut Reader) -> Result<(), InputError> {
    // Pasting can put blank lines before the declaration, where XML allows none.
    let xml = reader.text.trim_start();
    let skipped = reader.text.len() - xml.len();
    let place = |node: Node| skipped + node.range().start..skipped + node.range().end;
    let refuse =
        |at: usize, cause: &str| reader.error(skipped + at..skipped + at + 1, cause).with_fix(EXPORT);
    if let Some((at, _)) = xml.match_indices('=').nth(MAX_ATTRIBUTES) {
        return Err(refuse(at, &format!("the file has more than {MAX_ATTRIBUTES} attributes")));
    }
    let document = Document::parse(xml).map_err(|error| {
        refuse(offset(xml, &error), &format!("this is not valid XML: {}", shortened(&error.to_string())))
    })?;
    let deck = document.root_element();
    if !deck.has_tag_name("deck") {
        return Err(refuse(deck.range().start, "this is XML, but not an OCTGN deck"));
    }
    deck.descendants().filter(|node| node.has_tag_name("card")).try_for_each(|card| {
        let Some(count) = card.attribute("qty").and_then(|count| count.trim().parse().ok()) else {
            let error = reader.error(place(card), "this card's `qty` is missing or is no whole number");
            return Err(error.with_fix("write it as in qty=\"3\""));
        };
        reader.add(place(card), face(card).map(|face| (face, count)))
    })
}

fn offset(text: &str, error: &Error) -> usize {
    if matches!(error, Error::UnexpectedEndOfStream | Error::UnclosedRootNode) {
        return text.trim_end().len();
    }
    let place = error.pos();
    let line: usize = text.split_inclusive('\n').take(place.row as usize - 1).map(str::len).sum();
    line + text[line..].chars().take(place.col as usize - 1).map(char::len_utf8).sum::<usize>()
}

/// By its title or, where that is translated or left out, by its id.
fn face(card: Node) -> Result<Face, NoSuchCard> {
    let title = card.text().unwrap_or("");
    let code = card.attribute("id").and_then(|id| id.get(id.len().checked_sub(CODE_DIGITS)?..));
    let mut known = [title].into_iter().chain(code).filter_map(|name| titles::known(name)?.ok());
    known.next().map_or_else(|| titles::find(title), Ok)
}
