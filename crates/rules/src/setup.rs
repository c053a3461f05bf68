//! A position as someone describes it, and its checking into a [`State`].

mod check;
mod memory;
mod snapshot;

pub use check::{MAX_NUMBER, MAX_OBJECTS, SetupError};
pub use memory::{ChosenSetup, LingeringSetup, Past, Spotted, Told};

use crate::board::Board;
use crate::frame::Frame;
use crate::history::{self, Kept};
use crate::state::{Fixed, Game, Player};
use crate::vocab::*;
use crate::*;
use std::collections::BTreeSet;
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
    /// `THIS_TURN`, `USED`, `SECOND_USED`, `FLIPPED` and `SHUFFLED`.
    pub flags: Flags,
    pub counters: Vec<(Counter, u64)>,
    pub chosen: Option<ChosenSetup>,
    /// Its own counts of the tallies that each card keeps for itself.
    pub past: Vec<(Tally, u64)>,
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
            chosen: None,
            past: Vec::new(),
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
    pub play_area: Vec<CardSetup>,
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
    pub mark: Option<Server>,
    pub history: Vec<Past>,
    pub lingering: Vec<LingeringSetup>,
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
            mark: None,
            history: Vec::new(),
            lingering: Vec::new(),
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
        let placed = self.place_cards(&mut state);
        self.lingering.iter().for_each(|effect| state.add_source(effect.source));
        self.fix_game(&mut state);
        placed.into_iter().try_for_each(|(id, card)| state.recall(id, card, self.servers.len()))?;
        self.lingering.iter().try_for_each(|effect| state.recall_lingering(effect))?;
        state.recall_history(&self.history);
        check::state(&state)?;
        self.queue_preliminaries(&mut state);
        Ok(state)
    }

    /// Works out what follows from which cards are, or could be, in the game.
    fn fix_game(&self, state: &mut State) {
        let unseen = PerSide(Side::BOTH.map(|side| tally_faces(&self.players[side].unseen)));
        let named = state.cards().iter().map(|&id| state.card(id).face);
        let faces: BTreeSet<Face> = named.chain(unseen.0.iter().flatten().map(|entry| entry.0)).collect();
        let pool = state.pool();
        faces.iter().for_each(|&face| state.game.hooks.merge(&pool.def(face).hooks));
        let tallies = history::kept(faces.iter().map(|&face| (face, &pool.def(face).tallies[..])));
        state.game.has_unseen = unseen.0.iter().any(|faces| !faces.is_empty());
        state.game.fixed = Arc::new(Fixed { unseen, tallies, faces: faces.into_iter().collect() });
        state.list_influences();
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
        State {
            game: Game {
                pool,
                asker,
                points_to_win: self.points_to_win,
                may_have_alerts: true,
                hooks: Hooks::default(),
                table_hooks: Hooks::default(),
                live_hooks: Hooks::default(),
                influences: Default::default(),
                has_unseen: false,
                fixed: Arc::default(),
            },
            board: Board::default(),
            players: PerSide(Side::BOTH.map(player)),
            tags: self.tags,
            core_damage: self.core_damage,
            bad_publicity: self.bad_publicity,
            turn: self.turn,
            step: if self.phase == Phase::Action { TurnStep::ActionWindow } else { TurnStep::GainClicks },
            turns_left,
            history: Default::default(),
            run: None,
            encounters: Default::default(),
            extra_accesses: [0; 2],
            mark: self.mark,
            remembered: Default::default(),
            accessing: CardId::NONE,
            groups: Vec::new(),
            frames: Default::default(),
            pending: Default::default(),
            lingering: Default::default(),
            dealt: Default::default(),
            together: 0,
            checkpoint_due: false,
            status: Status::Chance,
            bookmark: 0,
        }
    }

    /// Returns the cards that have something to remember.
    fn place_cards(&self, state: &mut State) -> Vec<(CardId, &CardSetup)> {
        let mut mindful = Vec::new();
        for side in Side::BOTH {
            let player = &self.players[side];
            let piles = [
                (Zone::Identity, player.identity.as_slice()),
                (Zone::score(side), &player.scored),
                (Zone::Playing, &player.play_area),
                (Zone::hand(side), &player.hand),
                (Zone::deck(side), &player.deck),
                (Zone::discard(side), &player.discard),
            ];
            for (zone, cards) in piles {
                cards
                    .iter()
                    .for_each(|card| place(state, &mut mindful, card, Card::new(card.face, side, zone)));
            }
        }
        self.rig
            .iter()
            .for_each(|card| place(state, &mut mindful, card, Card::new(card.face, Side::Runner, Zone::Rig)));
        for (server, contents) in (0..).map(Server).zip(&self.servers) {
            let fit = check::room_in_root(&contents.root, server, state.pool());
            let unknowns: u64 =
                contents.root.iter().filter(|card| card.face == Face::UNKNOWN).map(|card| card.count).sum();
            let group = if unknowns > 1 { server.0 + 1 } else { 0 };
            for card in &contents.root {
                place(
                    state,
                    &mut mindful,
                    card,
                    Card { server, fit, group, ..Card::new(card.face, Side::Corp, Zone::Root) },
                );
            }
        }
        for (server, contents) in (0..).map(Server).zip(&self.servers) {
            for card in contents.ice.iter().rev() {
                place(
                    state,
                    &mut mindful,
                    card,
                    Card { server, fit: Fit::ICE, ..Card::new(card.face, Side::Corp, Zone::Ice) },
                );
            }
        }
        mindful
    }

    /// Frames run last in, first out.
    fn queue_preliminaries(&self, state: &mut State) {
        if self.phase == Phase::Opening {
            static OPENING: LazyLock<Effect> = LazyLock::new(opening);
            state.frames.push(Frame::Do(*OPENING, Ctx::NONE));
            state.record(&Happening::new(What::GameBegins, None), 1, |span| span == Span::Turn);
        }
        if state.memory_used() > state.memory_limit() {
            state.frames.push(Frame::FreeMemory);
        }
        for id in state.zone(Zone::Identity).to_vec() {
            let unset = state.chosen(id).is_none() && !state.card(id).is(Flags::FLIPPED);
            // On its owner's turn it will be set again before it matters.
            if let Some(setting) =
                state.def(id).secret_choice.filter(|_| unset && self.turn != state.card(id).owner())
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
    let deal = |side| instructions![shuffle(side), draw(side, 5)];
    let mulligan = |side| may(side, instructions![each(in_hand(side), put(Place::DeckBottom)), deal(side)]);
    instructions![deal(Side::Corp), deal(Side::Runner), mulligan(Side::Corp), mulligan(Side::Runner)]
}

fn tally_faces(cards: &[CardSetup]) -> Vec<(Face, u64)> {
    let mut counts = std::collections::BTreeMap::<Face, u64>::new();
    cards.iter().for_each(|card| *counts.entry(card.face).or_default() += card.count);
    counts.into_iter().collect()
}

/// Cards on the table get a handle each; alike cards in a pile share one.
fn place<'a>(
    state: &mut State,
    mindful: &mut Vec<(CardId, &'a CardSetup)>,
    setup: &'a CardSetup,
    mut card: Card,
) {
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
        mindful.extend((setup.chosen.is_some() || !setup.past.is_empty()).then_some((id, setup)));
        for guest in &setup.hosted {
            let zone = check::guest_zone(guest, def, state.pool());
            place(
                state,
                mindful,
                guest,
                Card { host: id, ..Card::new(guest.face, check::guest_owner(def), zone) },
            );
        }
    }
}
