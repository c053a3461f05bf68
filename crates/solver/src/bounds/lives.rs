//! How many times a card can come into play, and so have its abilities afresh.

use super::means::{Means, Source, Standing};
use crate::cards::{Gauge, Occasion, Yield};
use netmate_rules::{Zone, Zones};

impl Means<'_> {
    /// How many more times than once.
    pub fn new_lives(&self, source: &Source) -> u64 {
        let is_revived = source.kind.is_empty() || self.ceilings.conveyance.revives.intersects(source.kind);
        if is_revived { self.total(Gauge::Lives) } else { 0 }
    }

    /// For all its copies together.
    pub fn lives(&self, source: &Source) -> u64 {
        match source.standing {
            Standing::InPlay | Standing::InHand | Standing::InDeck => {
                source.copies.saturating_add(self.new_lives(source))
            }
            Standing::Spent => self.later_lives(source),
            Standing::Lurking => 0,
            Standing::Lingering => 1,
        }
    }

    /// In how many of those `lives` this ability can work.
    #[inline]
    pub fn lives_for(&self, source: &Source, lives: u64, it: &Yield) -> u64 {
        let by_abilities = self.arrivals_by_abilities();
        let arrivals = by_abilities.saturating_add(self.ceilings.actions);
        let is_in_play = matches!(source.standing, Standing::InPlay | Standing::Lingering);
        let lives = match it.occasion {
            Occasion::Played if self.lies_in(source, Zone::Playing | Zone::CorpScore) => {
                self.later_lives(source)
            }
            Occasion::Installed => lives.min(arrivals),
            Occasion::InstalledByAbility => lives.min(by_abilities),
            _ if it.works_in_piles => lives.max(source.copies),
            _ => lives.min(arrivals.saturating_add(if is_in_play { source.copies } else { 0 })),
        };
        if it.is_once_for_all { lives.min(source.copies) } else { lives }
    }

    /// How often it can come back from a score area.
    pub fn reclaims(&self, source: &Source) -> u64 {
        let may_get_there = self.total(Gauge::Gifts).max(self.total(Gauge::Forced)) > 0;
        let is_there = may_get_there || self.lies_in(source, Zone::CorpScore | Zone::RunnerScore);
        if is_there { self.total(Gauge::Reclaims).saturating_add(source.own.returns) } else { 0 }
    }

    fn later_lives(&self, source: &Source) -> u64 {
        self.new_lives(source).saturating_add(self.reclaims(source))
    }

    /// With one that is being installed now.
    fn arrivals_by_abilities(&self) -> u64 {
        let under_way = u64::from(self.bound.remainder.is_some());
        self.total(Gauge::Brings).saturating_add(self.total(Gauge::Plays)).saturating_add(under_way)
    }

    fn lies_in(&self, source: &Source, zones: Zones) -> bool {
        source.card.is_some_and(|id| zones.has(self.bound.state.card(id).zone))
    }
}
