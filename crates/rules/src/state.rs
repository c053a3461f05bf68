//! One moment of a game, and what can be read off it.

use crate::board::{Board, copy_into};
use crate::frame::{Frame, Lingering, Pending, RandomUse};
use crate::groups::Member;
use crate::history::{History, Kept};
use crate::vocab::{Ability, Modifier};
use crate::*;
use smallvec::SmallVec;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Victory {
    Points,
    Flatline,
    EmptyDeck,
    /// A card says so.
    Ability,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    Won(Side, Victory),
    Drawn,
    /// The asker's last turn has ended.
    OutOfTurns,
    /// A number or the count of cards outgrew the engine, so nothing is known of this line.
    TooLarge,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    Decision(Side),
    Chance,
    Over(Outcome),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Player {
    pub clicks: u64,
    pub credits: u64,
    /// Points from cards that the position does not name.
    pub points: i64,
    pub next_clicks: i64,
}

/// The lists that a game is set up with.
#[derive(Clone, Default)]
pub(crate) struct Fixed {
    pub unseen: PerSide<Vec<(Face, u64)>>,
    pub tallies: Vec<Kept>,
    /// Of every card that is, or could be, in the game.
    pub faces: Vec<Face>,
}

/// What no move changes, or only speeds things up. It takes no part in comparing states.
#[derive(Clone)]
pub(crate) struct Game {
    pub pool: &'static Pool,
    pub asker: Side,
    pub points_to_win: i64,
    /// Of every card that is, or could be, in the game.
    pub hooks: Hooks,
    /// Of the `influences`. No other card has active abilities, so most searches for one can stop here.
    pub table_hooks: Hooks,
    /// At least those of all that can apply to a card but its own abilities: influences, lingering
    /// effects and gifts.
    pub live_hooks: Hooks,
    /// The faceup cards on the table whose abilities reach beyond themselves, in the board's order.
    pub influences: SmallVec<[(CardId, &'static CardDef); 16]>,
    pub has_unseen: bool,
    /// If not, no card has [`Flags::ALERTED`].
    pub may_have_alerts: bool,
    pub fixed: Arc<Fixed>,
}

impl PartialEq for Game {
    fn eq(&self, _: &Game) -> bool {
        true
    }
}

impl Eq for Game {}

impl Hash for Game {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl std::fmt::Debug for Game {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "the {} asks", self.asker)
    }
}

/// The game as the asker may know it: a card is `?` until a rule needs its face.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    pub(crate) game: Game,
    pub(crate) board: Board,
    pub(crate) players: PerSide<Player>,
    pub(crate) tags: u64,
    pub(crate) core_damage: u64,
    pub(crate) bad_publicity: u64,
    pub(crate) turn: Side,
    pub(crate) step: TurnStep,
    /// The asker's turns, this one included if it is theirs.
    pub(crate) turns_left: Option<u32>,
    pub(crate) history: History,
    pub(crate) run: Option<Run>,
    /// The innermost is last.
    pub(crate) encounters: SmallVec<[Encounter; 1]>,
    /// For the next breach of HQ, and of R&D.
    pub(crate) extra_accesses: [u64; 2],
    pub(crate) accessing: CardId,
    pub(crate) mark: Option<Server>,
    /// Sorted.
    pub(crate) remembered: SmallVec<[(CardId, Chosen); 1]>,
    /// Sorted.
    pub(crate) groups: Vec<Member>,
    pub(crate) frames: Vec<Frame>,
    pub(crate) pending: SmallVec<[Pending; 3]>,
    pub(crate) lingering: SmallVec<[Lingering; 3]>,
    /// How many of each entry of `unseen` have been dealt. Sorted.
    pub(crate) dealt: SmallVec<[(Side, Face, u64); 6]>,
    /// While above 0, things are happening at once, so no one sees an order in them.
    pub(crate) together: u16,
    pub(crate) checkpoint_due: bool,
    pub(crate) status: Status,
    pub(crate) bookmark: u16,
}

impl State {
    /// Like `clone_from`, but copies only the part of each list that is in use.
    pub fn copy_from(&mut self, source: &State) {
        let State {
            game,
            board,
            players,
            tags,
            core_damage,
            bad_publicity,
            turn,
            step,
            turns_left,
            history,
            run,
            encounters,
            extra_accesses,
            accessing,
            mark,
            remembered,
            groups,
            frames,
            pending,
            lingering,
            dealt,
            together,
            checkpoint_due,
            status,
            bookmark,
        } = source;
        if !Arc::ptr_eq(&self.game.fixed, &game.fixed) {
            self.game.fixed = game.fixed.clone();
        }
        (self.game.pool, self.game.asker) = (game.pool, game.asker);
        (self.game.points_to_win, self.game.hooks) = (game.points_to_win, game.hooks);
        (self.game.table_hooks, self.game.has_unseen) = (game.table_hooks, game.has_unseen);
        (self.game.live_hooks, self.game.may_have_alerts) = (game.live_hooks, game.may_have_alerts);
        copy_into(&mut self.game.influences, &game.influences);
        self.board.clone_from(board);
        (self.players, self.tags, self.core_damage, self.bad_publicity) =
            (*players, *tags, *core_damage, *bad_publicity);
        (self.turn, self.step, self.turns_left, self.mark) = (*turn, *step, *turns_left, *mark);
        (self.accessing, self.together, self.checkpoint_due) = (*accessing, *together, *checkpoint_due);
        (self.status, self.bookmark) = (*status, *bookmark);
        (self.run, self.extra_accesses) = (*run, *extra_accesses);
        self.encounters.clear();
        encounters.iter().for_each(|encounter| self.encounters.push(encounter.clone()));
        copy_into(&mut self.history, history);
        copy_into(&mut self.remembered, remembered);
        self.groups.clone_from(groups);
        self.frames.clone_from(frames);
        copy_into(&mut self.pending, pending);
        copy_into(&mut self.lingering, lingering);
        copy_into(&mut self.dealt, dealt);
    }

    pub fn status(&self) -> Status {
        self.status
    }

    pub fn pool(&self) -> &'static Pool {
        self.game.pool
    }

    pub fn asker(&self) -> Side {
        self.game.asker
    }

    pub fn points_to_win(&self) -> i64 {
        self.game.points_to_win
    }

    /// The points that this player needs, after what cards do to that.
    pub fn goal(&self, side: Side) -> i64 {
        let change = if side == Side::Corp { self.modifier(Modifier::CorpGoal, CardId::NONE) } else { 0 };
        self.game.points_to_win.saturating_add(change)
    }

    pub fn hooks(&self) -> &Hooks {
        &self.game.hooks
    }

    pub fn turn(&self) -> Side {
        self.turn
    }

    pub fn step(&self) -> TurnStep {
        self.step
    }

    pub(crate) fn is_action_phase(&self, side: Side) -> bool {
        self.turn == side && matches!(self.step, TurnStep::Action | TurnStep::ActionFinished)
    }

    pub fn turns_left(&self) -> Option<u32> {
        self.turns_left
    }

    pub fn clicks(&self, side: Side) -> u64 {
        self.players[side].clicks
    }

    /// The change to the clicks that the player is allotted next turn.
    pub fn next_clicks(&self, side: Side) -> i64 {
        self.players[side].next_clicks
    }

    pub fn credits(&self, side: Side) -> u64 {
        self.players[side].credits
    }

    pub fn tags(&self) -> u64 {
        self.tags
    }

    pub fn core_damage(&self) -> u64 {
        self.core_damage
    }

    pub fn bad_publicity(&self) -> u64 {
        self.bad_publicity
    }

    pub fn mark(&self) -> Option<Server> {
        self.mark
    }

    /// The run in progress.
    pub fn run(&self) -> Option<&Run> {
        self.run.as_ref().filter(|run| run.step != RunStep::Over)
    }

    pub fn encounter(&self) -> Option<&Encounter> {
        self.encounters.last().filter(|encounter| !encounter.over)
    }

    /// The ice in the Runner's position.
    pub fn current_ice(&self) -> Option<CardId> {
        let run = self.run.as_ref().filter(|run| !run.vacant)?;
        self.ice(run.server).get(usize::from(run.position?)).copied()
    }

    pub fn accessing(&self) -> Option<CardId> {
        self.accessing.get()
    }

    /// Whether nothing is in progress but the turn and perhaps its own paid ability window.
    pub fn is_between_actions(&self) -> bool {
        matches!(self.frames[..], [] | [Frame::Window(_)])
    }

    /// The lingering effects, with their sources.
    pub fn lingering(&self) -> impl Iterator<Item = (Ability, CardId)> + '_ {
        self.lingering.iter().map(|effect| (effect.ability, effect.ctx.this))
    }

    /// The cards whose abilities are resolving, waiting to, or lingering, wherever they now lie.
    pub fn cards_at_work(&self) -> impl Iterator<Item = CardId> + '_ {
        let resolving = self.frames.iter().filter_map(|frame| match frame {
            Frame::Do(_, ctx)
            | Frame::Next(_, ctx)
            | Frame::ThisWay { ctx, .. }
            | Frame::BeginRun { ctx, .. }
            | Frame::Repeat { ctx, .. }
            | Frame::Modes { ctx, .. }
            | Frame::Picking { ctx, .. }
            | Frame::Random { purpose: RandomUse::Effect(_, ctx), .. }
            | Frame::Trace { ctx, .. }
            | Frame::TraceResult { ctx, .. }
            | Frame::Psi { ctx, .. }
            | Frame::PsiResult { ctx, .. }
            | Frame::PayToRez { then: Some((_, ctx)), .. } => Some(ctx.this),
            Frame::ClearLikeCards(installation)
            | Frame::Divide(installation)
            | Frame::Install { installation, .. } => Some(installation.ctx.this),
            _ => None,
        });
        let waiting = self.pending.iter().map(|pending| pending.ctx.this);
        resolving.chain(waiting).chain(self.lingering().map(|(_, card)| card)).filter(|card| card.is_some())
    }

    pub fn card(&self, id: CardId) -> &Card {
        &self.board[id]
    }

    pub fn def(&self, id: CardId) -> &'static CardDef {
        self.game.pool.def(self.board[id].face)
    }

    pub fn zone(&self, zone: Zone) -> &[CardId] {
        self.board.zone(zone)
    }

    /// Every handle, zone after zone.
    pub fn cards(&self) -> &[CardId] {
        self.board.through(Zone::Removed)
    }

    /// How many cards a zone holds, alike ones counted.
    pub fn size(&self, zone: Zone) -> u64 {
        self.board.size(zone)
    }

    pub fn copies(&self, id: CardId) -> u64 {
        self.board.copies(id)
    }

    pub fn counter(&self, id: CardId, counter: Counter) -> u64 {
        self.board.counter(id, counter)
    }

    /// Innermost first.
    #[inline]
    pub fn ice(&self, server: Server) -> &[CardId] {
        self.board.in_server(Zone::Ice, server)
    }

    #[inline]
    pub fn root(&self, server: Server) -> &[CardId] {
        self.board.in_server(Zone::Root, server)
    }

    pub fn conditions_on(&self, host: CardId) -> &[CardId] {
        self.board.conditions_on(host)
    }

    /// Everything hosted directly on a card.
    pub fn guests(&self, host: CardId) -> impl Iterator<Item = CardId> + '_ {
        let others = self.zone(Zone::Rig).iter().chain(self.zone(Zone::Stored));
        let others = others.filter(move |&&id| self.board[id].host == host);
        self.conditions_on(host).iter().chain(others).copied()
    }

    pub fn identity(&self, side: Side) -> Option<CardId> {
        self.zone(Zone::Identity).iter().copied().find(|&id| self.board[id].owner() == side)
    }

    /// The centrals, then the remotes that exist, in order.
    pub fn servers(&self) -> SmallVec<[Server; 12]> {
        self.board.servers().collect()
    }

    #[inline]
    pub fn server_exists(&self, server: Server) -> bool {
        !server.is_remote() || self.board.has_server(server)
    }

    /// The number that the next new remote gets.
    pub fn new_remote(&self) -> Server {
        let highest = self.board.servers().next_back().max(self.run().map(|run| run.server));
        Server(highest.unwrap_or(Server::ARCHIVES).0 + 1)
    }

    /// The server that a card or its host is in. A card that was scored, stolen or trashed still
    /// gives the server that it left, which is what abilities ask, until it is accessed.
    pub fn server_of(&self, id: CardId) -> Option<Server> {
        let card = &self.board[id];
        match card.host.get() {
            Some(host) => self.server_of(host),
            None if card.owner() == Side::Runner => None,
            None => match card.zone {
                Zone::Identity | Zone::SetAside => None,
                Zone::Hq => Some(Server::HQ),
                Zone::Rd => Some(Server::RD),
                Zone::Archives if self.accessing == id => Some(Server::ARCHIVES),
                _ => Some(card.server),
            },
        }
    }

    /// A copy that shares no memory with this one, for another thread.
    pub fn unshared(&self) -> State {
        let mut copy = self.clone();
        copy.board.forget_keys();
        copy.game.fixed = Arc::new(Fixed::clone(&self.game.fixed));
        copy
    }
}
