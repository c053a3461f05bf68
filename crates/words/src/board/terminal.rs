//! The board as lines of text.

use super::{BoardView, CardView, PlayerView, facts};
use anstyle::{AnsiColor, Style};
use netmate_files::input::printable;

/// The width of the column that says where a card lies.
const MARGIN: usize = 12;

pub fn text(board: &BoardView, title: Option<&str>, colour: bool) -> String {
    let mut page = Page { lines: Vec::new(), colour };
    page.lines.extend(title.map(|title| paint(colour, Style::new().bold(), &printable(title))));
    page.lines.push(facts::situation(board));
    page.lines.extend(facts::history(board));

    page.player("Corp", &board.corp, facts::corp_standing(board));
    for (index, server) in board.servers.iter().enumerate() {
        page.lines.push(format!("  {}", paint(colour, Style::new().bold(), &server.name)));
        facts::numbered_ice(server).for_each(|(positions, ice)| page.card(&format!("  {positions}"), ice));
        page.cards("  root", &server.root);
        facts::pile(board, index).into_iter().for_each(|pile| page.pile("  cards", pile));
    }

    page.player("Runner", &board.runner, facts::runner_standing(board));
    page.cards("rig", &board.rig);
    page.pile("grip", &board.runner.hand);
    page.pile("stack", &board.runner.deck);
    page.pile("heap", &board.runner.discard);
    page.lines.join("\n") + "\n"
}

fn paint(colour: bool, style: Style, text: &str) -> String {
    if colour { format!("{style}{text}{style:#}") } else { text.to_owned() }
}

/// The terminal's own palette, which suits its background.
fn faction_style(card: &CardView) -> Style {
    let colour = match card.faction {
        Some("haas_bioroid") => Some(AnsiColor::Magenta),
        Some("jinteki" | "anarch") => Some(AnsiColor::Red),
        Some("nbn") => Some(AnsiColor::Yellow),
        Some("weyland_consortium" | "shaper") => Some(AnsiColor::Green),
        Some("criminal") => Some(AnsiColor::Blue),
        _ => None,
    };
    Style::new().fg_color(colour.map(Into::into))
}

struct Page {
    lines: Vec<String>,
    colour: bool,
}

impl Page {
    fn line(&mut self, label: &str, text: &str) {
        self.lines.push(format!("  {label:MARGIN$} {text}"));
    }

    fn player(&mut self, side: &str, player: &PlayerView, standing: String) {
        self.lines.extend([
            String::new(),
            format!("{}: {standing}", paint(self.colour, Style::new().bold(), side)),
        ]);
        self.cards("identity", player.identity.as_slice());
        self.cards("scored", &player.scored);
        self.cards("in play", &player.playing);
        self.cards("set aside", &player.set_aside);
        self.cards("removed", &player.removed);
        for (index, effect) in facts::lingering(player).enumerate() {
            self.line(if index == 0 { "in effect" } else { "" }, &effect);
        }
    }

    fn cards(&mut self, label: &str, cards: &[CardView]) {
        for (index, card) in cards.iter().enumerate() {
            self.card(if index == 0 { label } else { "" }, card);
        }
    }

    fn card(&mut self, label: &str, card: &CardView) {
        let name = paint(self.colour, faction_style(card), &facts::name(card));
        let notes = [facts::numbers(card), facts::status(card)].concat().join(", ");
        self.line(label, &if notes.is_empty() { name } else { format!("{name} ({notes})") });
        self.guests(card, "  ");
    }

    fn guests(&mut self, host: &CardView, indent: &str) {
        for guest in &host.hosted {
            let name = paint(self.colour, faction_style(guest), &facts::listed(guest));
            self.line("", &format!("{indent}{} {name}", facts::hosts(host)));
            self.guests(guest, &format!("{indent}  "));
        }
    }

    fn pile(&mut self, label: &str, cards: &[CardView]) {
        if cards.is_empty() {
            return self.line(label, "none");
        }
        const PER_LINE: usize = 4;
        let names: Vec<String> =
            cards.iter().map(|card| paint(self.colour, faction_style(card), &facts::listed(card))).collect();
        for (index, names) in names.chunks(PER_LINE).enumerate() {
            self.line(if index == 0 { label } else { "" }, &names.join(", "));
        }
    }
}
