//! Boards that open, but that no game could reach, and so are probably not what their author meant.

mod counters;
mod definitions;

use super::Position;
use crate::input::InputError;
use counters::Counters;
use netmate_cards::pool;
use netmate_rules::{CardDef, CardSetup, Counter, Face, Setup, Side, Subtypes, Types, Zone};
use std::collections::HashSet;

/// Finding a card's line takes a pass over the file, and nobody reads more.
const MOST_WARNINGS: usize = 20;

struct Slip {
    /// The [`CardSetup::tag`] of the card.
    tag: usize,
    cause: String,
    fix: String,
}

/// A card of the file, and where it lies. Those in `unseen` count as in the deck.
#[derive(Clone, Copy)]
struct Placed<'a> {
    card: &'a CardSetup,
    zone: Zone,
    host: Option<&'static CardDef>,
    /// Its own count, times that of its host.
    copies: u64,
}

impl Placed<'_> {
    fn def(&self) -> &'static CardDef {
        pool().def(self.card.face)
    }

    fn name(&self) -> &'static str {
        if self.card.face == Face::UNKNOWN { "a \"?\"" } else { self.def().title }
    }

    fn count_of(&self, counter: Counter) -> u64 {
        self.card.counters.iter().find(|entry| entry.0 == counter).map_or(0, |entry| entry.1)
    }

    fn is_active(&self) -> bool {
        match self.zone {
            Zone::Root | Zone::Ice => self.card.faceup != Some(false) && !self.def().is(Types::AGENDA),
            zone => zone == Zone::Rig,
        }
    }

    fn slip(&self, cause: String, fix: impl Into<String>) -> Slip {
        Slip { tag: self.card.tag, cause, fix: fix.into() }
    }
}

impl Position {
    /// The slips, in the order of the file.
    pub fn slips(&self) -> Vec<InputError> {
        let cards = placed_cards(&self.setup);
        let (mut counters, mut active) = (Counters::new(&self.setup, &cards), HashSet::new());
        let mut slips = Vec::new();
        for placed in cards.iter().filter(|placed| placed.zone.is_on_table() || placed.host.is_some()) {
            let found = [
                counters.slip(placed),
                illegal_host(placed),
                unmade_choice(placed),
                duplicate(placed, &mut active),
            ];
            slips.extend(found.into_iter().flatten());
        }
        slips.extend(self.over_memory(&cards));
        slips.sort_by_key(|slip| slip.tag);
        let more = slips.len().checked_sub(MOST_WARNINGS).filter(|&more| more > 0);
        let warn = |Slip { tag, cause, fix }| {
            self.source.point(InputError::new(self.name(), cause).with_fix(fix), self.source.card(tag))
        };
        let rest = more.map(|more| InputError::new(self.name(), format!("and {more} more like these")));
        slips.into_iter().take(MOST_WARNINGS).map(warn).chain(rest).collect()
    }

    /// Each slip as one line of text.
    pub fn warnings(&self) -> Vec<String> {
        let text = |slip: InputError| {
            let line = slip.line().map_or(String::new(), |line| format!(", line {line}"));
            let fix = slip.fix().map_or(String::new(), |fix| format!("; {fix}"));
            format!("{}{line}: {}{fix}", slip.name(), slip.cause())
        };
        self.slips().into_iter().map(text).collect()
    }

    /// It points at the first program that does not fit.
    fn over_memory(&self, cards: &[Placed]) -> Option<Slip> {
        let in_play = || cards.iter().filter(|placed| matches!(placed.zone, Zone::Rig | Zone::Identity));
        let mut programs = in_play().filter(|placed| placed.def().memory.is_some()).peekable();
        // An unsupported card may give memory.
        if programs.peek().is_none()
            || in_play().any(|placed| !placed.def().supported && placed.def().side == Some(Side::Runner))
        {
            return None;
        }
        let table = self.lay_out().ok()?;
        let (used, limit, mut so_far) = (table.memory_used(), table.memory_limit(), 0);
        let excess = programs.find(|placed| {
            so_far += placed.def().memory.unwrap_or(0) * placed.copies;
            so_far > limit
        })?;
        let cause = format!(
            "{} does not fit: the programs need {used} MU and the Runner has {limit}, so play begins by trashing",
            excess.name()
        );
        Some(excess.slip(cause, "add the console or other card that gives the memory, or remove a program"))
    }
}

fn unmade_choice(placed: &Placed) -> Option<Slip> {
    (placed.def().has_chosen_subtypes && placed.is_active() && placed.card.chosen.is_none()).then(|| {
        let cause =
            format!("{} is rezzed, but has none of the subtypes that are chosen for it then", placed.name());
        placed.slip(cause, "give it `chosen`, or `rezzed = false`")
    })
}

/// In the order of the file.
fn placed_cards(setup: &Setup) -> Vec<Placed<'_>> {
    let mut lists = vec![(Zone::Rig, &setup.rig[..])];
    for side in Side::BOTH {
        let player = &setup.players[side];
        lists.extend([
            (Zone::Identity, player.identity.as_slice()),
            (Zone::score(side), &player.scored),
            (Zone::hand(side), &player.hand),
            (Zone::deck(side), &player.deck),
            (Zone::deck(side), &player.unseen),
            (Zone::discard(side), &player.discard),
        ]);
    }
    for server in &setup.servers {
        lists.extend([(Zone::Ice, &server.ice[..]), (Zone::Root, &server.root)]);
    }
    let unhosted = lists.into_iter().flat_map(|(zone, cards)| {
        cards.iter().map(move |card| Placed { card, zone, host: None, copies: card.count })
    });
    let (mut pending, mut all): (Vec<Placed>, Vec<Placed>) = (unhosted.collect(), Vec::new());
    while let Some(placed) = pending.pop() {
        pending.extend(placed.card.hosted.iter().map(|card| Placed {
            card,
            zone: card.zone_on(placed.def(), pool()),
            host: Some(placed.def()),
            copies: placed.copies.saturating_mul(card.count),
        }));
        all.push(placed);
    }
    all.sort_by_key(|placed| placed.card.tag);
    all
}

/// A host of the wrong kind altogether is an error, and never gets here.
fn illegal_host(placed: &Placed) -> Option<Slip> {
    let (guest, host) = (placed.def(), placed.host?);
    let allowed = match placed.zone {
        _ if !guest.supported || !host.supported => true,
        Zone::Rig => definitions::may_host(host, guest),
        Zone::Stored => definitions::may_store(host, guest),
        _ => true,
    };
    (!allowed).then(|| {
        let elsewhere = match guest.side {
            _ if placed.zone == Zone::Rig => "the `rig`",
            Some(Side::Corp) => "HQ",
            _ => "the `grip`",
        };
        let cause = format!("{} cannot be hosted on {}", guest.title, host.title);
        placed.slip(cause, format!("move it to a card that can host it, or to {elsewhere}"))
    })
}

/// rule_uniqueness, rule_console_limitation. In `active`, `None` stands for any console.
fn duplicate(placed: &Placed, active: &mut HashSet<Option<Face>>) -> Option<Slip> {
    let def = placed.def();
    let is_console = def.has(Subtypes::CONSOLE);
    if !(def.unique || is_console) || !placed.is_active() {
        return None;
    }
    let is_first = active.insert((!is_console).then_some(placed.card.face)) && placed.copies == 1;
    let unrezzed = if placed.zone == Zone::Rig { "" } else { ", or give it `rezzed = false`" };
    (!is_first).then(|| {
        let cause = match is_console {
            true => format!("{} is a second console, and only one can be installed", def.title),
            false => format!("{} is unique, but more than one copy is active", def.title),
        };
        placed.slip(cause, format!("remove one{unrezzed}"))
    })
}
