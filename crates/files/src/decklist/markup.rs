//! Takes off a decklist what is only there for the eye.

const BBCODE_TAGS: [&str; 6] = ["b", "i", "u", "url", "color", "size"];
/// jinteki.net's deck builder notes a chosen printing or picture as `[id: 30046, art: alt]`.
const BUILDER_NOTES: [&str; 2] = ["id", "art"];

/// Empties the ``` lines around a list that was copied from a chat.
pub fn without_fences(text: &str) -> String {
    let is_fence = |line: &str| {
        line.trim().strip_prefix("```").is_some_and(|kind| kind.chars().all(char::is_alphabetic))
    };
    text.split_inclusive('\n').map(|line| if is_fence(line) { "\n" } else { line }).collect()
}

/// One line without Markdown, BBCode, HTML's escapes, and the marks and notes that follow a card.
pub fn plain(line: &str) -> String {
    let line = line.strip_prefix("* ").or(line.strip_prefix("- ")).unwrap_or(line);
    let plain = without_brackets(&html_escape::decode_html_entities(line));
    without_sets_needed(without_marks(&plain)).trim_start().replace("_(", "(")
}

fn without_brackets(line: &str) -> String {
    let mut pieces = line.split('[');
    let mut plain = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let (inside, after) = piece.split_once(']').unwrap_or((piece, ""));
        match after.strip_prefix("(http").and_then(|address| address.split_once(')')) {
            Some((_, after)) => plain.extend([inside, after]),
            None if is_tag_or_note(inside) => plain += after,
            None => plain.extend(["[", piece]),
        }
    }
    plain
}

fn is_tag_or_note(inside: &str) -> bool {
    let name = inside.split(['=', ':']).next().unwrap_or("").trim().trim_start_matches('/');
    BBCODE_TAGS.iter().chain(&BUILDER_NOTES).any(|known| name.eq_ignore_ascii_case(known))
}

/// Influence dots and stars, which a code page that lacks them saves as `?`.
fn without_marks(line: &str) -> &str {
    let is_mark = |c: char| c.is_whitespace() || c == '_' || !(c.is_ascii() || c.is_alphanumeric());
    let marked = line.trim_end_matches(is_mark);
    let unmarked = marked.trim_end_matches(|c| c == '?' || is_mark(c));
    // In "2 ?" it stands for the card.
    if unmarked.contains(|c: char| c.is_alphabetic() && c != 'x') { unmarked } else { marked }
}

/// Sorted by set, NetrunnerDB adds "2 sets needed" to a card of which one box has too few.
fn without_sets_needed(line: &str) -> &str {
    let counted = line.strip_suffix(" sets needed");
    counted.map_or(line, |rest| rest.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end())
}
