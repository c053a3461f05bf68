//! Which kinds of happening there can be in the part of the game that is looked ahead to, and so
//! which abilities can come into play at all.

use super::Dossier;
use super::dossier::Entry;
use enumset::{EnumSet, enum_set};
use netmate_rules::meaning::{Occurrence, Part, Source};
use netmate_rules::vocab::*;
use netmate_rules::{How, PerSide, Side, State, TurnStep, What, What::*, Zone, Zones};

/// The part of the game that is looked ahead to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    /// The rest of the asker's last turn, which has begun.
    RestOfCorpTurn,
    RestOfRunnerTurn,
    Everything,
}

impl Outlook {
    pub fn of(state: &State) -> Outlook {
        let last =
            state.turn() == state.asker() && state.turns_left() == Some(1) && state.step() > TurnStep::Begin;
        match state.turn() {
            Side::Corp if last => Outlook::RestOfCorpTurn,
            Side::Runner if last => Outlook::RestOfRunnerTurn,
            _ => Outlook::Everything,
        }
    }
}

/// No basic action brings these about, except by way of a run. Any other kind is taken to.
const NOT_BASIC: EnumSet<What> = enum_set!(
    Rezzed
        | Derezzed
        | Used
        | Forfeited
        | Moved
        | Revealed
        | Flipped
        | CountersRemoved
        | CreditsLost
        | ClicksGained
        | ClicksLost
        | TagsTaken
        | BadPublicityTaken
        | BadPublicityRemoved
        | Damage
        | BidsRevealed
        | Bypassed
        | RunStopped
        | SubroutineResolves
);
const END_OF_TURN: EnumSet<What> = enum_set!(ActionPhaseEnds | Discarded | TurnEnds);
/// What a player does who only takes credits.
const IDLING: EnumSet<What> =
    enum_set!(TurnBegins | Drawn | CreditsGained | ActionFinished | ActionPhaseEnds | Discarded | TurnEnds);

const KINDS: usize = EnumSet::<What>::variant_count() as usize;

/// The kinds of happening that one player can bring about, and where their subjects can lie.
#[derive(Clone, Copy)]
struct Doings {
    anywhere: EnumSet<What>,
    in_places: EnumSet<What>,
    places: [Zones; KINDS],
}

struct Possible(PerSide<Doings>);

impl Possible {
    fn none() -> Possible {
        let none = EnumSet::empty();
        Possible(PerSide([Doings { anywhere: none, in_places: none, places: [Zones::NONE; KINDS] }; 2]))
    }

    fn add(&mut self, what: EnumSet<What>, by: Option<Side>, subjects: Zones) {
        for side in Side::BOTH.into_iter().filter(|&side| by.is_none_or(|by| by == side)) {
            let doings = &mut self.0[side];
            let is_theirs = |what: &What| by.or(what.doer()).is_none_or(|doer| doer == side);
            for what in (what - doings.anywhere).iter().filter(is_theirs) {
                let places = &mut doings.places[what as usize];
                *places = *places | subjects;
                *(if *places == Zones::ALL { &mut doings.anywhere } else { &mut doings.in_places }) |= what;
            }
        }
    }

    fn admits(&self, what: EnumSet<What>, by: Option<Side>, subjects: Zones) -> bool {
        let admits = |doings: &Doings| {
            !what.is_disjoint(doings.anywhere) && subjects != Zones::NONE
                || (what & doings.in_places).iter().any(|what| doings.places[what as usize].meets(subjects))
        };
        Side::BOTH.into_iter().any(|side| by.is_none_or(|by| by == side) && admits(&self.0[side]))
    }
}

pub struct Scenario {
    /// Who takes actions of their own choice, and who uses any ability at will.
    acts: PerSide<bool>,
    willing: PerSide<bool>,
    /// The opponent, if they take no basic action but for credits.
    idler: Option<Side>,
    possible: Possible,
    /// Without what cards do only to themselves.
    foreign: Possible,
    strength_is_read: bool,
    makes_no_run: bool,
    /// It is the Corp's last turn, and no ability but an action scores an agenda.
    scoring_ends_with_actions: bool,
    /// Where a card may be kept from being trashed.
    pub sheltered: Zones,
    /// For each card, whether each of its entries can come into play.
    pub live: Vec<Vec<bool>>,
}

/// How much of the game a scenario takes in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Horizon {
    AllTurns,
    RestOfTurn,
    /// Where nothing that follows the last action can win.
    RestOfActions,
    BeforeNextAction,
    AfterLastAction,
    /// The Runner installs cards and plays events, and makes no run.
    Preparing,
}

fn may_score_late(entry: &Entry) -> bool {
    let causes = |what| entry.footprint.causes.iter().any(|it| it.is(what) && it.may_be_by(Side::Corp));
    let is_prompt = entry.is_action() && !entry.footprint.raises.contains(Part::Lingering);
    !is_prompt && (causes(Scored) || causes(Played))
}

impl Scenario {
    /// With `idle`, the asker's opponent takes credits and declines all that they can.
    pub fn new(cards: &[Dossier], asker: Side, horizon: Horizon, idle: bool) -> Scenario {
        let willing = PerSide(Side::BOTH.map(|side| side == asker || !idle));
        let has_turn = |side| horizon == Horizon::AllTurns || side == asker;
        let acts = PerSide(Side::BOTH.map(|side| {
            willing[side]
                && has_turn(side)
                && matches!(horizon, Horizon::AllTurns | Horizon::RestOfTurn | Horizon::RestOfActions)
        }));
        let live = cards.iter().map(|card| vec![false; card.entries.len()]).collect();
        let (possible, foreign) = (Possible::none(), Possible::none());
        let mut scenario = Scenario {
            acts,
            willing,
            idler: Some(asker.other()).filter(|&side| !acts[side]),
            possible,
            foreign,
            strength_is_read: false,
            makes_no_run: horizon == Horizon::Preparing,
            scoring_ends_with_actions: asker == Side::Corp
                && horizon == Horizon::RestOfTurn
                && !cards.iter().flat_map(|card| &card.entries).any(may_score_late),
            sheltered: Zones::NONE,
            live,
        };
        for side in Side::BOTH.into_iter().filter(|&side| has_turn(side)) {
            let own =
                (!NOT_BASIC).iter().filter(|what| what.doer().is_none_or(|doer| doer == side)).collect();
            let kinds = match horizon {
                Horizon::AllTurns if acts[side] => own,
                Horizon::AllTurns => IDLING,
                Horizon::RestOfTurn => own - TurnBegins,
                Horizon::RestOfActions => own - TurnBegins - END_OF_TURN,
                Horizon::BeforeNextAction => own & Scored,
                Horizon::AfterLastAction if side == Side::Runner => END_OF_TURN | ActionFinished,
                Horizon::AfterLastAction => END_OF_TURN,
                Horizon::Preparing => Installed | Played,
            };
            scenario.allow(kinds, Some(side), Zones::ALL, false);
        }
        if willing[Side::Corp] {
            scenario.allow(Rezzed.into(), None, Zone::Root.into(), false);
        }
        while scenario.wake(cards) {}
        scenario
    }

    fn allow(&mut self, what: EnumSet<What>, by: Option<Side>, subjects: Zones, own: bool) {
        self.possible.add(what, by, subjects);
        if !own {
            self.foreign.add(what, by, subjects);
        }
        let mut following: EnumSet<What> = what.iter().flat_map(What::leads_to).collect();
        if !self.willing[Side::Corp] {
            following -= Rezzed;
        }
        self.possible.add(following, None, Zones::ALL);
        self.foreign.add(following, None, Zones::ALL);
    }

    /// Returns whether any more abilities can come into play.
    fn wake(&mut self, cards: &[Dossier]) -> bool {
        let mut any = false;
        for (card, dossier) in cards.iter().enumerate() {
            for (index, entry) in dossier.entries.iter().enumerate() {
                if self.live[card][index] || !self.can_occur(entry, dossier, &self.live[card]) {
                    continue;
                }
                (self.live[card][index], any) = (true, true);
                self.strength_is_read |= entry.footprint.minds.contains(Part::Strength);
                self.sheltered = self.sheltered | entry.shelters();
                for cause in &entry.footprint.causes {
                    self.allow(cause.what, cause.by, cause.subjects.zones, cause.subjects.own);
                }
            }
        }
        any
    }

    pub fn allows(&self, what: impl Into<EnumSet<What>>, by: Option<Side>) -> bool {
        self.possible.admits(what.into(), by, Zones::ALL)
    }

    pub fn allows_like(&self, occurrence: &Occurrence) -> bool {
        self.possible.admits(occurrence.what, occurrence.by, occurrence.subjects.zones)
    }

    pub fn comes_after_all_scoring(&self, on: &Pattern) -> bool {
        self.scoring_ends_with_actions && END_OF_TURN.is_superset(on.what)
    }

    fn is_never_taken(&self, action: &Pattern) -> bool {
        action.how == How::Basic
            && action.by.is_some_and(|by| Some(by) == self.idler)
            && action.what.is_disjoint(IDLING | ClicksSpent)
    }

    fn can_occur(&self, entry: &Entry, card: &Dossier, live: &[bool]) -> bool {
        let scene = &entry.unit.scene;
        let happens = |pattern: &Pattern| {
            // That covers what its own card does, and spares working out the subjects.
            if !self.allows(pattern.what, None) || self.is_never_taken(pattern) {
                return false;
            }
            let subjects = scene.subjects(pattern);
            let siblings = card.entries.iter().zip(live).filter(|sibling| *sibling.1);
            let mut own_doings = siblings.flat_map(|sibling| &sibling.0.footprint.causes);
            let possible = if subjects.own { &self.foreign } else { &self.possible };
            (self.allows(RunBegins, None) || !pattern.given.demands(&|cond| *cond == Cond::DuringRun))
                && (possible.admits(pattern.what, pattern.by, subjects.zones)
                    || own_doings.any(|cause| cause.is(pattern.what)))
        };
        let ability = match entry.unit.source {
            Source::Play => {
                return self.allows(Played, Some(scene.owner))
                    && !(self.makes_no_run && entry.footprint.may_cause(Accessed));
            }
            Source::Subroutine => return self.allows(SubroutineResolves, None),
            Source::Rez => return self.foreign.admits(Rezzed.into(), None, scene.this.zones),
            Source::Frame => return true,
            Source::Ability(ability) => ability,
        };
        if !self.allows(RunBegins, None) && ability.only_if.demands(&|cond| *cond == Cond::DuringRun) {
            return false;
        }
        let (user, encounters) = (ability.user.unwrap_or(scene.owner), self.allows(Encountered, None));
        match &ability.kind {
            Kind::Paid { timing: Timing::Action, .. } => self.acts[user],
            Kind::Paid { timing: Timing::MidAccess, .. } => self.willing[user] && self.allows(Accessed, None),
            Kind::Paid { timing: Timing::Interrupt(on), .. } => self.willing[user] && happens(on),
            Kind::Paid { .. } | Kind::Boost { .. } => self.willing[user],
            Kind::Break(_) | Kind::Weaken { .. } => self.willing[user] && encounters,
            Kind::Triggered { on, .. } | Kind::Interrupt { on, .. } => happens(on),
            Kind::Forbids(deed) | Kind::Costs(deed, _) | Kind::Credits(Some(deed)) => happens(deed),
            Kind::Static { modifier: Modifier::Strength, .. } => encounters || self.strength_is_read,
            _ => true,
        }
    }
}
