//! Which parts of the rules a card hooks into, so that absent cards cost a game nothing.

use crate::action_kinds::MOST_ACTIONS;
use crate::engine::INTERRUPTIBLE;
use crate::meaning::{Outline, Part, Scene, Source, Unit};
use crate::vocab::*;
use crate::{CardDef, Flags, PerSide, Side, What, Zone};
use enumset::{EnumSet, EnumSetType, enum_set};

/// What players do at will, and so can be made to pay for.
const DEEDS: EnumSet<What> = {
    use What::*;
    enum_set!(
        Installed
            | Played
            | Rezzed
            | Advanced
            | Used
            | Scored
            | Stolen
            | Trashed
            | Drawn
            | Purged
            | TagsRemoved
            | RunBegins
    )
};

#[derive(Debug, Hash, EnumSetType)]
pub enum Uses {
    /// A paid ability for any paid ability window.
    Window,
    Action,
    MidAccess,
    /// Breaks subroutines or changes strength, for a cost.
    Encounter,
    Credits,
    GivesSubtypes,
    GivesSubroutines,
    GivesAbilities,
    Blanks,
    Watches,
    FromHand,
    FromArchives,
    /// Gives a reason to boost a breaker outside an encounter.
    IdleBoosts,
    Recurring,
    /// Raises the cost of installing, or adds one.
    DearerInstalls,
    /// Asks which cards have been accessed, or discarded.
    AccessMarks,
    DiscardMarks,
    /// Asks which Runner cards were installed this turn.
    InstallMarks,
    /// Has an ability that can be used only once in a run.
    RunLimits,
    /// Changes points or memory by more than a fixed number.
    CountedLimits,
    /// Asks which actions are the same.
    ActionKinds,
    /// Reads the counts of other cards.
    OthersHistory,
    /// Asks which ice was encountered last.
    LastIce,
    /// Refers to the cards that met its condition.
    Groups,
    /// Ice that can be rezzed before it is approached.
    EarlyIce,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hooks {
    pub triggers: EnumSet<What>,
    /// Those of them that a card hears in its discard pile.
    pub(crate) discard_triggers: EnumSet<What>,
    pub interrupts: EnumSet<What>,
    /// For a tally, or for "this way".
    pub counted: EnumSet<What>,
    pub bans: EnumSet<What>,
    pub costs: EnumSet<What>,
    pub modifiers: EnumSet<Modifier>,
    pub uses: EnumSet<Uses>,
    /// The uses that are that player's to make: all of the table's, and [`Uses::ActionKinds`].
    pub(crate) by_side: PerSide<EnumSet<Uses>>,
}

/// Works out a card's hooks, and the tallies that it asks about.
pub(crate) fn derive(def: &mut CardDef) {
    let (mut hooks, mut tallies) = (Hooks::default(), Vec::new());
    for unit in def.units() {
        unit.ability().into_iter().for_each(|ability| hooks.note(ability));
        let mut needs_footprint = false;
        let mut note = |outline: &Outline, scene: &Scene| match *outline {
            Outline::Creates(ability, _) => {
                let is_printed_only =
                    ability.cost().is_some() || matches!(ability.kind, Kind::Watch { .. } | Kind::Credits(_));
                assert!(
                    !is_printed_only,
                    "the engine finds this only on a card that has it printed: {ability:?}"
                );
                hooks.note(ability);
            }
            Outline::ThisWay(what, _) => hooks.counted |= what,
            Outline::Recalls(tally, most) => {
                hooks.counted |= tally.pattern.what;
                tallies.push((tally, most));
            }
            Outline::Marks(Flags::THIS_TURN)
                if scene.owner == Side::Runner && scene.tested.may_lie_in(Zone::Rig) =>
            {
                hooks.uses |= Uses::InstallMarks
            }
            Outline::Reads(Part::Actions) => hooks.by_side[scene.owner] |= Uses::ActionKinds,
            Outline::Reads(Part::OthersHistory) => hooks.uses |= Uses::OthersHistory,
            Outline::Reads(Part::LastIce) => hooks.uses |= Uses::LastIce,
            Outline::Reads(Part::Group) => hooks.uses |= Uses::Groups,
            Outline::Marks(Flags::USED_THIS_RUN) => hooks.uses |= Uses::RunLimits,
            Outline::Marks(Flags::ACCESSED) => hooks.uses |= Uses::AccessMarks,
            Outline::Marks(Flags::DISCARDED) => hooks.uses |= Uses::DiscardMarks,
            _ => {}
        };
        unit.outline.walk(&unit.scene, &mut |outline, scene| {
            needs_footprint |= may_bear_on_boosts(outline);
            note(outline, scene);
        });
        if needs_footprint && rewards_idle_boosts(&unit) {
            hooks.uses |= Uses::IdleBoosts;
        }
    }
    let at_large = def.abilities.iter().filter(|ability| ability.scope != Scope::Itself);
    for &ability in at_large.clone() {
        let mut own = Hooks::default();
        own.note(ability);
        own.by_side[ability.user.or(def.printed.side).unwrap_or(Side::Corp)] = own.uses;
        def.table_hooks.merge(&own);
    }
    // What a card gives itself can reach beyond it.
    let is_giver = def.abilities.iter().any(|it| matches!(it.kind, Kind::Gains(_, Gift::Ability(_))));
    if is_giver {
        def.table_hooks.uses |= Uses::GivesAbilities;
    }
    def.has_influence = is_giver || at_large.count() > 0;
    assert!(def.actions().count() <= MOST_ACTIONS, "{} has too many actions to tell apart", def.title);
    if def.rezzes_early {
        hooks.uses |= Uses::EarlyIce;
    }
    if def.recurring.is_some() {
        hooks.uses |= Uses::Recurring;
    }
    (def.hooks, def.tallies) = (hooks, tallies);
}

/// Spares most cards the making of a footprint.
fn may_bear_on_boosts(outline: &Outline) -> bool {
    use Outline::*;
    let hears = |on: &Pattern| !on.what.is_disjoint(What::CreditsSpent | What::Used);
    match outline {
        Waits(on, _) => hears(on),
        Recalls(tally, _) => hears(&tally.pattern),
        Reads(part) | Adds(part, _) | Alters(part) => matches!(part, Part::RunnerPool | Part::LastingBoosts),
        _ => matches!(outline, Anything | ThisWay(..) | Affords(_) | Obliges(_)),
    }
}

/// A boost outside an encounter only wastes credits, unless it lasts, the Runner's own card hears of
/// it, or the Corp's card minds the Runner's pool at a time when no encounter has just let them spend.
fn rewards_idle_boosts(unit: &Unit) -> bool {
    let footprint = unit.footprint();
    footprint.raises.contains(Part::LastingBoosts)
        || match unit.scene.owner {
            Side::Runner => footprint.hears_of(What::CreditsSpent | What::Used),
            Side::Corp => {
                footprint.minds.contains(Part::RunnerPool) && !matches!(unit.source, Source::Subroutine)
            }
        }
}

impl Hooks {
    pub(crate) fn note(&mut self, ability: Ability) {
        match ability.kind {
            Kind::Triggered { on, .. } => self.triggers |= on.what,
            Kind::Interrupt { on, .. } | Kind::Paid { timing: Timing::Interrupt(&on), .. } => {
                assert!(INTERRUPTIBLE.is_superset(on.what), "the engine does not wait before {:?}", on.what);
                self.interrupts |= on.what;
            }
            Kind::Watch { .. } => self.uses |= Uses::Watches,
            Kind::Paid { timing: Timing::Window, .. } => self.uses |= Uses::Window,
            Kind::Paid { timing: Timing::Action, .. } => self.uses |= Uses::Action,
            Kind::Paid { timing: Timing::MidAccess, .. } => self.uses |= Uses::MidAccess,
            Kind::Break(_) | Kind::Boost { .. } | Kind::Weaken { .. } => self.uses |= Uses::Encounter,
            Kind::Static { modifier, shift: Shift::Up(amount) | Shift::Down(amount), .. } => {
                self.modifiers |= modifier;
                let varies = amount.fixed().is_none() || ability.only_if != Cond::Always;
                if varies && matches!(modifier, Modifier::Points | Modifier::Memory | Modifier::CorpGoal) {
                    self.uses |= Uses::CountedLimits;
                }
                if modifier == Modifier::RemoteLimit {
                    self.uses |= Uses::Watches;
                }
            }
            Kind::Forbids(deed) => {
                assert!(
                    (INTERRUPTIBLE | DEEDS | What::Broken | What::CreditsSpent).is_superset(deed.what),
                    "the engine does not ask before {:?}",
                    deed.what
                );
                self.bans |= deed.what;
            }
            Kind::Costs(deed, charge) => {
                let priced = if matches!(charge, Charge::Credits(_)) { DEEDS } else { DEEDS - What::Used };
                assert!(priced.is_superset(deed.what), "the engine charges nothing for {:?}", deed.what);
                self.costs |= deed.what;
                if deed.what.contains(What::Installed)
                    && matches!(charge, Charge::Credits(Shift::Up(_)) | Charge::Also(_) | Charge::ForEach(..))
                {
                    self.uses |= Uses::DearerInstalls;
                }
            }
            Kind::Credits(_) => self.uses |= Uses::Credits,
            Kind::Gains(_, Gift::Subtypes(_)) => self.uses |= Uses::GivesSubtypes,
            Kind::Gains(_, Gift::Subroutines { .. }) => self.uses |= Uses::GivesSubroutines,
            Kind::Gains(_, Gift::Ability(_)) => self.uses |= Uses::GivesAbilities,
            Kind::Blanks(_) => self.uses |= Uses::Blanks,
        }
        match ability.scope {
            Scope::Hand => self.uses |= Uses::FromHand,
            Scope::Archives => match ability.waits_for() {
                Some(on) => self.discard_triggers |= on.what,
                None => self.uses |= Uses::FromArchives,
            },
            _ => {}
        }
    }

    pub fn merge(&mut self, other: &Hooks) {
        self.triggers |= other.triggers;
        self.discard_triggers |= other.discard_triggers;
        self.interrupts |= other.interrupts;
        self.counted |= other.counted;
        self.bans |= other.bans;
        self.costs |= other.costs;
        self.modifiers |= other.modifiers;
        self.uses |= other.uses;
        Side::BOTH.into_iter().for_each(|side| self.by_side[side] |= other.by_side[side]);
    }

    #[inline]
    pub fn hears(&self, what: What) -> bool {
        self.triggers.contains(what)
    }

    #[inline]
    pub fn modifies(&self, modifier: Modifier) -> bool {
        self.modifiers.contains(modifier)
    }

    #[inline]
    pub fn has(&self, uses: Uses) -> bool {
        self.uses.contains(uses)
    }
}
