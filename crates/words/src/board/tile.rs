//! One card, or one pile, as a box in the picture.

use super::{CardView, facts};
use crate::wording::english::{capital, counted};
use netmate_files::input::printable;

pub const WIDTH: usize = 184;
pub const INK: &str = "#1c2128";
pub const FAINT_INK: &str = "#555d68";
const LINE: usize = 14;
const PADDING: usize = 7;
/// How many letters fit across a heading, and across the rest.
const HEADING_LETTERS: usize = 24;
const BODY_LETTERS: usize = 31;
const MOST_LINES: usize = 16;

#[derive(Clone, Copy)]
pub enum Pen {
    Faint,
    Plain,
    Bold,
    Heading,
}

pub fn label(x: usize, y: usize, size: usize, pen: Pen, text: &str) -> String {
    let (fill, weight) = match pen {
        Pen::Faint => (FAINT_INK, "normal"),
        Pen::Plain => (INK, "normal"),
        Pen::Bold => (INK, "bold"),
        Pen::Heading => ("#fff", "bold"),
    };
    format!(
        "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" font-weight=\"{weight}\" fill=\"{fill}\">{}</text>\n",
        escaped(text)
    )
}

pub fn escaped(text: &str) -> String {
    // XML has no way at all to write the last two code points of a plane.
    html_escape::encode_text(&printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")).into_owned()
}

pub fn rectangle([x, y, width, height]: [usize; 4], style: &str) -> String {
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"5\" {style}/>\n")
}

pub fn wrapped(text: &str, letters: usize) -> Vec<String> {
    let options = textwrap::Options::new(letters).wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    let lines = textwrap::wrap(text, options.word_separator(textwrap::WordSeparator::AsciiSpace));
    lines.into_iter().filter(|line| !line.is_empty()).map(Into::into).collect()
}

#[derive(Default)]
pub struct Tile {
    heading: Vec<String>,
    body: Vec<(Pen, String)>,
    colour: [u8; 3],
    /// Drawn with a broken edge.
    facedown: bool,
    /// Drawn as several cards.
    stacked: bool,
    current: bool,
}

impl Tile {
    pub fn note(heading: &str) -> Tile {
        Tile { heading: wrapped(heading, HEADING_LETTERS), colour: [0x3a, 0x40, 0x4a], ..Tile::default() }
    }

    /// `kind` takes the place of its type, as where ice is numbered.
    pub fn card(card: &CardView, kind: Option<&str>) -> Tile {
        let faction = facts::faction(card);
        let heading = if card.title.is_some() {
            facts::name(card)
        } else {
            facts::name(card).replace('?', "Unknown card")
        };
        let mut tile = Tile {
            colour: faction.colour,
            facedown: card.installed && !card.faceup,
            stacked: card.count.0 > 1,
            current: card.current,
            ..Tile::note(&heading)
        };
        let kind = capital(kind.or(card.kind.as_deref()).unwrap_or_default());
        // The other subtypes would crowd out the numbers.
        let subtypes = card.subtypes.iter().filter(|name| {
            ["barrier", "code gate", "sentry", "fracter", "decoder", "killer", "AI"].contains(&name.as_str())
        });
        let about = [kind].into_iter().chain(subtypes.cloned()).chain([faction.name.to_owned()]);
        tile.write(Pen::Faint, &unbroken(about));
        tile.write(Pen::Plain, &unbroken(facts::numbers(card)));
        tile.write(Pen::Bold, &unbroken(facts::status(card)));
        tile.write_guests(card);
        tile.cut_short()
    }

    pub fn pile(name: &str, cards: &[CardView]) -> Tile {
        let size = facts::size(cards);
        let mut tile =
            Tile { stacked: size > 1, ..Tile::note(&format!("{name}: {}", counted(size, "card"))) };
        cards.iter().for_each(|card| tile.write(Pen::Plain, &facts::listed(card).replace('?', "unknown")));
        tile.cut_short()
    }

    fn write_guests(&mut self, host: &CardView) {
        for guest in &host.hosted {
            self.write(Pen::Bold, &format!("{} {}", facts::hosts(host), facts::listed(guest)));
            self.write_guests(guest);
        }
    }

    fn write(&mut self, pen: Pen, text: &str) {
        let letters = if matches!(pen, Pen::Bold) { BODY_LETTERS - 3 } else { BODY_LETTERS };
        self.body.extend(wrapped(text, letters).into_iter().map(|line| (pen, line)));
    }

    fn cut_short(mut self) -> Tile {
        if self.body.len() > MOST_LINES {
            self.body.truncate(MOST_LINES - 1);
            self.body.push((Pen::Faint, "and more".into()));
        }
        self
    }

    fn heading_height(&self) -> usize {
        self.heading.len() * LINE + PADDING
    }

    pub fn height(&self) -> usize {
        self.heading_height() + self.body.len() * LINE + PADDING
    }

    pub fn draw(&self, x: usize, y: usize) -> String {
        let [red, green, blue] = self.colour;
        let colour = format!("#{red:02x}{green:02x}{blue:02x}");
        let edge = match (self.current, self.facedown) {
            (true, _) => format!("stroke=\"{INK}\" stroke-width=\"4\""),
            (_, true) => format!("stroke=\"{colour}\" stroke-width=\"1.5\" stroke-dasharray=\"5 3\""),
            _ => format!("stroke=\"{colour}\" stroke-width=\"1.2\""),
        };
        let face = format!("fill=\"{}\" {edge}", if self.facedown { "#e3e6ea" } else { "#fff" });
        let offsets: &[usize] = if self.stacked { &[5, 2, 0] } else { &[0] };
        let mut svg: String =
            offsets.iter().map(|by| rectangle([x + by, y + by, WIDTH, self.height()], &face)).collect();
        svg += &rectangle(
            [x, y, WIDTH, self.heading_height()],
            &format!("fill=\"{colour}\" stroke=\"{colour}\" stroke-width=\"1.5\""),
        );
        let lines = (1..)
            .zip(&self.heading)
            .map(|(row, line)| label(x + PADDING, y + row * LINE, 12, Pen::Heading, line));
        let top = y + self.heading_height();
        svg.extend(
            lines.chain(
                (1..)
                    .zip(&self.body)
                    .map(|(row, (pen, line))| label(x + PADDING, top + row * LINE - 1, 11, *pen, line)),
            ),
        );
        svg
    }
}

/// Lines break between the parts, not inside one.
fn unbroken(parts: impl IntoIterator<Item = String>) -> String {
    let glued = |part: String| if part.len() < BODY_LETTERS - 3 { part.replace(' ', "\u{a0}") } else { part };
    let parts = parts.into_iter().filter(|part| !part.is_empty()).map(glued);
    parts.collect::<Vec<_>>().join(", ")
}
