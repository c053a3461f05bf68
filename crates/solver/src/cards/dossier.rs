//! What is known of a card whatever game it is in.

use super::needs::{self, Needs};
use super::rezzing::RezNeeds;
use super::terms::Gauge;
use enumset::EnumSet;
use netmate_rules::meaning::{Footprint, Outline, Part, Scene, Source, Unit};
use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Face, Types, What, Zone, Zones};
use std::sync::OnceLock;

/// One ability, with its footprint.
pub struct Entry {
    pub unit: Unit,
    pub footprint: Footprint,
    unmet: OnceLock<Needs>,
}

pub struct Dossier {
    pub face: Face,
    pub def: &'static CardDef,
    pub entries: Vec<Entry>,
    pub rez: RezNeeds,
    lingering: OnceLock<Vec<(Ability, Until)>>,
}

impl Dossier {
    pub fn of(face: Face, def: &'static CardDef) -> Dossier {
        let entry = |unit: Unit| Entry { footprint: unit.footprint(), unit, unmet: OnceLock::new() };
        let entries: Vec<Entry> = def.units().into_iter().map(entry).collect();
        let rez =
            if def.is(Types::ASSET | Types::UPGRADE) { RezNeeds::of(&entries) } else { RezNeeds::default() };
        Dossier { face, def, entries, rez, lingering: OnceLock::new() }
    }

    /// The needs that one of its entries does not meet.
    pub fn unmet(&self, entry: &Entry) -> Needs {
        *entry.unmet.get_or_init(|| needs::unmet(self, entry))
    }

    /// The effects that it can leave lingering between actions.
    pub fn lingering(&self) -> &[(Ability, Until)] {
        let leaves_any = || self.entries.iter().any(|entry| entry.footprint.raises.contains(Part::Lingering));
        self.lingering.get_or_init(|| if leaves_any() { self.def.lingering() } else { Vec::new() })
    }

    pub fn lingering_footprints(&self) -> impl Iterator<Item = Footprint> {
        let scene = Scene::of(self.def, Scope::Itself);
        let persistent = self.def.abilities.iter().copied().filter(|ability| ability.persistent);
        let abilities = self.lingering().iter().map(|entry| entry.0).chain(persistent);
        abilities.map(move |ability| Footprint::of(&Outline::Creates(ability, None), &scene))
    }

    /// Of the gauges that only feed others: those that its terms may be read against.
    pub fn gauges_read(&self) -> EnumSet<Gauge> {
        let counters =
            Part::Advancement | Part::Virus | Part::Power | Part::AgendaCounters | Part::HostedBadPublicity;
        let mut read = EnumSet::empty();
        for Entry { footprint, .. } in &self.entries {
            let heeds = |what| footprint.hears_of(what) || footprint.rules_on(what);
            if heeds(What::Damage) || footprint.reads.contains(Part::CoreDamage) {
                read |= Gauge::Hits;
            }
            if heeds(What::Installed) {
                read |= Gauge::Installs;
            }
            if !footprint.reads.is_disjoint(counters) || footprint.minds.contains(Part::HostedCredits) {
                read |= Gauge::OwnCounters | Gauge::OtherCounters;
            }
        }
        read
    }
}

pub const PILES: Zones =
    Zones::of(&[Zone::Hq, Zone::Grip, Zone::Rd, Zone::Stack, Zone::Archives, Zone::Heap]);

impl Entry {
    pub fn kind(&self) -> Option<&'static Kind> {
        self.unit.ability().map(|ability| &ability.get().kind)
    }

    pub fn is_own(&self) -> bool {
        self.unit.ability().is_some_and(|ability| ability.scope == Scope::Itself)
    }

    /// An action can be taken only where its condition says that its card lies.
    pub fn scene_of_use(&self) -> Scene {
        let mut scene = self.unit.scene;
        if let Some(Cond::Is(Which::This, Filter::In(zone))) =
            self.unit.ability().filter(|_| self.is_action()).map(|it| it.only_if)
        {
            scene.this = scene.this.within((*zone).into(), Types::all());
        }
        scene
    }

    /// It is about its own card, and reads nothing but where that lies.
    pub fn is_steady(&self) -> bool {
        self.is_own() && self.footprint.reads.is_empty()
    }

    /// The happenings that it waits for or governs.
    pub fn pattern(&self) -> Option<&'static Pattern> {
        match self.kind()? {
            Kind::Triggered { on, .. } | Kind::Interrupt { on, .. } => Some(on),
            Kind::Paid { timing: Timing::Interrupt(on), .. } => Some(on),
            Kind::Forbids(deed) | Kind::Costs(deed, _) | Kind::Credits(Some(deed)) => Some(deed),
            _ => None,
        }
    }

    /// A player spends clicks on it.
    pub fn is_action(&self) -> bool {
        matches!(self.unit.source, Source::Play)
            || matches!(self.kind(), Some(Kind::Paid { timing: Timing::Action, .. }))
    }

    /// It comes only as its card is scored or stolen.
    pub fn is_for_being_taken(&self) -> bool {
        self.is_own() && self.pattern().is_some_and(|on| (What::Scored | What::Stolen).is_superset(on.what))
    }

    /// It can work although its card is never played, installed or rezzed.
    pub fn works_in_piles(&self) -> bool {
        let Some(ability) = self.unit.ability() else { return false };
        match (ability.scope, self.pattern(), ability.kind) {
            (Scope::Active, ..) => false,
            (Scope::Itself, Some(on), _) => {
                !(What::CountersRemoved | What::Used).is_superset(on.what)
                    && self.unit.scene.subjects(on).may_lie_in(PILES)
            }
            (Scope::Itself, _, Kind::Break(_) | Kind::Static { modifier: Modifier::Strength, .. }) => false,
            _ => true,
        }
    }

    /// The player whose it is need never let anything come of it.
    pub fn is_optional(&self) -> bool {
        let owner = self.unit.scene.owner;
        self.unit.ability().is_some_and(|ability| match ability.reaction() {
            Some(effect) => effect.outline().can_be_declined_by(owner),
            None => {
                ability.user.is_none_or(|user| user == owner)
                    && (ability.cost().is_some() || matches!(ability.kind, Kind::Credits(_)))
            }
        })
    }

    /// Where it may keep a card from being trashed.
    pub fn shelters(&self) -> Zones {
        let footprint = &self.footprint;
        let interrupted = footprint.hears.iter().filter(|_| footprint.writes().contains(Part::Imminent));
        let trashings = interrupted.chain(&footprint.governs).filter(|it| it.is(What::Trashed));
        trashings.fold(Zones::NONE, |zones, it| zones | it.subjects.zones)
    }

    /// Whether it turns on how many such counters its own card has, other than by paying with them.
    pub fn heeds_stock(&self, counters: Part) -> bool {
        self.footprint.minds.contains(counters) || self.footprint.hears_of(What::CountersRemoved)
    }

    /// All that it does is to put counters on its own card.
    pub fn only_loads(&self) -> bool {
        let loads = |effect: Effect| matches!(*effect, Op::Place(Which::This, ..));
        matches!(self.unit.outline, Outline::Places(Which::This, ..))
            || self.unit.ability().and_then(Ability::reaction).is_some_and(loads)
    }
}
