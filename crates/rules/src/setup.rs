//! A position as someone describes it, and its checking into a [`State`].

mod check;
mod snapshot;

pub use check::{MAX_NUMBER, MAX_OBJECTS, SetupError};

use crate::board::Board;
use crate::frame::Frame;
use crate::state::{Game, Player};
use crate::vocab::*;
use crate::*;
use std::sync::{Arc, LazyLock};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Before the opening hands are drawn.
    Opening,
    /// Before clicks are gained.
    Start,
    /// In the paid ability window before the next action.
    Action,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CardSetup {
    pub face: Face,
    pub count: u64,
    /// Rezzed or faceup; `None` for what is usual where it lies.
    pub faceup: Option<bool>,
    /// `THIS_TURN`, `USED`, `USED_SECOND`, `FLIPPED` and `SHUFFLED`.
    pub flags: Flags,
    pub counters: Vec<(Counter, u64)>,
    pub hosted: Vec<CardSetup>,
    /// For a hosted card: whether it is installed; `None` for what is usual on its host.
    pub installed: Option<bool>,
    /// Comes back in a [`SetupError`] about this card.
    pub tag: usize,
}

impl CardSetup {
    pub fn new(face: Face) -> CardSetup {
        CardSetup {
            face,
            count: 1,
            faceup: None,
            flags: Flags::empty(),
            counters: Vec::new(),
            hosted: Vec::new(),
            installed: None,
            tag: 0,
        }
    }

    pub fn times(self, count: u64) -> CardSetup {
        CardSetup { count, ..self }
    }

    pub fn with(mut self, counter: Counter, count: u64) -> CardSetup {
        self.counters.extend((count > 0).then_some((counter, count)));
        self
    }

    /// Where it lies when hosted on such a card.
    pub fn zone_on(&self, host: &CardDef, pool: &Pool) -> Zone {
        check::guest_zone(self, host, pool)
    }

    pub fn hosting(mut self, guest: CardSetup) -> CardSetup {
        self.hosted.extend((guest.count > 0).then_some(guest));
        self
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PlayerSetup {
    pub identity: Option<CardSetup>,
    /// `None` for the full allotment in that player's action phase, else 0.
    pub clicks: Option<u64>,
    /// The change to the clicks allotted for their next turn.
    pub next_clicks: i64,
    pub credits: u64,
    pub points: i64,
    pub scored: Vec<CardSetup>,
    pub hand: Vec<CardSetup>,
    /// Top first.
    pub deck: Vec<CardSetup>,
    pub discard: Vec<CardSetup>,
    pub unseen: Vec<CardSetup>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ServerSetup {
    /// Outermost first.
    pub ice: Vec<CardSetup>,
    pub root: Vec<CardSetup>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setup {
    pub turn: Side,
    pub phase: Phase,
    pub points_to_win: i64,
    pub players: PerSide<PlayerSetup>,
    pub tags: u64,
    pub core_damage: u64,
    pub bad_publicity: u64,
    pub history: History,
    pub rig: Vec<CardSetup>,
    /// HQ, R&D, Archives, then the remotes.
    pub servers: Vec<ServerSetup>,
}

impl Setup {
    /// An empty table.
    pub fn new(turn: Side) -> Setup {
        Setup {
            turn,
            phase: Phase::Action,
            points_to_win: 7,
            players: PerSide::default(),
            tags: 0,
            core_damage: 0,
            bad_publicity: 0,
            history: History::default(),
            rig: Vec::new(),
            servers: vec![ServerSetup::default(); Server::CENTRALS.len()],
        }
    }

    /// The game as `asker` knows it, to be stopped after `turns` of theirs.
    pub fn start(&self, pool: &'static Pool, asker: Side, turns: Option<u32>) -> Result<State, SetupError> {
        let mut state = self.lay_out(pool, asker, turns)?;
        state.begin(None);
        Ok(state)
    }

    /// The same, telling what happens before the first decision.
    pub fn start_logged(
        &self,
        pool: &'static Pool,
        asker: Side,
        turns: Option<u32>,
        log: &mut dyn Log,
    ) -> Result<State, SetupError> {
        let mut state = self.lay_out(pool, asker, turns)?;
        state.begin(Some(log));
        Ok(state)
    }

    /// The table exactly as described, for looking at. No move can be made on it.
    pub fn lay_out(&self, pool: &'static Pool, asker: Side, turns: Option<u32>) -> Result<State, SetupError> {
        check::cards(self, pool)?;
        let mut state = self.empty_state(pool, asker, turns);
        self.place_cards(&mut state);
        let unseen = Side::BOTH.into_iter().flat_map(|side| &self.players[side].unseen).map(|card| card.face);
        let faces = state.cards().iter().map(|&id| state.card(id).face).chain(unseen);
        let hooks = faces.fold(Hooks::default(), |mut all, face| {
            all.merge(pool.def(face).hooks);
            all
        });
        state.game.hooks = hooks;
        state.board.through(Zone::Ice).to_vec().into_iter().for_each(|id| state.note_faceup(id));
        state.history.retain(hooks.tallies);
        check::state(&state)?;
        self.queue_preliminaries(&mut state);
        Ok(state)
    }

    fn empty_state(&self, pool: &'static Pool, asker: Side, turns_left: Option<u32>) -> State {
        let player = |side: Side| {
            let PlayerSetup { clicks, credits, points, next_clicks, .. } = self.players[side];
            let acting = side == self.turn && self.phase == Phase::Action;
            Player {
                clicks: clicks.unwrap_or(if acting { side.allotted_clicks() } else { 0 }),
                credits,
                points,
                next_clicks,
            }
        };
        let unseen = PerSide(Side::BOTH.map(|side| tally_faces(&self.players[side].unseen)));
        let unseen = unseen.0.iter().any(|faces| !faces.is_empty()).then(|| Arc::new(unseen));
        State {
            game: Game {
                pool,
                asker,
                points_to_win: self.points_to_win,
                hooks: Hooks::default(),
                table_hooks: Hooks::default(),
                unseen,
            },
            board: Board::default(),
            players: PerSide(Side::BOTH.map(player)),
            tags: self.tags,
            core_damage: self.core_damage,
            bad_publicity: self.bad_publicity,
            turn: self.turn,
            step: if self.phase == Phase::Action { TurnStep::ActionWindow } else { TurnStep::GainClicks },
            turns_left,
            history: self.history,
            run: None,
            accessing: CardId::NONE,
            frames: Default::default(),
            pending: Default::default(),
            lingering: Default::default(),
            dealt: Default::default(),
            hold: 0,
            checkpoint_due: false,
            status: Status::Chance,
            bookmark: 0,
        }
    }

    fn place_cards(&self, state: &mut State) {
        for side in Side::BOTH {
            let player = &self.players[side];
            let piles = [
                (Zone::Identity, player.identity.as_slice()),
                (Zone::score(side), &player.scored),
                (Zone::hand(side), &player.hand),
                (Zone::deck(side), &player.deck),
                (Zone::discard(side), &player.discard),
            ];
            for (zone, cards) in piles {
                cards.iter().for_each(|card| place(state, card, Card::new(card.face, side, zone)));
            }
        }
        self.rig.iter().for_each(|card| place(state, card, Card::new(card.face, Side::Runner, Zone::Rig)));
        for (server, contents) in (0..).map(Server).zip(&self.servers) {
            let fit = check::room_in_root(&contents.root, server, state.pool());
            let unknowns: u64 =
                contents.root.iter().filter(|card| card.face == Face::UNKNOWN).map(|card| card.count).sum();
            let group = if unknowns > 1 { server.0 + 1 } else { 0 };
            for card in &contents.root {
                place(
                    state,
                    card,
                    Card { server, fit, group, ..Card::new(card.face, Side::Corp, Zone::Root) },
                );
            }
        }
        for (server, contents) in (0..).map(Server).zip(&self.servers) {
            for card in contents.ice.iter().rev() {
                place(
                    state,
                    card,
                    Card { server, fit: Fit::ICE, ..Card::new(card.face, Side::Corp, Zone::Ice) },
                );
            }
        }
    }

    /// Frames run last in, first out.
    fn queue_preliminaries(&self, state: &mut State) {
        if self.phase == Phase::Opening {
            static OPENING: LazyLock<Effect> = LazyLock::new(opening);
            state.frames.push(Frame::Do(*OPENING, Ctx::NONE));
        }
        if state.memory_used() > state.memory_limit() {
            state.frames.push(Frame::FreeMemory);
        }
        for id in state.zone(Zone::Identity).to_vec() {
            let unset = state.counter(id, Counter::Setting) == 0 && !state.card(id).is(Flags::FLIPPED);
            // On its owner's turn it will be set again before it matters.
            if let Some(setting) =
                state.def(id).secret_setting.filter(|_| unset && self.turn != state.card(id).owner())
            {
                state.frames.push(Frame::Do(setting, Ctx::of(id)));
            }
        }
        let own: Vec<CardId> = state.unknowns().filter(|&id| state.can_see(state.asker(), id)).collect();
        state.frames.extend(own.into_iter().rev().map(Frame::Show));
    }
}

/// sec_starting_the_game
fn opening() -> Effect {
    let deal = |side| seq![shuffle(side), draw(side, 5)];
    let mulligan = |side| may(side, seq![each(in_hand(side), put(Place::DeckBottom)), deal(side)]);
    seq![deal(Side::Corp), deal(Side::Runner), mulligan(Side::Corp), mulligan(Side::Runner)]
}

fn tally_faces(cards: &[CardSetup]) -> Vec<(Face, u64)> {
    let mut counts = std::collections::BTreeMap::<Face, u64>::new();
    cards.iter().for_each(|card| *counts.entry(card.face).or_default() += card.count);
    counts.into_iter().collect()
}

/// Cards on the table get a handle each; alike cards in a pile share one.
fn place(state: &mut State, setup: &CardSetup, mut card: Card) {
    let def = state.pool().def(setup.face);
    let owner = def.side.unwrap_or(card.owner());
    let usually_faceup = match card.zone {
        Zone::Root | Zone::Ice => !card.is_unknown() && (!def.is(Types::AGENDA) || def.has(Subtypes::PUBLIC)),
        Zone::Archives | Zone::Stored => !card.is_unknown(),
        Zone::Hq | Zone::Grip | Zone::Rd | Zone::Stack => false,
        _ => true,
    };
    card.flags = Card::new(setup.face, owner, card.zone).flags | setup.flags;
    card.flags.set(Flags::FACEUP, setup.faceup.unwrap_or(usually_faceup));
    card.flags.set(Flags::SEEN, card.is_unknown() && !card.zone.is_deck());
    if !card.is_unknown() {
        (card.fit, card.group) = (Fit::all(), 0);
    }
    let (handles, copies) =
        if card.zone.is_on_table() { (setup.count, 1) } else { (setup.count.min(1), setup.count) };
    for _ in 0..handles {
        let id = state.board.add(card, None);
        state.board.set_counter(id, Counter::ExtraCopies, copies - 1);
        setup.counters.iter().for_each(|&(counter, count)| state.board.set_counter(id, counter, count));
        for guest in &setup.hosted {
            let zone = check::guest_zone(guest, def, state.pool());
            place(state, guest, Card { host: id, ..Card::new(guest.face, Side::Runner, zone) });
        }
    }
}
