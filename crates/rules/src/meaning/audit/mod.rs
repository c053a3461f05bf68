//! Watches a game, and holds what each word and each ability really touches against its footprint.

mod claims;
mod reads;
mod writes;

use super::{Footprint, Outline, Unit};
use crate::frame::{Frame, RandomUse};
use crate::vocab::*;
use crate::*;
use claims::{Claim, Claims};
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;
use writes::Piece;

/// Checking a read takes many copies of the state, so after so many it is done only once in so many.
const READ_SAMPLE: u32 = 16;

/// A word, or a paid ability that is being used.
#[derive(Clone)]
struct Worker {
    /// Of its first frame.
    depth: usize,
    source: CardId,
    word: Option<Arc<Claim>>,
    ability: Option<Arc<Claim>>,
}

impl Worker {
    fn claims(&self) -> impl Iterator<Item = &Arc<Claim>> {
        self.word.iter().chain(&self.ability)
    }
}

/// A [`Log`] for tests. It can watch one game after another.
#[derive(Clone)]
pub struct Audit {
    claims: Claims,
    /// The innermost is last.
    workers: Vec<Worker>,
    piece: Option<(Worker, Piece)>,
    /// How often the reads of each word or ability have come up, by its number.
    visits: HashMap<u32, u32>,
    pub faults: BTreeSet<String>,
}

impl Default for Audit {
    fn default() -> Audit {
        Audit::of(Claims::new(|effect| effect.outline(), Unit::footprint))
    }
}

impl Audit {
    fn of(claims: Claims) -> Audit {
        Audit { claims, workers: Vec::new(), piece: None, visits: HashMap::new(), faults: BTreeSet::new() }
    }

    /// With other outlines for the words, so that a test can see a false one caught.
    pub fn with_outlines(declared: fn(Effect) -> Outline) -> Audit {
        Audit::of(Claims::new(declared, Unit::footprint))
    }

    /// The same for the footprints of whole abilities.
    pub fn with_footprints(declared: fn(&Unit) -> Footprint) -> Audit {
        Audit::of(Claims::new(|effect| effect.outline(), declared))
    }

    /// Must follow whatever changes the state behind the engine's back, such as a new game.
    pub fn restart(&mut self) {
        (self.workers, self.piece) = (Vec::new(), None);
    }

    /// The words that have been seen at work.
    pub fn seen(&self) -> impl Iterator<Item = Effect> + '_ {
        self.claims.words()
    }

    fn is_due(&mut self, number: u32) -> bool {
        let visits = self.visits.entry(number).or_default();
        *visits += 1;
        *visits <= READ_SAMPLE || visits.is_multiple_of(READ_SAMPLE)
    }

    fn blame(&mut self, claim: &Claim, faults: Vec<String>) {
        self.faults.extend(faults.into_iter().map(|fault| format!("{fault}: {}", claim.name)));
    }

    fn begin_word(&mut self, state: &State, effect: Effect, ctx: Ctx) -> Worker {
        let outer = self.workers.iter().rev().find(|worker| worker.source == ctx.this);
        let inherited = outer.and_then(|worker| worker.ability.clone());
        let ability = self.claims.of_instructions(state, ctx.this, effect).or(inherited);
        let word = Some(self.claims.of_word(effect));
        let worker = Worker { depth: state.frames.len(), source: ctx.this, word, ability };
        self.workers.push(worker.clone());
        worker
    }

    fn begin_piece(&mut self, state: &State) {
        let is_at_work = |worker: &&Worker| {
            !state.frames.get(worker.depth - 1..).is_some_and(|frames| frames.iter().any(is_the_rules))
        };
        self.piece = self.workers.last().filter(is_at_work).map(|worker| (worker.clone(), Piece::new(state)));
    }

    fn begin_use(&mut self, state: &State, source: CardId, index: u8) {
        let ability = self.claims.of_ability(state, source, state.def(source).abilities[usize::from(index)]);
        self.workers.push(Worker { depth: state.frames.len() + 1, source, word: None, ability });
        self.begin_piece(state);
    }

    fn check_reads(&mut self, state: &State, claim: &Claim, ctx: Ctx, value: &dyn Fn(&State) -> key::Key) {
        let allowed = self.claims.all_read_by(claim, state);
        let faults = reads::undeclared(state, allowed, self.claims.recalls(claim, state), ctx, value);
        self.blame(claim, faults);
    }

    /// The abilities that could hear or govern a happening.
    fn check_listeners(&mut self, state: &State, happening: &Happening) {
        let mut found = Vec::new();
        state.each_ability(happening.subject, |_| true, |ability, ctx, _| found.push((ability, ctx)));
        for (ability, ctx) in found {
            let Some(pattern) = reads::pattern(ability).filter(|it| it.what.contains(happening.what)) else {
                continue;
            };
            let Some(claim) = self.claims.of_ability(state, ctx.this, ability) else { continue };
            let Footprint { hears, governs, .. } = &claim.footprint;
            let is_listed =
                hears.iter().chain(governs).any(|it| writes::fits(it, happening, state, ctx.this, true));
            if !is_listed && state.meets(happening, pattern, ctx) {
                self.blame(&claim, vec![format!("heard {:?}", happening.what)]);
            }
            if self.is_due(ability.number()) {
                let named = Ctx { other: happening.through, ..ctx.about(happening.subject) };
                self.check_reads(state, &claim, named, &|state| {
                    reads::of_listener(state, ability, happening, ctx)
                });
            }
        }
    }

    /// Static abilities, static conditions, and what it takes to use or play a card.
    fn check_standing_reads(&mut self, state: &State) {
        let mut found = Vec::new();
        for &id in state.board.through(Zone::Ice).iter().filter(|&&id| state.card(id).is_faceup()) {
            found.extend(state.def(id).abilities.iter().map(|&ability| (ability, Ctx::of(id))));
        }
        found.extend(state.lingering.iter().map(|effect| (effect.ability, effect.ctx)));
        for (ability, ctx) in found {
            if reads::pattern(ability).is_none()
                && self.is_due(ability.number())
                && let Some(claim) = self.claims.of_ability(state, ctx.this, ability)
            {
                self.check_reads(state, &claim, ctx, &|other| reads::of_standing(other, state, ability, ctx));
            }
        }
    }

    fn check_play_condition(&mut self, state: &State, card: CardId) {
        let (def, ctx) = (state.def(card), Ctx::of(card));
        if let Some(claim) = def.play.and_then(|play| self.claims.of_instructions(state, card, play)) {
            self.check_reads(state, &claim, ctx, &|state| reads::of_playing(state, def, ctx));
        }
    }
}

impl Log for Audit {
    fn event(&mut self, state: &State, event: Event) {
        match event {
            Event::Chose { mv, forced, .. } => {
                if !forced {
                    self.check_standing_reads(state);
                }
                match *mv {
                    Move::Play(card) => self.check_play_condition(state, card),
                    Move::Use { card, ability, .. }
                    | Move::Break { card, ability, .. }
                    | Move::BreakAllBut { card, ability, .. } => self.begin_use(state, card, ability),
                    _ => {}
                }
            }
            Event::Happened(happening) => {
                self.check_listeners(state, happening);
                if let Some((worker, mut piece)) = self.piece.take() {
                    piece.note(happening);
                    for claim in worker.claims() {
                        self.blame(claim, writes::undeclared_cause(claim, happening, state, worker.source));
                    }
                    self.piece = Some((worker, piece));
                }
            }
            _ => {}
        }
    }

    fn working(&mut self, state: &State) {
        if let Some((worker, piece)) = self.piece.take() {
            let changes = piece.changes(state, worker.source);
            worker.claims().for_each(|claim| self.blame(claim, changes.undeclared(claim)));
        }
        let depth = state.frames.len();
        self.workers.retain(|worker| worker.depth <= depth);
        match state.frames.last() {
            // Its frame goes under work that is not its own. What it adds is audited when that resolves.
            Some(&Frame::Do(effect, _)) if matches!(*effect, Op::Alongside(_)) => {}
            Some(&Frame::Do(effect, ctx)) => {
                let worker = self.begin_word(state, effect, ctx);
                if self.is_due(effect.number()) {
                    for claim in worker.claims() {
                        self.check_reads(state, claim, ctx, &|state| reads::of_word(state, effect, ctx));
                    }
                }
            }
            Some(
                &(Frame::Picking { effect, ctx, .. }
                | Frame::Random { purpose: RandomUse::Effect(effect, ctx), .. }),
            ) => {
                self.begin_word(state, effect, ctx);
            }
            _ => {}
        }
        self.begin_piece(state);
    }
}

/// A procedure that a word may begin, and that the rules then carry out as for any other cause.
fn is_the_rules(frame: &Frame) -> bool {
    use Frame::*;
    match frame {
        Run
        | BeginRun { .. }
        | Encounter(_)
        | BeginBreach(_)
        | Breach { .. }
        | Access(..)
        | Resolving { .. } => true,
        FinishPlay { .. } | FinishAction { .. } | Resolved(_) | FreeMemory => true,
        Do(effect, _) => matches!(**effect, Op::DifferentAction(_)),
        Perform(happening) => happening.by.is_none(),
        _ => false,
    }
}
