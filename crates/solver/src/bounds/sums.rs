//! One round's totals of the gauges, added up ability by ability.

use crate::cards::Gauge;
use enumset::EnumSet;

#[derive(Clone, Copy, Default)]
struct Sum {
    lasting: u64,
    /// What actions bring if each is taken as often as it can be, and if all are as good as the best.
    by_actions: u64,
    best: u64,
}

pub struct Sums {
    counted: EnumSet<Gauge>,
    sums: [Sum; Gauge::COUNT],
}

impl Sums {
    pub fn new() -> Sums {
        Sums { counted: EnumSet::empty(), sums: [Sum::default(); Gauge::COUNT] }
    }

    #[inline]
    fn of(&mut self, gauge: Gauge) -> &mut Sum {
        self.counted |= gauge;
        &mut self.sums[gauge as usize]
    }

    #[inline]
    pub fn add(&mut self, gauge: Gauge, amount: u64) {
        let sum = self.of(gauge);
        sum.lasting = sum.lasting.saturating_add(amount);
    }

    /// An action that brings `in_all`, or `with_all_clicks` if it could be taken over and over.
    #[inline]
    pub fn add_action(&mut self, gauge: Gauge, in_all: u64, with_all_clicks: u64) {
        let sum = self.of(gauge);
        (sum.by_actions, sum.best) = (sum.by_actions.saturating_add(in_all), sum.best.max(with_all_clicks));
    }

    /// Gives the totals, and starts again from nothing.
    pub fn drain(&mut self) -> impl Iterator<Item = (Gauge, u64)> {
        std::mem::take(&mut self.counted).into_iter().map(|gauge| {
            let sum = std::mem::take(&mut self.sums[gauge as usize]);
            (gauge, sum.lasting.saturating_add(sum.by_actions.min(sum.best)))
        })
    }
}
