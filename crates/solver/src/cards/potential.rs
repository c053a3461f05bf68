//! The most that one card can add to each quantity that the bounds count.

use super::Outlook;
use super::occasions::{Body, Occasion, Unit};
use super::purse::Purse;
use super::traits::{reaches, requires};
use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Counter, PerSide, Servers, Side, Tally, Types, Zone};

/// More than any bound can use, and small enough to add and multiply safely.
pub const UNBOUNDED: u64 = 1 << 24;

/// Clicks, effort and damage are for each time that the card is played, or else for each turn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Potential {
    /// Corp clicks gained, less those spent.
    pub clicks: u64,
    /// Corp clicks gained, agendas installed and advancement counters placed, less the clicks spent.
    pub effort: u64,
    /// Counters for each guarded remote, and the clicks spent on that.
    pub effort_per_remote: u64,
    pub remote_clicks: u64,
    pub purse: Purse,
    /// Whether it gives any clicks or advancement counters, even if no more than it costs.
    pub works: bool,
    pub damage: u64,
    /// Cards taken from the grip in other ways.
    pub discards: u64,
    pub damage_per_point: u64,
    /// Damage that needs an agenda to be scored first.
    pub damage_by_scoring: u64,
    /// Runs and Runner clicks gained, less the clicks spent.
    pub runs: u64,
    /// Whether it runs, accesses or gives the Runner clicks.
    pub raids: bool,
    /// The centrals that its one run is limited to, if it is.
    pub only_on: Option<Servers>,
    /// Further cards in one breach of HQ, and of R&D.
    pub accesses: [u64; 2],
    pub accesses_per_virus: u64,
    /// Cards that it can take from a deck: each time it is played or each turn; each time that
    /// something happens; and for each click left.
    pub draws: PerSide<u64>,
    pub repeated_draws: PerSide<u64>,
    pub draws_per_click: PerSide<u64>,
    /// Corp cards can change server without the Corp wanting them to.
    pub shifts: bool,
    /// Cards that can leave R&D that way, each time.
    pub forced_draws: u64,
}

impl std::iter::Sum for Potential {
    fn sum<I: Iterator<Item = Potential>>(all: I) -> Potential {
        let add = |a: u64, b: u64| (a + b).min(UNBOUNDED);
        let pair = |a: [u64; 2], b: [u64; 2]| [add(a[0], b[0]), add(a[1], b[1])];
        all.fold(Potential::default(), |a, b| Potential {
            clicks: add(a.clicks, b.clicks),
            effort: add(a.effort, b.effort),
            effort_per_remote: add(a.effort_per_remote, b.effort_per_remote),
            remote_clicks: a.remote_clicks.max(b.remote_clicks),
            purse: a.purse.plus(b.purse, 1),
            discards: add(a.discards, b.discards),
            works: a.works || b.works,
            damage: add(a.damage, b.damage),
            damage_by_scoring: add(a.damage_by_scoring, b.damage_by_scoring),
            damage_per_point: add(a.damage_per_point, b.damage_per_point),
            runs: add(a.runs, b.runs),
            raids: a.raids || b.raids,
            only_on: if a.raids && b.raids { None } else { a.only_on.or(b.only_on) },
            accesses: pair(a.accesses, b.accesses),
            accesses_per_virus: add(a.accesses_per_virus, b.accesses_per_virus),
            draws: PerSide(pair(a.draws.0, b.draws.0)),
            repeated_draws: PerSide(pair(a.repeated_draws.0, b.repeated_draws.0)),
            draws_per_click: PerSide(pair(a.draws_per_click.0, b.draws_per_click.0)),
            shifts: a.shifts || b.shifts,
            forced_draws: add(a.forced_draws, b.forced_draws),
        })
    }
}

fn excludes_agendas(filter: &Filter) -> bool {
    match filter {
        Filter::Type(types) => !types.contains(Types::AGENDA),
        Filter::Not(Filter::Type(types)) => types.contains(Types::AGENDA),
        _ => false,
    }
}

/// `n` is the most that `N` can be.
fn most(amount: Amount, n: u64) -> u64 {
    let of = |pair: &[Amount; 2]| pair.map(|part| most(part, n));
    let bound = match amount {
        Amount::Fixed(number) => number,
        Amount::N => n,
        Amount::Sum(pair) => of(pair).iter().sum(),
        Amount::Product(pair) => of(pair).iter().product(),
        Amount::Least(pair) => of(pair)[0].min(of(pair)[1]),
        Amount::Difference([first, _]) | Amount::While(_, first) => most(*first, n),
        _ => UNBOUNDED,
    };
    bound.min(UNBOUNDED)
}

impl Unit {
    /// Whether it can happen at most once a turn for each copy, or once each time it is played.
    pub(super) fn is_single(&self) -> bool {
        use Trigger::*;
        let Body::Ability(ability) = self.body else { return !matches!(self.body, Body::Subroutine(_)) };
        let first_time =
            |part| matches!(part, Part::Cond(Cond::AtLeast([Amount::Fixed(1), Amount::Tally(_)])));
        let trashes_itself = |part| {
            matches!(
                part,
                Part::Op(Op::Trash { card: Which::This, .. } | Op::Put(Which::This, Place::Removed))
            )
        };
        matches!(self.occasion, Occasion::Start(_) | Occasion::End(_))
            || matches!(self.own_trigger(), Some(Scored | ScoredOrStolen))
            || ability.cost().is_some_and(|cost| cost.once_per_turn)
            || self.mentions(first_time)
            || self.mentions(trashes_itself)
    }

    fn clicks_spent(&self, def: &CardDef, cheap_doubles: bool) -> u64 {
        match self.body {
            Body::Ability(ability) => ability.cost().map_or(0, |cost| cost.clicks),
            Body::Play(_) => 1 + def.extra_play_cost.filter(|_| !cheap_doubles).map_or(0, |cost| cost.clicks),
            Body::Subroutine(_) | Body::Deed(_) => 0,
        }
    }

    /// The most that `N` is, where a choice of a number is all that sets it.
    fn largest_n(&self) -> u64 {
        let mut bound = None;
        self.walk(&mut |part| match part {
            Part::Op(Op::Number { most: limit, .. }) => bound = bound.max(Some(most(*limit, UNBOUNDED))),
            Part::Op(Op::With(..)) => bound = Some(UNBOUNDED),
            _ => {}
        });
        bound.unwrap_or(UNBOUNDED)
    }
}

impl Potential {
    /// With `cheap_doubles`, some card in the game lets a double be played for one click.
    pub(super) fn of(def: &CardDef, unit: &Unit, outlook: Outlook, cheap_doubles: bool) -> Potential {
        let (mut all, n) = (Potential::default(), unit.largest_n());
        let mut servers = Servers::HQ_OR_RD;
        unit.walk(&mut |part| match part {
            Part::Op(op) => all.add(op, n),
            Part::Cond(Cond::Attacking(attacked)) => servers = attacked,
            _ => {}
        });
        let only = |wanted| {
            unit.mentions(|part| matches!(part, Part::Op(Op::Run { servers, .. }) if *servers == wanted))
        };
        all.accesses = [(Servers::HQ, Servers::RD), (Servers::RD, Servers::HQ)].map(|(server, other)| {
            if servers.contains(server) && !only(other) { all.accesses[0] } else { 0 }
        });
        all.works = all.effort + all.effort_per_remote > 0;
        all.raids = all.runs > 0;
        let stays =
            all.runs == 1 && !unit.mentions(|part| matches!(part, Part::Op(Op::ChangeAttackedServer(_))));
        all.only_on = [Servers::HQ, Servers::RD, Servers::HQ_OR_RD, Servers::CENTRAL, Servers::ARCHIVES]
            .into_iter()
            .find(|&servers| stays && only(servers));
        let spent = unit.clicks_spent(def, cheap_doubles);
        all.remote_clicks = if all.effort_per_remote > 0 { spent } else { 0 };
        all.purse = Purse::of(unit);
        for net in [&mut all.clicks, &mut all.effort, &mut all.runs] {
            *net = net.saturating_sub(spent);
        }
        let loops = unit.mentions(|part| match part {
            Part::Op(Op::Repeat(..) | Op::Each(..)) => true,
            Part::Op(Op::Pick(pick)) => {
                most(pick.most, n) > 1 && matches!(*pick.each, Op::Seq(_) | Op::Place(..))
            }
            _ => false,
        });
        if loops || !unit.is_single() {
            let open_ended = [
                &mut all.clicks,
                &mut all.effort,
                &mut all.effort_per_remote,
                &mut all.damage,
                &mut all.discards,
                &mut all.damage_per_point,
                &mut all.runs,
            ];
            open_ended.into_iter().filter(|count| **count > 0).for_each(|count| *count = UNBOUNDED);
        }
        if !unit.is_single() {
            all.repeated_draws = std::mem::take(&mut all.draws);
        }
        if unit.follows_a_score() {
            all.damage_by_scoring = std::mem::take(&mut all.damage);
        }
        let ends_scoring = |part| matches!(part, Part::Ability(ability) if matches!(ability.kind, Kind::Static { modifier: Modifier::CannotScore, .. }));
        if unit.mentions(ends_scoring) && outlook == Outlook::RestOfCorpTurn {
            all.effort = 0;
        }
        all.note_forced(def, unit, n);
        // Nothing can be scored or stolen after the last action phase.
        if matches!(
            (unit.occasion, outlook),
            (Occasion::End(_), Outlook::RestOfCorpTurn | Outlook::RestOfRunnerTurn)
        ) {
            all = Potential {
                damage: all.damage,
                damage_per_point: all.damage_per_point,
                ..Potential::default()
            };
        }
        all
    }

    fn add(&mut self, op: &Op, n: u64) {
        match *op {
            Op::Gain(Resource::Clicks(side) | Resource::NextClicks(side), amount) => {
                self.add_clicks(side, most(amount, n))
            }
            // What is played that way costs no click, and a run event may make two runs.
            Op::Play { side, .. } => self.add_clicks(side, 1 + u64::from(side == Side::Runner)),
            Op::Place(_, Counter::Advancement, Amount::Stat(Stat::GuardedRemotes)) => {
                self.effort_per_remote += 1
            }
            Op::Place(_, Counter::Advancement, amount) => self.effort += most(amount, n),
            Op::Damage { amount: Amount::Tally(Tally::PrintedPointsScored), .. } => {
                self.damage_per_point += 1
            }
            // Core damage can also kill through the hand size.
            Op::Damage { harm: Harm::Core, .. } | Op::ResolveSubroutine => {
                (self.damage, self.effort) = (UNBOUNDED, UNBOUNDED)
            }
            Op::Damage { amount, .. } => self.damage += most(amount, n),
            Op::Pick(pick) if pick.chooser == Side::Corp && reaches(&pick.from, &[Zone::Grip]) => {
                self.discards = self.discards.max(most(pick.most, n))
            }
            Op::Install(install)
                if install.side == Side::Corp && !requires(&install.from, &excludes_agendas) =>
            {
                self.effort += 1
            }
            Op::Run { .. } | Op::Access(_) => self.runs += 1,
            Op::ExtraAccesses(Amount::Counters(Which::This, Counter::Virus)) => self.accesses_per_virus += 1,
            Op::ExtraAccesses(amount) => self.accesses[0] += most(amount, n),
            Op::Draw(side, Amount::Stat(Stat::Clicks(_))) => self.draws_per_click[side] += 1,
            Op::Draw(side, amount) => self.draws[side] += most(amount, n),
            Op::Look { deck, cards, .. } => self.draws[deck] += cards,
            Op::Top(deck, _) => self.draws[deck] += 1,
            _ => {}
        }
    }

    fn add_clicks(&mut self, side: Side, clicks: u64) {
        match side {
            Side::Corp => (self.clicks, self.effort) = (self.clicks + clicks, self.effort + clicks),
            Side::Runner => self.runs += clicks,
        }
    }

    /// Looks at what happens to Corp cards even if the Corp does nothing that it need not.
    fn note_forced(&mut self, def: &CardDef, unit: &Unit, n: u64) {
        let corp_card = def.side == Some(Side::Corp);
        let effect = match unit.body {
            Body::Ability(ability) => match ability.kind {
                Kind::Paid { .. } if ability.user.or(def.side) == Some(Side::Corp) => return,
                Kind::Paid { effect, .. } => effect,
                Kind::Triggered { .. } if unit.own_trigger() == Some(Trigger::Rezzed) => return,
                Kind::Triggered { effect, .. } => effect,
                _ => return,
            },
            Body::Play(_) | Body::Deed(_) if corp_card => return,
            Body::Play(effect) | Body::Deed(effect) | Body::Subroutine(effect) => effect,
        };
        forced_ops(effect, &mut |op| match *op {
            Op::Draw(Side::Corp, amount) => {
                (self.shifts, self.forced_draws) = (true, self.forced_draws + most(amount, n))
            }
            Op::Top(Side::Corp, _) => (self.shifts, self.forced_draws) = (true, self.forced_draws + 1),
            Op::Repeat(times, each) if matches!(*each, Op::Top(Side::Corp, _)) => {
                self.forced_draws += most(times, n)
            }
            Op::Random(Side::Corp, _) => self.shifts = true,
            Op::Pick(pick) if !matches!(*pick.each, Op::Reveal(_) | Op::Derez(_) | Op::Place(..)) => {
                self.shifts |= reaches(&pick.from, &[Zone::Hq, Zone::Root, Zone::Archives]);
            }
            _ => {}
        });
    }
}

/// Visits the instructions that the Corp cannot decline.
fn forced_ops(effect: Effect, visit: &mut dyn FnMut(&Op)) {
    match *effect {
        Op::May(Side::Corp, _) => {}
        Op::Offer { payer: Side::Corp, unpaid, .. } => {
            unpaid.into_iter().for_each(|effect| forced_ops(effect, visit))
        }
        Op::Pick(pick) if pick.chooser == Side::Corp && pick.least.fixed() == Some(0) => {
            pick.after.into_iter().for_each(|effect| forced_ops(effect, visit));
        }
        // The Corp can always take the first mode, if that has no condition.
        Op::Choose {
            chooser: Side::Corp,
            modes: [Mode { only_if: Cond::Always, effect }, ..],
            picks: 1,
            ..
        } => forced_ops(*effect, visit),
        Op::Seq(parts) => parts.iter().for_each(|&part| forced_ops(part, visit)),
        _ => effect.walk(&mut |part| {
            if let Part::Op(op) = part {
                visit(op);
            }
        }),
    }
}
