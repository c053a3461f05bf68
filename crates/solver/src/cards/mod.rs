//! What the search needs to know of each card, worked out from the card's data alone.

mod occasions;
mod potential;
mod purse;
mod reach;
mod rezzing;
mod traits;

pub use occasions::Outlook;
pub use potential::{Potential, UNBOUNDED};
pub use purse::Purse;
pub use reach::Reach;
pub use rezzing::{Moments, RezNeeds};
pub use traits::Traits;

use netmate_rules::vocab::{Amount, Cond, Effect, Modifier, Op, Resource, Stat};
use netmate_rules::{CardDef, Face, Pool, Side, State, Types};

pub struct Profile {
    traits: [Traits; Outlook::ALL.len()],
    /// Without what scoring or stealing it does.
    lasting: [Traits; Outlook::ALL.len()],
    /// In a last turn: the clicks that it takes, from hand, before it can make a difference.
    pub clicks_to_matter: u64,
    /// It can be played only while the Runner is tagged.
    pub needs_tag: bool,
    /// Those of its abilities that work when it is accessed in a pile.
    piled: Traits,
    potential: [Potential; Outlook::ALL.len()],
    /// Whether it has no potential at all.
    inert: [bool; Outlook::ALL.len()],
    /// What scoring it adds.
    when_scored: [Potential; Outlook::ALL.len()],
    pub rez: RezNeeds,
}

impl Profile {
    fn of(def: &CardDef, cheap_doubles: bool) -> Profile {
        let units = occasions::units(def);
        let within = |outlook: Outlook| units.iter().filter(move |unit| outlook.covers(unit));
        let piled = units.iter().filter(|unit| unit.works_in_piles());
        let potential = Outlook::ALL.map(|outlook| {
            within(outlook)
                .filter(|unit| !unit.is_when_scored())
                .map(|unit| Potential::of(def, unit, outlook, cheap_doubles))
                .sum()
        });
        Profile {
            traits: Outlook::ALL.map(|outlook| within(outlook).map(|unit| traits::of(def, unit)).collect()),
            lasting: Outlook::ALL.map(|outlook| {
                within(outlook)
                    .filter(|unit| !unit.is_when_scored())
                    .map(|unit| traits::of(def, unit))
                    .collect()
            }),
            needs_tag: needs_tag(def),
            clicks_to_matter: clicks_to_matter(def, &units),
            piled: piled.map(|unit| traits::of(def, unit)).collect(),
            inert: potential.map(|potential| potential == Potential::default()),
            potential,
            when_scored: Outlook::ALL.map(|outlook| {
                within(outlook)
                    .filter(|unit| unit.is_when_scored())
                    .map(|unit| Potential::of(def, unit, outlook, cheap_doubles))
                    .sum()
            }),
            rez: RezNeeds::of(def),
        }
    }

    pub fn traits(&self, outlook: Outlook) -> Traits {
        self.traits[outlook as usize]
    }

    pub fn is_inert(&self, outlook: Outlook) -> bool {
        self.inert[outlook as usize]
    }

    fn lasting(&self, outlook: Outlook) -> Traits {
        self.lasting[outlook as usize]
    }

    pub fn when_scored(&self, outlook: Outlook) -> &Potential {
        &self.when_scored[outlook as usize]
    }

    pub fn potential(&self, outlook: Outlook) -> &Potential {
        &self.potential[outlook as usize]
    }
}

fn needs_tag(def: &CardDef) -> bool {
    let spends_tag = |deed: Effect| matches!(*deed, Op::Lose(Resource::Tags, Amount::Fixed(1..)));
    let tagged = |cond: &Cond| matches!(cond, Cond::AtLeast([Amount::Stat(Stat::Tags), Amount::Fixed(1..)]));
    def.extra_play_cost.and_then(|cost| cost.deed).is_some_and(spends_tag)
        || def.play_only_if.as_ref().is_some_and(tagged)
}

/// The Runner wins only by a run, so a card that makes none needs a click for one after it.
fn clicks_to_matter(def: &CardDef, units: &[occasions::Unit]) -> u64 {
    let raids = |unit: &occasions::Unit| Potential::of(def, unit, Outlook::Everything, false).raids;
    match def.side {
        Some(Side::Runner) if def.is(Types::EVENT) => {
            1 + def.extra_play_cost.map_or(0, |cost| cost.clicks) + u64::from(!units.iter().any(raids))
        }
        Some(Side::Runner) => 2,
        _ => 1,
    }
}

/// The profiles of the cards of one game.
pub struct Profiles {
    pub pool: &'static Pool,
    index: Vec<u16>,
    profiles: Vec<Profile>,
}

impl Profiles {
    pub fn new(state: &State) -> Profiles {
        let pool = state.pool();
        let cheap_doubles = state.hooks().modifies(Modifier::PlayClickDiscount);
        let mut all = Profiles { pool, index: vec![u16::MAX; pool.face_count()], profiles: Vec::new() };
        let unseen = Side::BOTH.into_iter().flat_map(|side| state.unseen(side)).map(|entry| entry.0);
        for face in state.cards().iter().map(|&id| state.card(id).face).chain(unseen).chain([Face::TOLL]) {
            let slot = &mut all.index[usize::from(face.0)];
            if *slot == u16::MAX {
                *slot = all.profiles.len() as u16;
                all.profiles.push(Profile::of(pool.def(face), cheap_doubles));
            }
        }
        all
    }
}

impl std::ops::Index<Face> for Profiles {
    type Output = Profile;
    fn index(&self, face: Face) -> &Profile {
        &self.profiles[usize::from(self.index[usize::from(face.0)])]
    }
}
