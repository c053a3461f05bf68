//! Which cards the words of an ability can refer to, as far as that is known without a game.

use crate::vocab::*;
use crate::{CardDef, Side, Subtypes, Types, What, Zone, Zones};

/// The most that can be said of some cards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cards {
    pub zones: Zones,
    pub types: Types,
    /// It is the ability's source, and no other card.
    pub own: bool,
}

const CORP_TYPES: Types =
    Types::AGENDA.union(Types::ASSET).union(Types::UPGRADE).union(Types::ICE).union(Types::OPERATION);
const RIG_TYPES: Types = Types::PROGRAM.union(Types::HARDWARE).union(Types::RESOURCE);
const RUNNER_TYPES: Types = RIG_TYPES.union(Types::EVENT);

/// The types of the cards that can lie in each zone.
const TYPES_IN: [(Zones, Types); 8] = {
    use Zone::*;
    [
        (Zones::of(&[Identity]), Types::IDENTITY),
        (Zones::of(&[Playing]), Types::OPERATION.union(Types::EVENT)),
        (Zones::of(&[Rig, Installing]), RIG_TYPES),
        (Zones::of(&[Root]), Types::AGENDA.union(Types::ASSET).union(Types::UPGRADE)),
        (Zones::of(&[Ice]), Types::ICE),
        (Zones::of(&[Hq, Rd, Archives]), CORP_TYPES),
        (Zones::of(&[Grip, Stack, Heap]), RUNNER_TYPES),
        (
            Zones::of(&[CorpScore, RunnerScore, Condition, Stored, SetAside, Removed]),
            CORP_TYPES.union(RUNNER_TYPES),
        ),
    ]
};

fn types_of(side: Side) -> Types {
    [CORP_TYPES, RUNNER_TYPES][side as usize]
}

impl Cards {
    pub const ANY: Cards = Cards { zones: Zones::ALL, types: Types::all(), own: false };
    pub const ON_TABLE: Cards = Cards { zones: Zones::TABLE, ..Cards::ANY };

    fn lying_in(zones: impl Into<Zones>) -> Cards {
        Cards::ANY.within(zones.into(), Types::all())
    }

    /// Each of zone and type says something of the other.
    pub fn within(self, zones: Zones, types: Types) -> Cards {
        let (types, mut narrow) =
            (self.types & types, Cards { zones: Zones::NONE, types: Types::empty(), ..self });
        for (alike, types_there) in TYPES_IN {
            let (zones, there) = (self.zones & zones & alike, types_there & types);
            if zones != Zones::NONE && !there.is_empty() {
                (narrow.zones, narrow.types) = (narrow.zones | zones, narrow.types | there);
            }
        }
        narrow
    }

    /// Where they can lie once they have gone to one of these zones.
    pub fn destinations(self, zones: Zones) -> Zones {
        Cards { zones: Zones::ALL, ..self }.within(zones, Types::all()).zones
    }

    pub fn may_lie_in(self, zones: impl Into<Zones>) -> bool {
        self.zones.meets(zones.into())
    }

    pub fn may_belong_to(self, side: Side) -> bool {
        self.types.intersects(Types::IDENTITY | types_of(side))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Scene {
    /// Of the source.
    pub owner: Side,
    pub this: Cards,
    pub it: Cards,
    pub other: Cards,
    host: Cards,
    /// The card that a filter is testing.
    pub tested: Cards,
    /// The ability is only about its own card, and has yet to name it.
    itself: bool,
}

impl Scene {
    pub(crate) const VAGUE: Scene = Scene {
        owner: Side::Corp,
        this: Cards::ANY,
        it: Cards::ANY,
        other: Cards::ANY,
        host: Cards::ANY,
        tested: Cards::ANY,
        itself: false,
    };

    pub fn of(def: &CardDef, scope: Scope) -> Scene {
        let owner = def.side.unwrap_or(Side::Corp);
        let zones = match scope {
            Scope::Active if def.is(Types::AGENDA) => Zone::CorpScore | Zone::Root,
            Scope::Active => Zone::Identity | Zone::Playing | Zones::INSTALLED,
            Scope::Itself => Zones::ALL,
            Scope::EitherScoreArea => Zone::CorpScore | Zone::RunnerScore,
            Scope::Hand => Zone::hand(owner).into(),
            Scope::Archives => Zone::discard(owner).into(),
        };
        let this = Cards { own: true, ..Cards::ANY }.within(zones, def.kind);
        let host = if def.has(Subtypes::TROJAN) { Cards::lying_in(Zone::Ice) } else { Cards::ANY };
        Scene { owner, this, host, itself: scope == Scope::Itself, ..Scene::VAGUE }
    }

    pub fn about(&self, it: Cards) -> Scene {
        let this = if it.own && self.itself { it } else { self.this };
        Scene { this, it, other: self.it, itself: false, ..*self }
    }

    pub fn arrived(&self, zones: Zones) -> Scene {
        Scene { it: Cards { zones: self.it.destinations(zones), ..self.it }, ..*self }
    }

    /// Where this condition has held. `It` may have moved since, but is still of its type.
    pub fn supposing(&self, cond: &Cond) -> Scene {
        let Cond::Is(Which::It, filter) = cond else { return *self };
        Scene { it: self.it.within(Zones::ALL, self.matching(filter).types), ..*self }
    }

    pub(super) fn testing(&self, tested: Cards) -> Scene {
        Scene { tested, ..*self }
    }

    /// For a lingering effect or a tally, which can be about any card.
    pub fn lingering(&self) -> Scene {
        Scene { itself: false, ..*self }
    }

    /// For an ability that `It` gains.
    pub fn given(&self) -> Scene {
        Scene { this: Cards { own: false, ..self.it }, host: Cards::ANY, itself: false, ..*self }
    }

    pub fn cards(&self, which: Which) -> Cards {
        match which {
            Which::This => self.this,
            Which::It => self.it,
            Which::Other => self.other,
            Which::Host => self.host.within(Zones::INSTALLED, Types::all()),
            Which::Chosen => Cards::lying_in(Zones::INSTALLED),
            Which::CurrentIce => Cards::lying_in(Zone::Ice),
            Which::AccessedCard => Cards::ANY.within(Zones::ACCESSIBLE, CORP_TYPES),
        }
    }

    pub fn matching(&self, filter: &Filter) -> Cards {
        let named = std::cell::Cell::new(Cards::ANY);
        filter.demands(&|part| {
            match *part {
                Filter::Is(card) => named.set(self.cards(card)),
                Filter::CopyOf(card) => named.set(named.get().within(Zones::ALL, self.cards(card).types)),
                Filter::Owner(side) => named.set(named.get().within(Zones::ALL, types_of(side))),
                _ => {}
            }
            false
        });
        named.get().within(filter.zones(), filter.types())
    }

    pub fn applied_to(&self, filter: &Filter) -> Cards {
        if self.itself { self.this } else { self.matching(filter) }
    }

    pub fn subjects(&self, pattern: &Pattern) -> Cards {
        let zones = pattern.what.iter().fold(Zones::NONE, |zones, what| zones | subject_zones(what));
        let leaves = pattern.what.iter().all(What::takes_card_away);
        let zones = zones & pattern.from.filter(|_| leaves).unwrap_or(Zones::ALL);
        let types =
            if (What::Accessed | What::Stolen).is_superset(pattern.what) { CORP_TYPES } else { Types::all() };
        self.applied_to(&pattern.of.unwrap_or(Filter::Any)).within(zones, types)
    }
}

/// Where the subject of such a happening can lie.
fn subject_zones(what: What) -> Zones {
    use What::*;
    match what {
        Installed => Zones::INSTALLED,
        Played => Zone::Playing.into(),
        Rezzed | Derezzed | Advanced => Zone::Root | Zone::Ice,
        Scored => Zone::Root.into(),
        CountersRemoved => Zones::TABLE,
        Accessed | Stolen => Zones::ACCESSIBLE,
        Forfeited => Zone::CorpScore | Zone::RunnerScore,
        Approached | Encountered | Broken | FullyBroken | Bypassed | EncounterEnds | Passed => {
            Zone::Ice.into()
        }
        _ => Zones::ALL,
    }
}
