//! What the tuned searches do on reaching a state: bound it, list its steps and key it.

use crate::bounds::{Bound, Fortune, Prospect};
use crate::cards::{Need, Needs, Outlook, Reach};
use crate::game::{is_askers, is_askers_action};
use crate::prune::{Plies, Pruner};
use crate::shortcuts::Shortcuts;
use netmate_rules::key::Key;
use netmate_rules::{Move, Prompt, Servers, Side, State, Status, Step, TurnStep, Uses, Zone, Zones};

/// No limit on the asker's actions.
pub const ANY_ACTIONS: u16 = u16::MAX;

/// What holds for a node and is handed down to its children.
#[derive(Clone, Copy)]
pub struct Limits {
    pub reach: Reach,
    /// How many more actions the asker may take.
    pub actions: u16,
    /// In whose turn the reach was last worked out.
    surveyed: Option<Side>,
    /// Where a run of the action in hand can be of use.
    targets: Servers,
    /// The reach has been worked out again since that action's run began.
    is_in_run: bool,
    /// It has been worked out for this very state.
    is_fresh: bool,
    /// A parry has been looked for in this turn of the opponent's.
    pub is_contested: bool,
    /// Whether the search has a use for what is near, which takes long to work out.
    pub defers: bool,
    /// The needs that are not met by what can come into play before the asker's next action. At
    /// an action the second is for one that takes a card from hand.
    near: [Needs; 2],
}

/// Those that the guards on the Runner's own moves turn on.
const WORTH_DEFERRING: Needs = enumset::enum_set!(
    Need::RunnerWealthIsHarmless
        | Need::ThePoorGetThrough
        | Need::SourcesAreAlike
        | Need::SpendingIsUnrewarded
        | Need::PayingIsUnrecorded
        | Need::BoostsEndWithTheEncounter
        | Need::BoostsOnlyCost
        | Need::ProgramsAreUncounted
);

/// How a node treats other threads: it may mark itself as taken, and give way if it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharing {
    Alone,
    Mark,
    GiveWay,
}

/// Where the bounds apply: between actions, or as the turn is wound up.
pub fn is_quiet(state: &State) -> bool {
    matches!(state.status(), Status::Decision(_))
        && match state.prompt() {
            Prompt::Action => true,
            Prompt::Window { .. } => {
                state.is_between_actions()
                    && (state.step() != TurnStep::Action || state.clicks(state.turn()) == 0)
            }
            Prompt::Discard => true,
            _ => false,
        }
}

impl Limits {
    pub fn new(states: &[State], pruner: &Pruner, actions: u16) -> Limits {
        Limits {
            reach: Reach::of_all(states, &pruner.knowledge),
            actions,
            surveyed: None,
            targets: Servers::ANY,
            is_in_run: false,
            is_fresh: false,
            is_contested: false,
            defers: false,
            near: [Needs::all(); 2],
        }
    }

    pub fn near(self) -> Needs {
        self.near[0] & self.reach.unmet
    }

    /// With whatever the action that is about to be chosen takes from hand.
    pub fn with_hand(self) -> Limits {
        Limits { near: [self.near[1]; 2], ..self }
    }

    /// After that action.
    pub fn having_taken(self, step: &Step) -> Limits {
        match step {
            Step::Move(Move::Run(_) | Move::Credit | Move::Draw | Move::RemoveTag | Move::Use { .. }) => {
                Limits { near: [self.near[0]; 2], ..self }
            }
            _ => self.with_hand(),
        }
    }

    pub fn is_deferring(self) -> bool {
        !(self.reach.unmet - self.near[0]).is_disjoint(WORTH_DEFERRING)
    }

    /// For the children of this state; `None` if it needs an action that the asker may not take.
    pub fn after(self, state: &State) -> Option<Limits> {
        match self.actions {
            ANY_ACTIONS => Some(self),
            actions if is_askers_action(state) => Some(Limits { actions: actions.checked_sub(1)?, ..self }),
            _ => Some(self),
        }
    }
}

impl Pruner {
    /// For the use of that shortcut.
    pub fn bound<'a>(
        &'a self,
        shortcut: Shortcuts,
        state: &'a State,
        limits: Limits,
        fortune: Fortune,
    ) -> Bound<'a> {
        Bound {
            state,
            view: self.knowledge.under(limits.reach.outlook),
            outlook: limits.reach.outlook,
            is_blind: self.unguarded.contains(shortcut),
            fortune,
            actions: limits.actions,
            wasted: 0,
            installed: None,
            remainder: None,
        }
    }

    /// At the asker's action: brings the reach up to date, as `survey` would.
    pub fn renew(&self, state: &State, limits: &mut Limits) {
        (limits.reach, limits.surveyed, limits.is_fresh) =
            (Reach::of(state, &self.knowledge), Some(state.turn()), true);
    }

    /// The steps worth trying, or `None` if the bounds show that the asker cannot win. Brings the
    /// reach up to date where it can.
    pub fn survey(&self, state: &State, limits: &mut Limits, fortune: Fortune) -> Option<Plies> {
        let fortune = if self.unguarded.contains(Shortcuts::BAD_LUCK) { Fortune::Bad } else { fortune };
        let bound = |limits: &Limits| self.bound(Shortcuts::BOUNDS, state, *limits, fortune);
        let is_fresh = std::mem::take(&mut limits.is_fresh);
        if !is_quiet(state) {
            // With the click spent, fewer cards can still be played.
            if state.run().is_some() && !limits.is_in_run && limits.reach.outlook == Outlook::RestOfRunnerTurn
            {
                let now = Reach::of(state, &self.knowledge);
                if now.outlook == limits.reach.outlook {
                    limits.reach.unmet &= now.unmet;
                }
                limits.is_in_run = true;
            }
            let mut plies = self.plies(state, limits.reach);
            if plies.list.len() > 1 && self.is_hopeless_midway(state, *limits, fortune) {
                return None;
            }
            if limits.targets != Servers::ANY && state.run().is_none() {
                plies.list.retain(|ply| !matches!(ply.step, Step::Move(Move::Run(server)) if !bound(limits).is_worth_running(server, limits.targets)));
            }
            return Some(plies);
        }
        (limits.targets, limits.is_in_run) = (Servers::ANY, false);
        // While the opponent plays, the asker's reach and prospects hardly change.
        if state.turn() != state.asker() && limits.surveyed == Some(state.turn()) {
            return Some(self.plies(state, limits.reach));
        }
        // A script can keep the opponent from doing nothing, and chance from being bad.
        let applies = self.uses(Shortcuts::BOUNDS) && !self.is_scripted(state);
        let outlook = Outlook::of(state);
        let has_acted = match outlook {
            Outlook::RestOfRunnerTurn => state.clicks(Side::Runner) == 0,
            // Until then the Corp may still score.
            Outlook::RestOfCorpTurn => matches!(state.prompt(), Prompt::Discard),
            Outlook::Everything => false,
        };
        if applies && has_acted && self.knowledge.under(outlook).prospectus.ends_with_last_action {
            return None;
        }
        if !is_fresh {
            (limits.reach, limits.surveyed) = (Reach::of(state, &self.knowledge), Some(state.turn()));
        }
        let bound = bound(limits);
        let prospect = if applies { bound.prospect() } else { Prospect::Open };
        if prospect == Prospect::Hopeless {
            return None;
        }
        if is_askers_action(state) || limits.near[0] == Needs::all() && state.is_between_actions() {
            let is_taken = |card| match prospect {
                _ if !is_askers_action(state) => false,
                Prospect::Tight(targets) => bound.is_productive(&Move::Play(card), targets),
                _ => true,
            };
            let is_worth_it = limits.defers
                && state.asker() == Side::Runner
                && !limits.reach.meets(WORTH_DEFERRING)
                && !self.is_scripted(state);
            let near = is_worth_it.then(|| limits.reach.near(state, &self.knowledge, is_taken));
            limits.near = near.unwrap_or([limits.reach.unmet; 2]);
        }
        let mut plies = self.plies(state, limits.reach);
        match prospect {
            Prospect::Tight(targets) if is_askers_action(state) => {
                plies.list.retain(|ply| {
                    ply.step.as_move().is_some_and(|action| bound.is_productive(action, targets))
                });
                limits.targets = targets;
            }
            Prospect::Pressing(targets) => {
                // A card's installations follow each other, and are all judged alike.
                let mut last_card = None;
                plies.list.retain(|ply| match (ply.step.as_move(), last_card) {
                    (Some(&Move::Install { card, .. }), Some((last, is_kept))) if card == last => is_kept,
                    (Some(action), _) => {
                        let is_kept = !bound.is_dull(action, targets);
                        last_card = action
                            .subject()
                            .filter(|_| matches!(action, Move::Install { .. }))
                            .zip(Some(is_kept));
                        is_kept
                    }
                    (None, _) => true,
                })
            }
            _ => {}
        }
        Some(plies)
    }

    /// One choice in an ability can have thousands of outcomes, which the bounds would refute one by one.
    fn is_hopeless_midway(&self, state: &State, limits: Limits, fortune: Fortune) -> bool {
        self.uses(Shortcuts::BOUNDS | Shortcuts::MIDWAY)
            && is_askers(state)
            && state.run().is_none()
            && matches!(state.prompt(), Prompt::Effect(..) | Prompt::LikeCards(_))
            && !self.is_scripted(state)
            && self.bound(Shortcuts::MIDWAY, state, limits, fortune).midway(|bound| bound.is_hopeless())
                == Some(true)
    }

    /// A discard pile that no card in reach asks about, and that will not be breached, is left out.
    pub fn key(&self, state: &State, reach: Reach, without_pool: Option<Side>) -> Key {
        if let Some(reach) = self.guarded(Shortcuts::SYMMETRY, reach).filter(|_| !self.is_scripted(state)) {
            let heap = reach.meets(Need::HeapIsUnread);
            let archives = reach.outlook == Outlook::RestOfCorpTurn
                && reach.meets(Need::ArchivesIsUnread | Need::NoRunsAreMade)
                && !state.hooks().has(Uses::FromArchives);
            let pile = |unread: bool, zone: Zone| if unread { zone.into() } else { Zones::NONE };
            let ignored = pile(heap, Zone::Heap) | pile(archives, Zone::Archives);
            return state.symmetric_key_ignoring(without_pool, ignored);
        }
        let mut state = state.clone();
        without_pool.into_iter().for_each(|side| state.set_credits(side, 0));
        self.exact_key(&state)
    }

    pub fn exact_key(&self, state: &State) -> Key {
        Key::of((state.exact_key(), self.is_scripted(state).then_some(self.scripts)))
    }
}
