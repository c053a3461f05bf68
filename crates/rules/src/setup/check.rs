//! What makes a described position impossible.

use super::*;
use crate::meaning::{Outline, Scene};

/// The most cards that can lie on the table, and the most entries in all piles.
pub const MAX_OBJECTS: u64 = 20_000;
/// The largest number or count in a position, and the most cards in one pile.
pub const MAX_NUMBER: u64 = 1_000_000_000_000_000_000;
/// Counting the deals takes longer with each, and no real board comes near.
const MAX_UNKNOWNS_IN_ROOTS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SetupError {
    /// The [`CardSetup::tag`] of the card at fault.
    pub card: Option<usize>,
    /// The side whose `unseen` or score is at fault.
    pub side: Option<Side>,
    pub cause: String,
    pub fix: Option<String>,
}

impl std::fmt::Display for SetupError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for SetupError {}

type Checked = Result<(), SetupError>;

fn fault(card: &CardSetup, cause: String, fix: &str) -> Checked {
    Err(SetupError {
        card: Some(card.tag),
        side: None,
        cause,
        fix: (!fix.is_empty()).then(|| fix.to_owned()),
    })
}

fn side_fault(side: Option<Side>, cause: String, fix: &str) -> Checked {
    Err(SetupError { card: None, side, cause, fix: Some(fix.to_owned()) })
}

fn usual_place(def: &CardDef) -> &'static str {
    match def.kind {
        Types::IDENTITY => "it is an identity: give it as `identity`",
        Types::ICE => "it is ice: put it in a server's `ice`, or in HQ, R&D or Archives",
        Types::AGENDA => "it is an agenda: put it in a remote's `root`, a score area, HQ, R&D or Archives",
        Types::ASSET => "it is an asset: put it in a remote's `root`, or in HQ, R&D or Archives",
        Types::UPGRADE => {
            "it is an upgrade: put it in a `root` that it is allowed in, or in HQ, R&D or Archives"
        }
        Types::OPERATION => "it is an operation: put it in the `cards` of HQ, R&D or Archives",
        Types::EVENT => "it is an event: put it in the Runner's `grip`, `stack` or `heap`",
        _ if def.has(Subtypes::TROJAN) => "it is a trojan: put it in the `hosted` list of a piece of ice",
        _ if def.side.is_some() => "it is a Runner card: put it in the `rig`, `grip`, `stack` or `heap`",
        _ => "it can lie only in a hand, a deck or a discard pile",
    }
}

/// What a `?` in this root may be, given the named cards beside it.
pub(super) fn room_in_root(root: &[CardSetup], server: Server, pool: &Pool) -> Fit {
    root.iter().fold(Fit::root_of(server), |room, card| room - exclusive_class(pool.def(card.face)))
}

fn exclusive_class(def: &CardDef) -> Fit {
    if def.is(Types::AGENDA | Types::ASSET) { Fit::AGENDA_OR_ASSET } else { def.fit().rivals() }
}

fn does(def: &CardDef, wanted: impl Fn(&Outline, &Scene) -> bool + Copy) -> bool {
    def.units().iter().any(|unit| unit.any(wanted))
}

fn stores_cards_of(def: &CardDef, owner: Side) -> bool {
    does(
        def,
        |outline, scene| matches!(*outline, Outline::Moves(card, to) if to.has(Zone::Stored) && scene.cards(card).may_belong_to(owner)),
    )
}

fn stores_cards(def: &CardDef) -> bool {
    Side::BOTH.into_iter().any(|owner| stores_cards_of(def, owner))
}

/// Whose a hosted `"Blank"` or `"?"` is: the player's whose cards its host takes.
pub(super) fn guest_owner(host: &CardDef) -> Side {
    if stores_cards_of(host, Side::Corp) && !stores_cards_of(host, Side::Runner) {
        Side::Corp
    } else {
        Side::Runner
    }
}

pub(super) fn guest_zone(guest: &CardSetup, host: &CardDef, pool: &Pool) -> Zone {
    let def = pool.def(guest.face);
    let installable = def.is(Types::PROGRAM | Types::HARDWARE | Types::RESOURCE);
    if host.is(Types::ICE) && def.is(Types::OPERATION) || def.condition.is_some() && !stores_cards(host) {
        Zone::Condition
    } else if guest.installed.unwrap_or(!stores_cards(host)) && installable {
        Zone::Rig
    } else {
        Zone::Stored
    }
}

struct Checker<'a> {
    pool: &'a Pool,
    objects: u64,
}

impl Checker<'_> {
    fn pile(
        &mut self,
        cards: &[CardSetup],
        zone: Zone,
        place: &str,
        fits: impl Fn(&CardSetup, &CardDef) -> bool,
    ) -> Checked {
        let mut size = 0u64;
        for card in cards {
            let def = self.pool.def(card.face);
            if !fits(card, def) {
                return fault(card, format!("{} cannot be in {place}", def.title), usual_place(def));
            }
            size = size.saturating_add(card.count);
            if size > MAX_NUMBER {
                return fault(card, format!("there are more than 10^18 cards in {place}"), "");
            }
            self.card(card, zone, 1)?;
        }
        Ok(())
    }

    /// `hosts` is how many times over the card is there, as its host has a count too.
    fn card(&mut self, card: &CardSetup, zone: Zone, hosts: u64) -> Checked {
        let def = self.pool.def(card.face);
        let handles = hosts.saturating_mul(if zone.is_on_table() { card.count } else { 1 });
        self.objects = self.objects.saturating_add(handles);
        if self.objects > MAX_OBJECTS {
            let fix = "alike cards in a hand, deck or discard pile count once when written as \"3x Title\"";
            return fault(card, format!("the position has more than {MAX_OBJECTS} separate cards"), fix);
        }
        if card.counters.iter().any(|counter| counter.1 > MAX_NUMBER) {
            return fault(card, format!("{} has more than 10^18 counters", def.title), "");
        }
        if !zone.is_on_table()
            && (!card.counters.is_empty() || !card.hosted.is_empty() || card.chosen.is_some())
        {
            return fault(
                card,
                format!("{} is not installed, so it holds no counters, cards or choices", def.title),
                "remove them",
            );
        }
        let may_choose = matches!(zone, Zone::Root | Zone::Ice | Zone::Archives | Zone::Stored);
        match card.faceup {
            Some(true) if card.face == Face::UNKNOWN => {
                return fault(card, "a \"?\" is facedown".into(), "name the card");
            }
            Some(faceup)
                if !may_choose
                    && faceup != (zone.is_on_table() || zone == Zone::Heap || zone == Zone::Condition) =>
            {
                return fault(
                    card,
                    format!("{} cannot lie that way up here", def.title),
                    "remove `rezzed` or `faceup`",
                );
            }
            _ => {}
        }
        card.hosted.iter().try_for_each(|guest| self.guest(guest, def, zone, handles))
    }

    fn guest(&mut self, guest: &CardSetup, host: &CardDef, host_zone: Zone, hosts: u64) -> Checked {
        let (def, zone) = (self.pool.def(guest.face), guest_zone(guest, host, self.pool));
        let on_ice = host_zone == Zone::Ice;
        let allowed = !def.supported
            || !host.supported
            || match zone {
                Zone::Condition => on_ice && def.condition.is_some(),
                Zone::Rig if def.has(Subtypes::TROJAN) => on_ice,
                Zone::Rig => {
                    host.hosting.is_some()
                        || host.has(Subtypes::DAEMON) && def.is(Types::PROGRAM)
                        || host_zone == Zone::Rig
                            && does(def, |outline, _| matches!(outline, Outline::Shifts(Which::This)))
                }
                _ => stores_cards(host) && !def.is(Types::IDENTITY),
            };
        if !allowed {
            return fault(
                guest,
                format!("{} cannot be hosted on {}", def.title, host.title),
                usual_place(def),
            );
        }
        self.card(guest, zone, hosts)
    }

    fn root(&mut self, root: &[CardSetup], server: Server) -> Checked {
        self.pile(root, Zone::Root, &format!("the root of {server}"), |card, def| {
            card.face == Face::UNKNOWN
                || Fit::root_of(server).intersects(def.fit() | exclusive_class(def) & Fit::AGENDA_OR_ASSET)
        })?;
        let mut taken = Fit::empty();
        for card in root {
            let class = exclusive_class(self.pool.def(card.face));
            if taken.intersects(class) || (!class.is_empty() && card.count > 1) {
                let what = if class.contains(Fit::REGION) { "region" } else { "agenda or asset" };
                return fault(
                    card,
                    format!("the root of {server} holds more than one {what}"),
                    "give it a server of its own",
                );
            }
            taken |= class;
        }
        Ok(())
    }

    fn player(&mut self, player: &PlayerSetup, side: Side) -> Checked {
        let own = |_: &CardSetup, def: &CardDef| {
            def.side.is_none_or(|owner| owner == side) && !def.is(Types::IDENTITY)
        };
        let names = [["HQ", "R&D", "Archives"], ["the grip", "the stack", "the heap"]][side as usize];
        self.pile(&player.hand, Zone::hand(side), names[0], own)?;
        self.pile(&player.deck, Zone::deck(side), names[1], own)?;
        self.pile(&player.discard, Zone::discard(side), names[2], own)?;
        self.pile(&player.play_area, Zone::Playing, &format!("the {side}'s play area"), |card, def| {
            own(card, def) && def.is(Types::OPERATION | Types::EVENT) && (def.stays_in_play || !def.supported)
        })?;
        let named = |card: &CardSetup, def: &CardDef| own(card, def) && card.face != Face::UNKNOWN;
        self.pile(&player.unseen, Zone::deck(side), &format!("the {side}'s `unseen`"), named)?;
        self.pile(&player.scored, Zone::score(side), "a score area", |_, def| {
            def.is(Types::AGENDA) || def.as_agenda.is_some() || !def.supported
        })?;
        self.pile(
            player.identity.as_slice(),
            Zone::Identity,
            &format!("the place of the {side}'s identity"),
            |card, def| def.is(Types::IDENTITY) && def.side == Some(side) && card.count == 1,
        )
    }
}

pub(super) fn cards(setup: &Setup, pool: &Pool) -> Checked {
    let mut checker = Checker { pool, objects: 0 };
    if setup.servers.len() as u64 > MAX_OBJECTS {
        return side_fault(
            None,
            format!("the position has more than {MAX_OBJECTS} servers"),
            "remove the empty ones",
        );
    }
    Side::BOTH.into_iter().try_for_each(|side| checker.player(&setup.players[side], side))?;
    checker.pile(&setup.rig, Zone::Rig, "the rig", |_, def| {
        def.is(Types::PROGRAM | Types::HARDWARE | Types::RESOURCE) && !def.has(Subtypes::TROJAN)
    })?;
    for (server, contents) in (0..).map(Server).zip(&setup.servers) {
        checker.root(&contents.root, server)?;
        let is_ice = |card: &CardSetup, def: &CardDef| card.face == Face::UNKNOWN || def.is(Types::ICE);
        checker.pile(&contents.ice, Zone::Ice, &format!("the ice of {server}"), is_ice)?;
    }
    Ok(())
}

const FILL_THE_BOARD: &str = "list in `unseen` a piece of ice for each \"?\" ice, and an upgrade for each \"?\" in a \
    root; a remote may hold one agenda or asset instead. \"Blank\" cannot be installed";

pub(super) fn state(state: &State) -> Checked {
    for side in Side::BOTH {
        let (points, needed) = (state.points(side), state.goal(side));
        if points >= needed {
            let cause =
                format!("the game is already over: the {side} has {points} agenda points, and {needed} win");
            return side_fault(
                Some(side),
                cause,
                "lower `points`, take a card out of `scored`, or raise `points_to_win`",
            );
        }
        let own =
            state.cards().iter().filter(|&&id| state.card(id).is_unknown() && state.card(id).owner() == side);
        let unknowns = own.clone().fold(0u64, |total, &id| total.saturating_add(state.copies(id)));
        let unseen: u64 = state.unseen(side).map(|entry| entry.1).sum();
        if unknowns > unseen {
            let cause = format!("the {side} has {unknowns} \"?\" cards, but `unseen` lists only {unseen}");
            // A game with no unseen cards at all deals nothing, and so finds nothing lacking.
            let is_installed = |&id: &CardId| matches!(state.card(id).zone, Zone::Ice | Zone::Root);
            let fix = if !own.clone().any(is_installed) || unseen > 0 && state.can_deal_board(side) {
                "list in `unseen` the cards that they can be, with \"Blank\" for any that do not matter"
            } else {
                FILL_THE_BOARD
            };
            return side_fault(Some(side), cause, fix);
        }
        if own.filter(|&&id| state.card(id).zone == Zone::Root).count() > MAX_UNKNOWNS_IN_ROOTS {
            return side_fault(
                Some(side),
                format!("more than {MAX_UNKNOWNS_IN_ROOTS} \"?\" cards are in roots"),
                "name some of them",
            );
        }
        if !state.can_deal_board(side) {
            let cause = format!("the {side}'s `unseen` cannot fill the installed \"?\" cards");
            return side_fault(Some(side), cause, FILL_THE_BOARD);
        }
    }
    Ok(())
}
