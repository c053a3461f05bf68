//! Reads amounts, conditions and filters off a state.

use crate::vocab::*;
use crate::*;

/// What an ability's words refer to while it resolves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ctx {
    pub this: CardId,
    pub it: CardId,
    pub other: CardId,
    pub n: u64,
}

impl Ctx {
    pub const NONE: Ctx = Ctx::of(CardId::NONE);

    pub const fn of(this: CardId) -> Ctx {
        Ctx { this, it: CardId::NONE, other: CardId::NONE, n: 0 }
    }

    pub fn about(self, it: CardId) -> Ctx {
        Ctx { it, other: self.it, ..self }
    }

    pub fn noting(self, n: u64) -> Ctx {
        Ctx { n, ..self }
    }
}

impl State {
    pub fn which(&self, which: Which, ctx: Ctx) -> Option<CardId> {
        match which {
            Which::This => ctx.this.get(),
            Which::It => ctx.it.get(),
            Which::Other => ctx.other.get(),
            Which::Host => self.board[ctx.this.get()?].host.get(),
            Which::CurrentIce => self.current_ice(),
            Which::AccessedCard => self.accessing(),
        }
    }

    /// Saturates; whatever stores the result checks its size.
    pub fn amount(&self, amount: Amount, ctx: Ctx) -> u64 {
        let of = |which, read: &dyn Fn(CardId) -> u64| self.which(which, ctx).map_or(0, read);
        let both = |pair: &[Amount; 2], join: fn(u64, u64) -> u64| {
            join(self.amount(pair[0], ctx), self.amount(pair[1], ctx))
        };
        match amount {
            Amount::Fixed(number) => number,
            Amount::N => ctx.n,
            Amount::Counters(which, counter) => of(which, &|id| self.counter(id, counter)),
            Amount::Count(filter) => self.count(filter, ctx),
            Amount::Stat(stat) => self.stat(stat),
            Amount::Tally(tally) => self.history.get(tally),
            Amount::PrintedCost(which) => of(which, &|id| self.def(id).cost.unwrap_or(0)),
            Amount::PrintedPoints(which) => of(which, &|id| self.def(id).points.unwrap_or(0).max(0) as u64),
            Amount::Sum(pair) => both(pair, u64::saturating_add),
            Amount::Difference(pair) => both(pair, u64::saturating_sub),
            Amount::Product(pair) => both(pair, u64::saturating_mul),
            Amount::Least(pair) => both(pair, u64::min),
            Amount::While(cond, amount) if self.holds(cond, ctx) => self.amount(*amount, ctx),
            Amount::While(..) => 0,
        }
    }

    fn stat(&self, stat: Stat) -> u64 {
        match stat {
            Stat::Credits(side) => self.credits(side),
            Stat::Clicks(side) => self.clicks(side),
            Stat::Tags => self.tags,
            Stat::BadPublicity => self.bad_publicity,
            // rule_threat_level
            Stat::Threat => self.points(Side::Corp).max(self.points(Side::Runner)).max(0) as u64,
            Stat::FreeMemory => self.memory_limit().saturating_sub(self.memory_used()),
            Stat::GuardedRemotes => {
                let guarded =
                    |&server: &Server| !self.ice(server).is_empty() && !self.root(server).is_empty();
                self.servers().into_iter().filter(|server| server.is_remote()).filter(guarded).count() as u64
            }
        }
    }

    pub fn holds(&self, cond: &Cond, ctx: Ctx) -> bool {
        let run = self.run.as_ref();
        match *cond {
            Cond::Always => true,
            Cond::AtLeast([a, b]) => self.amount(*a, ctx) >= self.amount(*b, ctx),
            Cond::Odd(amount) => self.amount(*amount, ctx) % 2 == 1,
            Cond::Is(which, filter) => self.which(which, ctx).is_some_and(|id| self.matches(id, filter, ctx)),
            Cond::TurnOf(side) => self.turn == side,
            Cond::DuringRun => self.run().is_some(),
            Cond::Attacking(servers) => run.is_some_and(|run| servers.admits(run.server)),
            Cond::OnTarget => run.is_some_and(|run| run.targets.admits(run.server)),
            Cond::Successful => run.is_some_and(|run| run.successful),
            Cond::Not(cond) => !self.holds(cond, ctx),
            Cond::Both([a, b]) => self.holds(a, ctx) && self.holds(b, ctx),
            Cond::Either([a, b]) => self.holds(a, ctx) || self.holds(b, ctx),
        }
    }

    /// The cards in the zones where the filter can match.
    pub(crate) fn candidates(&self, filter: &Filter) -> impl Iterator<Item = CardId> + '_ {
        let zones = filter.zones();
        let wanted = Zone::ALL.into_iter().filter(move |zone| zones & zone.bit() != 0);
        wanted.flat_map(|zone| self.zone(zone)).copied()
    }

    pub(crate) fn count(&self, filter: &Filter, ctx: Ctx) -> u64 {
        let found = self.candidates(filter).filter(|&id| self.matches(id, filter, ctx));
        found.fold(0, |total, id| total.saturating_add(self.copies(id)))
    }

    pub fn matches(&self, id: CardId, filter: &Filter, ctx: Ctx) -> bool {
        self.test(id, filter, ctx) == Some(true)
    }

    /// `None` if the answer depends on the face of a `?`.
    pub(crate) fn test(&self, id: CardId, filter: &Filter, ctx: Ctx) -> Option<bool> {
        let card = &self.board[id];
        let def = || (!card.is_unknown()).then(|| self.def(id));
        let other = |which| self.which(which, ctx);
        Some(match *filter {
            Filter::Any => true,
            Filter::In(zone) => card.zone == zone,
            Filter::Type(types) => def()?.is(types),
            Filter::Has(subtypes) => def().map(|_| self.subtypes(id))?.intersects(subtypes),
            Filter::Unique => def()?.unique,
            Filter::Marked(flags) => card.is(flags),
            Filter::Rezzed => self.is_rezzed(id),
            Filter::Advanceable => card.in_server() && (def()?.advanceable || def()?.is(Types::AGENDA)),
            Filter::Rezzable(discount) => {
                card.in_server() && !card.is_faceup() && def().map(|_| self.can_rez(id, discount))?
            }
            Filter::Forfeitable => self.def(id).as_agenda.is_none_or(|agenda| agenda.forfeitable),
            Filter::TrashableByRunner => self.runner_may_trash(id),
            Filter::AsIfInGrip => card.zone == Zone::Stored && self.def(card.host).stores_as_grip,
            Filter::Is(which) => other(which) == Some(id),
            Filter::CopyOf(which) => {
                def().map(|_| other(which))?.is_some_and(|o| self.board[o].face == card.face)
            }
            Filter::CopyAccessedInArchives => self
                .zone(Zone::Archives)
                .iter()
                .any(|&seen| self.board[seen].face == card.face && self.board[seen].is(Flags::ACCESSED)),
            Filter::HostedOn(which) => card.host.is_some() && other(which) == Some(card.host),
            Filter::SameServerAs(which) => {
                self.server_of(id).is_some()
                    && self.server_of(id) == other(which).and_then(|o| self.server_of(o))
            }
            Filter::InAttackedServer => {
                self.run.as_ref().is_some_and(|run| self.server_of(id) == Some(run.server))
            }
            Filter::InServer(servers) => self.server_of(id).is_some_and(|server| servers.admits(server)),
            Filter::Where(cond) => def().map(|_| self.holds(cond, ctx.about(id)))?,
            Filter::Not(filter) => !self.test(id, filter, ctx)?,
            Filter::Both(pair) => self.test_either(id, pair, ctx, false)?,
            Filter::Either(pair) => self.test_either(id, pair, ctx, true)?,
        })
    }

    /// `decisive` if either filter gives it, whatever the other does.
    fn test_either(&self, id: CardId, [a, b]: &[Filter; 2], ctx: Ctx, decisive: bool) -> Option<bool> {
        let first = self.test(id, a, ctx);
        if first == Some(decisive) {
            return first;
        }
        let second = self.test(id, b, ctx);
        if second == Some(decisive) { second } else { first.and(second) }
    }
}
