//! What the Runner's money allows of the servers' totals, as linear inequalities.
//!
//! They are built backwards along the lines of play, so each is about the rest of a line.

/// More are not kept. Leaving out a condition is always safe.
const MOST_PLANS: usize = 24;

/// The totals, each times its rate, sum to at most `most`.
#[derive(Clone, Debug)]
pub struct Cut {
    /// It counts only the tolls that nothing but the pool can pay.
    pool_only: bool,
    pub rates: Vec<u32>,
    most: u128,
}

impl Cut {
    fn allows(&self, totals: &[u128]) -> bool {
        let terms = self.rates.iter().zip(totals).map(|(&rate, total)| total.saturating_mul(rate.into()));
        terms.fold(0, u128::saturating_add) <= self.most
    }

    /// Whatever tolls are yet charged to both.
    fn implies(&self, other: &Cut) -> bool {
        (other.pool_only || !self.pool_only)
            && self.most <= other.most
            && self.rates.iter().zip(&other.rates).all(|(own, other)| own >= other)
    }
}

/// All that one way of winning needs.
#[derive(Clone, Debug, Default)]
struct Plan(Vec<Cut>);

impl Plan {
    fn add(&mut self, cut: &Cut) {
        if !self.0.iter().any(|own| own.implies(cut)) {
            self.0.retain(|own| !cut.implies(own));
            self.0.push(cut.clone());
        }
    }

    fn implies(&self, other: &Plan) -> bool {
        other.0.iter().all(|cut| self.0.iter().any(|own| own.implies(cut)))
    }
}

/// Totals are bad unless they meet all the cuts of some plan. Those that do may still be bad.
#[derive(Clone, Debug)]
pub struct Cuts(Vec<Plan>);

impl Cuts {
    pub const NOTHING: Cuts = Cuts(Vec::new());

    pub fn anything() -> Cuts {
        Cuts(vec![Plan::default()])
    }

    pub fn ask_nothing(&self) -> bool {
        self.0.iter().any(|plan| plan.0.is_empty())
    }

    pub fn allow(&self, totals: &[u128]) -> bool {
        self.0.iter().any(|plan| plan.0.iter().all(|cut| cut.allows(totals)))
    }

    pub fn all(&self) -> impl Iterator<Item = &Cut> {
        self.0.iter().flat_map(|plan| &plan.0)
    }

    fn of(plans: impl Iterator<Item = Plan>) -> Option<Cuts> {
        let mut kept: Vec<Plan> = Vec::new();
        for plan in plans {
            if !kept.iter().any(|wider| plan.implies(wider)) {
                kept.retain(|narrower| !narrower.implies(&plan));
                kept.push(plan);
            }
        }
        (kept.len() <= MOST_PLANS).then_some(Cuts(kept))
    }

    pub fn or(self, other: Cuts) -> Cuts {
        Cuts::of(self.0.into_iter().chain(other.0)).unwrap_or_else(Cuts::anything)
    }

    pub fn and(self, other: Cuts) -> Cuts {
        let pairs = self.0.iter().flat_map(|own| other.0.iter().map(move |other| (own.clone(), other)));
        let both = pairs.map(|(mut plan, other)| {
            other.0.iter().for_each(|cut| plan.add(cut));
            plan
        });
        Cuts::of(both).unwrap_or(self)
    }

    /// At this point of the line, what has been charged must not exceed what the Runner holds.
    pub fn hold(&mut self, servers: usize, pool: u128, purses: u128) {
        for (pool_only, most) in [(false, pool + purses), (true, pool)] {
            let cut = Cut { pool_only, rates: vec![0; servers], most };
            self.0.iter_mut().for_each(|plan| plan.add(&cut));
        }
    }

    /// At this point the Runner passes a server's toll, having paid only `paid` of its total.
    pub fn charge(&mut self, server: usize, paid: u128, purses_help: bool) {
        let cuts = self.0.iter_mut().flat_map(|plan| &mut plan.0);
        for cut in cuts.filter(|cut| !(cut.pool_only && purses_help)) {
            cut.rates[server] += 1;
            cut.most += paid;
        }
    }

    /// No plan passes a server whose total is `closed` or more.
    pub fn close_at(&mut self, closed: u128) {
        for plan in &mut self.0 {
            for Cut { rates, .. } in plan.0.clone() {
                for server in (0..rates.len()).filter(|&server| rates[server] > 0) {
                    let rates = (0..rates.len()).map(|other| u32::from(other == server)).collect();
                    plan.add(&Cut { pool_only: false, rates, most: closed - 1 });
                }
            }
        }
    }

    /// Drops the plans with a cut that even the totals that suit it best do not meet.
    pub fn drop_hopeless(&mut self, best_for: impl Fn(&Cut) -> Vec<u128>) {
        self.0.retain(|plan| plan.0.iter().all(|cut| cut.allows(&best_for(cut))));
    }
}
