//! An outline relaxed to the most that it can bring the asker: every choice of theirs goes their
//! way, nothing is ever used up, and the opponent takes the first way of each choice, which is to
//! decline. `bounds` works these terms out.

use super::dossier::{Dossier, Entry};
use super::scenario::Scenario;
use super::terms::{CORP_ONLY, Gauge, NOTHING, RUNNER_ONLY, Rate, Term, Yield};
use enumset::EnumSet;
use netmate_rules::meaning::{Cards, Outline, Part, Scene, Selection, Source};
use netmate_rules::vocab::*;
use netmate_rules::{Counter, Servers, Side, Subtypes, Types, What, Zone, Zones};

/// These happen only in a run, or in an encounter, breach or access that an ability makes.
const IN_RUNS: EnumSet<What> = {
    use What::*;
    enumset::enum_set!(
        RunBegins
            | Approached
            | Encountered
            | Broken
            | FullyBroken
            | Bypassed
            | SubroutineResolves
            | EncounterEnds
            | Passed
            | AllIcePassed
            | ServerApproached
            | Successful
            | Breached
            | Accessed
            | RunStopped
            | RunEnds
    )
};

#[derive(Clone, Copy)]
pub struct Relaxer<'a> {
    pub scenario: &'a Scenario,
    pub asker: Side,
    pub card: &'a Dossier,
}

/// Where in an ability a word stands.
#[derive(Clone, Copy, Default)]
struct Setting {
    /// The happening that set it off, and the lingering effect that it is part of.
    heard: EnumSet<What>,
    lasts: Option<Until>,
    in_trace: bool,
    is_reward: bool,
    /// The ability says how far down the asker's deck it reaches, and the opponent's.
    digs: bool,
    digs_theirs: bool,
    /// `It` is a card that the ability has gone looking for.
    selects: bool,
    /// It leaves the opponent's deck as it is.
    only_looks: bool,
    /// The ability is a card's own, and reads nothing but where that card lies.
    is_steady: bool,
    /// The card whose advancement counters it cashes in, and whether `N` counts them.
    cashes: Option<Which>,
    n_counts_them: bool,
}

impl Setting {
    fn work(self) -> Gauge {
        if self.is_reward { Gauge::Refund } else { Gauge::Work }
    }
}

impl Relaxer<'_> {
    /// `comes_unprompted` if it can come into play before the asker's next action.
    pub fn entry(&self, entry: &Entry, comes_unprompted: bool) -> Option<Yield> {
        // Costs are ignored, and so are the ways to pay them.
        if matches!(entry.kind(), Some(Kind::Credits(_))) {
            return None;
        }
        let (unit, mut servers) = (&entry.unit, Servers::empty());
        let (footprint, theirs) = (&entry.footprint, self.asker.other());
        let mut setting = Setting {
            is_steady: entry.is_own() && footprint.reads.is_empty(),
            only_looks: footprint.writes().is_disjoint(Part::zone(Zone::deck(theirs)) | Part::order(theirs))
                && !footprint.causes.iter().any(|cause| cause.is(What::Accessed)),
            ..Setting::default()
        };
        unit.outline.walk(&unit.scene, &mut |outline, scene| match *outline {
            Outline::Runs(site) => servers |= site.kinds(),
            Outline::Causes(What::Accessed | What::Breached, ..) => servers = Servers::ANY,
            Outline::Digs(side, _) if side == self.asker => setting.digs = true,
            Outline::Digs(..) => setting.digs_theirs = true,
            Outline::Moves(card, to)
                if to.has(Zone::Archives) && scene.cards(card).zones == Zone::Root.into() =>
            {
                setting.cashes = Some(card).filter(|_| entry.is_action());
            }
            _ => {}
        });
        let is_ours = unit.ability().and_then(|it| it.user).unwrap_or(unit.scene.owner) == self.asker;
        let clicks = if entry.is_action() && is_ours { self.clicks(entry) } else { 0 };
        let plain = self.plain_yield(&unit.outline, &unit.scene, setting)?;
        let is_plain_agenda = self.card.def.is(Types::AGENDA) && !self.card.def.has(Subtypes::PUBLIC);
        Some(Yield {
            rates: self.rates(entry),
            clicks,
            takes_an_action: clicks > 0 || !comes_unprompted,
            works_in_piles: entry.works_in_piles(),
            needs_scoring: is_plain_agenda && unit.ability().is_some_and(|it| it.scope == Scope::Active),
            is_once_for_all: entry.pattern().is_some_and(|on| {
                is_once_each_turn(on) && !on.outline().any(&unit.scene, counts_for_each_card)
            }),
            reads_tags: footprint.reads.contains(Part::Tags),
            servers,
            ..plain
        })
    }

    pub fn lingering(&self, ability: Ability, until: Until, scene: &Scene) -> Option<Yield> {
        self.plain_yield(&Outline::Creates(ability, Some(until)), scene, Setting::default())
    }

    /// Of something that happens once, with nothing to hold it back.
    fn plain_yield(&self, outline: &Outline, scene: &Scene, setting: Setting) -> Option<Yield> {
        let (only_if, term) = match self.term(outline, scene, setting) {
            Term::If(cond, pair) if pair[1].is_nothing() => (cond, pair[0].clone()),
            term => (Cond::Always, term),
        };
        let (gauges, mut brings, mut revives) = (term.gauges(), Types::empty(), Types::empty());
        let mut counters = 0;
        outline.walk(scene, &mut |outline, scene| match *outline {
            Outline::Places(_, counter, _) => counters |= 1 << counter as u16,
            Outline::Moves(card, to) => {
                let cards = scene.cards(card);
                let types = Cards { zones: Zones::ALL, ..cards }.within(to, Types::all()).types;
                brings |= if to.meets(Zones::INSTALLED) { types } else { Types::empty() };
                revives |= if self.is_new_life(cards, to) { types } else { Types::empty() };
            }
            Outline::Swaps(..) => (brings, revives) = (Types::all(), Types::all()),
            Outline::Causes(What::Derezzed, ..) => revives = Types::all(),
            _ => {}
        });
        (!term.is_nothing()).then(|| Yield {
            only_if,
            terms: gauges.iter().map(|gauge| (gauge, term.only(gauge))).collect(),
            gauges,
            rates: [Rate::Once; 2],
            clicks: 0,
            takes_an_action: false,
            is_once_for_all: false,
            counters,
            follows_taking: term.follows_taking(),
            brings,
            revives,
            works_in_piles: true,
            needs_scoring: false,
            reads_tags: true,
            servers: Servers::ANY,
        })
    }

    fn clicks(&self, entry: &Entry) -> u64 {
        let extra = self.card.def.abilities.iter().filter_map(|ability| match &ability.kind {
            Kind::Costs(deed, Charge::Also(cost))
                if *deed == on(What::Played) && ability.only_if == Cond::Always =>
            {
                Some(cost.clicks).filter(|_| ability.scope == Scope::Itself)
            }
            _ => None,
        });
        entry
            .unit
            .ability()
            .and_then(Ability::cost)
            .map_or_else(|| 1 + extra.sum::<u64>(), |cost| cost.clicks)
    }

    /// A conditional ability's are in its term.
    fn rates(&self, entry: &Entry) -> [Rate; 2] {
        let uses_itself_up = |effect: Effect| {
            matches!(
                *effect,
                Op::Trash(Which::This, _)
                    | Op::RevealAndTrash(Which::This, _)
                    | Op::Put(Which::This, Place::Removed)
            )
        };
        let rate = match (entry.unit.source, entry.kind(), entry.unit.ability().and_then(Ability::cost)) {
            (Source::Play, ..) => Rate::EachLife,
            (Source::Subroutine, ..) => Rate::EachEncounter,
            (Source::Rez, ..) => Rate::Arrival,
            (_, Some(Kind::Watch { .. }), _) => Rate::Freely,
            (_, _, None) => Rate::Once,
            (_, _, Some(cost)) if cost.deed.is_some_and(uses_itself_up) => Rate::EachLife,
            (_, _, Some(cost)) if cost.once_per_turn => Rate::EachTurn(if entry.is_action() { 1 } else { 2 }),
            // Credits can be recurring ones.
            (_, _, Some(&Cost { counters: Some((counter, count)), .. })) if counter != Counter::Credit => {
                Rate::Counters(counter, count)
            }
            _ => Rate::Freely,
        };
        // A card that can bring itself back has any number of lives.
        let returns = |outline: &Outline, scene: &Scene| matches!(*outline, Outline::Moves(card, to) if scene.cards(card).own && self.is_new_life(scene.cards(card), to));
        let has_lives =
            rate == Rate::EachLife && self.card.entries.iter().any(|entry| entry.unit.any(returns));
        [if has_lives { Rate::Freely } else { rate }, Rate::Freely]
    }

    pub fn rate_of(scenario: &Scenario, on: &Pattern, own: bool, lasts: Option<Until>) -> Rate {
        use What::*;
        let once_a_run = RunBegins | Successful | Breached | RunEnds;
        match on.what {
            what if !scenario.allows(what, on.by) => Rate::Never,
            what if own && (Scored | Stolen).is_superset(what) => {
                if scenario.allows(what - Scored, None) {
                    Rate::Prize
                } else {
                    Rate::Reward
                }
            }
            what if own && (what == Installed || what == Rezzed) => Rate::Arrival,
            what if own && (Trashed | Forfeited | Played).is_superset(what) => Rate::EachLife,
            what if (Scored | Stolen).is_superset(what) && scenario.allows(what - Scored, None) => {
                Rate::EachTaking
            }
            what if what.len() > 1 && IN_RUNS.is_superset(what) => Rate::InRuns,
            what if what.len() > 1 && scenario.allows(what - Scored, None) => Rate::Freely,
            what if what.contains(Scored) => Rate::EachScore,
            what if (TurnBegins | ActionPhaseEnds | TurnEnds).is_superset(what) => {
                Rate::EachTurn(1 + u64::from(on.by.is_none()))
            }
            what if once_a_run.is_superset(what) => {
                if lasts == Some(Until::RunEnds) {
                    Rate::Once
                } else {
                    Rate::EachRun
                }
            }
            what if IN_RUNS.is_superset(what) => Rate::InRuns,
            what if what == Played => Rate::EachAction,
            what if what == Installed => Rate::EachInstall,
            what if what == Damage => Rate::EachHit,
            _ => Rate::Freely,
        }
    }

    fn whenever(&self, on: &Pattern, inner: &Outline, scene: &Scene, setting: Setting) -> Term {
        let subjects = scene.subjects(on);
        let rate = Relaxer::rate_of(self.scenario, on, subjects.own, setting.lasts);
        let setting =
            Setting { heard: on.what, is_reward: setting.is_reward || rate == Rate::Reward, ..setting };
        // These have no subject, so `It` is the card that it was, wherever that has got to.
        let keeps_it = (What::RunEnds | What::TurnEnds).is_superset(on.what);
        let subjects = if keeps_it { Cards::ANY.within(Zones::ALL, scene.it.types) } else { subjects };
        let term = self.term(inner, &scene.about(subjects), setting);
        let term = Term::branches(on.given, [term, NOTHING]);
        let limit = match on.what {
            _ if is_once_each_turn(on) => Rate::EachTurn(2),
            what if (What::Scored | What::Stolen).is_superset(what) => Rate::EachTaking,
            _ => Rate::Freely,
        };
        if rate == Rate::Never { NOTHING } else { term.within(|term| Term::Whenever([rate, limit], term)) }
    }

    fn gain(&self, gauge: Gauge, amount: impl Into<Amount>) -> Term {
        let others = if self.asker == Side::Corp { RUNNER_ONLY } else { CORP_ONLY };
        if others.contains(gauge) { NOTHING } else { Term::Gain(gauge, amount.into()) }
    }

    fn runner_discards(&self) -> bool {
        self.scenario.allows(What::TurnEnds, Some(Side::Runner))
    }

    fn gains(&self, gauges: impl Into<EnumSet<Gauge>>, amount: Amount) -> Term {
        Term::joined(gauges.into().iter().map(|gauge| self.gain(gauge, amount)), Term::Sum)
    }

    fn term(&self, outline: &Outline, scene: &Scene, setting: Setting) -> Term {
        use Outline::*;
        let term = |inner: &Outline| self.term(inner, scene, setting);
        let (opponent, one) = (self.asker.other(), Amount::Fixed(1));
        match *outline {
            Anything => self.gain(Gauge::Wild, 1),
            Wins if scene.owner == self.asker => self.gain(Gauge::Wild, 1),
            // The work is counted where it is done, but this can come after the last action.
            Scores(_) if self.asker == Side::Corp => self.gain(Gauge::Points, 0),
            Scores(_) => self.gain(Gauge::Wild, 1),
            Alters(Part::Link) | Adds(Part::Link, _) | Takes(Part::Link, _) => {
                self.gain(Gauge::Swing, ANY_NUMBER)
            }
            Choice(chooser, 1, ref ways) if chooser == opponent && !matches!(ways[0], If(..)) => {
                term(&ways[0])
            }
            Choice(_, 1, ref ways) => Term::joined(ways.iter().map(term), Term::Best),
            All(ref parts) | Choice(_, _, ref parts) => Term::joined(parts.iter().map(term), Term::Sum),
            If(cond, ref pair) => Term::branches(cond, [term(&pair[0]), term(&pair[1])]),
            Times(times, ref each) => term(each).within(|each| Term::Times(times, each)),
            Noting(most, ref inner) => {
                let n_counts_them =
                    setting.cashes.is_some_and(|card| most == Amount::Counters(card, Counter::Advancement));
                self.term(inner, scene, Setting { n_counts_them, ..setting })
                    .within(|inner| Term::Noting(most, inner))
            }
            ThisWay(_, ref pair) => {
                let then = self.term(
                    &pair[1],
                    &scene.about(Cards::ANY),
                    Setting { n_counts_them: false, ..setting },
                );
                Term::joined([term(&pair[0]), then.within(|then| Term::Noting(ANY_NUMBER, then))], Term::Sum)
            }
            For(ref selection) => self.selection(selection, scene, setting),
            Arrived(zones, ref inner) => self.term(inner, &scene.arrived(zones), setting),
            Trace(base, ref success) => {
                let success = self.term(success, scene, Setting { in_trace: true, ..setting });
                Term::joined([self.gain(Gauge::Swing, base), success], Term::Sum)
            }
            Waits(ref on, ref inner) | Governs(ref on, ref inner) => self.whenever(on, inner, scene, setting),
            Applies(ref cards, ref inner) => self.term(inner, &scene.about(scene.applied_to(cards)), setting),
            Creates(ability, until) => {
                // Breaches of one run could each leave one more behind.
                let lasts =
                    until.filter(|_| !setting.heard.contains(What::Breached)).unwrap_or(Until::TurnEnds);
                let setting = Setting { lasts: Some(lasts), n_counts_them: false, ..setting };
                self.term(&ability.outline(scene.owner), &scene.lingering(), setting)
            }
            Gives(ref inner) => {
                self.term(inner, &scene.given(), setting).within(|each| Term::Times(ANY_NUMBER, each))
            }

            Adds(Part::Points, amount) if scene.it.own => self.gain(Gauge::Points, amount),
            Adds(part, amount) => self.adds(part, amount, setting),
            Takes(Part::Requirement, amount) if scene.it.own => self.gain(Gauge::LowerOwnRequirement, amount),
            // What it is worth less now, it could be worth again.
            Takes(Part::Points, amount) if scene.it.own && !setting.is_steady => {
                Term::Whenever([Rate::IfScored; 2], self.gain(Gauge::Points, amount).into())
            }
            Takes(part, amount) => self.takes(part, amount, setting),
            Alters(Part::Attacked) => self.gains(Gauge::Repeats | Gauge::Redirects, one),
            Alters(Part::Position) => self.gain(Gauge::Repeats, 1),
            Causes(What::Encountered | What::SubroutineResolves, ..) => self.gain(Gauge::Forced, 1),
            Alters(part) if part == Part::order(self.asker) => self.gain(Gauge::Shuffles, 1),
            Alters(Part::RdOrder) => self.gains(Gauge::RdShuffles | Gauge::Shifts, one),
            Alters(Part::Abilities) if scene.it.may_lie_in(Zone::CorpScore | Zone::RunnerScore) => {
                self.gain(Gauge::Wild, 1)
            }
            Alters(Part::Abilities) => self.gain(Gauge::Wrecks, 1),
            Removes(card, ..) if scene.cards(card).may_lie_in(Zone::Rig) => self.gain(Gauge::Wrecks, 1),
            // It also lowers the hand size.
            Hurts(Harm::Core, amount) if self.runner_discards() => {
                self.gain(Gauge::Damage, amount).within(|once| Term::Times(2.into(), once))
            }
            Hurts(_, amount) => self.gain(Gauge::Damage, amount),
            Causes(What::Damage, ..) => self.gain(Gauge::Hits, 1),
            Digs(side, depth) if side == self.asker => self.gain(Gauge::Draws, depth),
            Digs(..) if setting.only_looks => NOTHING,
            Digs(_, depth) => self.gain(Gauge::RdDepth, depth),
            Places(card, Counter::Advancement, count) if self.asker == Side::Corp => {
                let work = scene.cards(card).types.contains(Types::AGENDA).then(|| setting.work());
                self.gains(EnumSet::from_iter(work) | Gauge::Advancements, count)
            }
            Places(_, Counter::Credit, count) if self.asker == Side::Corp => {
                self.gains(Gauge::Swing | Gauge::OtherCounters, count)
            }
            Obliges(Side::Runner) => self.gain(Gauge::Swing, ANY_NUMBER),
            Places(card, _, count) => self
                .gain(if scene.cards(card).own { Gauge::OwnCounters } else { Gauge::OtherCounters }, count),
            Moves(card, to) => {
                let cards = scene.cards(card);
                Term::joined(
                    [
                        self.gains(self.moves(card, cards, to, setting), one),
                        self.points(cards, to),
                        self.fetches(cards, to, setting),
                    ],
                    Term::Sum,
                )
            }
            Shifts(_) if self.asker == Side::Corp => self.gain(Gauge::Brings, 1),
            Swaps(ice, other) => {
                let (ice, other) = (scene.cards(ice), scene.cards(other));
                let moved = if other.zones == Zone::Ice.into() {
                    EnumSet::empty()
                } else {
                    Gauge::Installs
                        | self.moves(Which::Other, ice, other.zones, setting)
                        | self.moves(Which::Other, other, ice.zones, setting)
                };
                Term::joined(
                    [self.gains(moved | Gauge::Repeats, one), self.fetches(other, ice.zones, setting)],
                    Term::Sum,
                )
            }
            Causes(What::Accessed, _, card) if self.asker == Side::Runner => {
                let in_hq = card.is_none_or(|card| scene.cards(card).may_lie_in(Zone::Hq));
                self.gains(
                    EnumSet::from_iter(in_hq.then_some(Gauge::HqLosses)) | Gauge::Work | Gauge::Shifts,
                    one,
                )
            }
            Runs(_) | Causes(What::Breached, ..) if self.asker == Side::Runner => self.gain(Gauge::Work, 1),
            Runs(_) | Causes(What::Breached | What::Accessed, ..) => self.gain(Gauge::Forced, 1),
            Causes(What::Derezzed, ..) if self.asker == Side::Corp => self.gain(Gauge::Lives, 1),
            // What an idle player is made to bring into play has not been counted.
            Causes(What::Installed | What::Played | What::Rezzed, Some(by), _) if by == opponent => {
                self.gain(Gauge::Wild, 1)
            }
            Causes(What::Scored | What::Stolen, ..) => self.gain(Gauge::Wild, 1),
            Causes(What::Installed, ..) => self.gain(Gauge::Installs, 1),

            Reads(_) | Offers(_) | Counts(_) | CountsCounters(..) | Recalls(..) | Names(_) | OnTop(_)
            | Inspects(..) | Tests(..) | TestsSource(_) | Examines(_) | Marks(_) | Affords(_) | Where(_)
            | Alters(_) | Pays(..) | Obliges(_) | Removes(..) | Shifts(_) | Turns(_) | Rearranges
            | Remembers(_) | EndsRun(_) | Wins | Again | Causes(..) => NOTHING,
        }
    }

    fn selection(&self, selection: &Selection, scene: &Scene, setting: Setting) -> Term {
        let opponent = self.asker.other();
        // One who puts the top cards back on top can keep their order.
        let keeps_order = || {
            let is_move = |part: &Outline| {
                matches!(part, Outline::Moves(Which::It, _) | Outline::Causes(What::Moved, ..))
            };
            matches!(&selection.each, Outline::All(parts) if matches!(&parts[..], [first, second, Outline::OnTop(Which::It)] if is_move(first) && is_move(second)))
                && selection.cards == looked_at(opponent)
        };
        if selection.chooser == Some(opponent) && (selection.optional || keeps_order()) {
            return NOTHING;
        }
        let (most, is_one) = (selection.most, selection.most.fixed() == Some(1));
        let setting = Setting {
            heard: setting.heard - What::Accessed,
            cashes: setting.cashes.filter(|_| is_one),
            selects: true,
            ..setting
        };
        let each = self.term(&selection.each, &scene.about(scene.matching(&selection.cards)), setting);
        if is_one { each } else { each.within(|each| Term::Times(most, each)) }
    }

    fn adds(&self, part: Part, amount: Amount, setting: Setting) -> Term {
        match part {
            _ if part == Part::clicks(self.asker) => {
                self.gains(Gauge::Clicks | Gauge::SpareClicks | setting.work(), amount)
            }
            Part::CorpPool => self.swing(Gauge::Sale, amount, setting),
            Part::Tags => self.gain(if setting.in_trace { Gauge::TagsByTrace } else { Gauge::Tags }, amount),
            Part::HqAccesses | Part::RdAccesses => {
                let gauge = if part == Part::HqAccesses { Gauge::HqAccesses } else { Gauge::RdAccesses };
                let is_per_breach = (What::Successful | What::Breached).is_superset(setting.heard)
                    && setting.lasts.is_none_or(|until| until == Until::RunEnds);
                self.gain(gauge, if is_per_breach { amount } else { ANY_NUMBER })
            }
            Part::Imminent if setting.heard == What::Drawn && self.card.def.side == Some(self.asker) => {
                self.gain(Gauge::Draws, amount)
            }
            Part::Imminent if setting.heard == What::Drawn && self.asker == Side::Corp => NOTHING,
            Part::Goal if self.asker == Side::Corp => self.gain(Gauge::Wild, 1),
            Part::Imminent | Part::Points => self.gain(Gauge::Wild, 1),
            _ => NOTHING,
        }
    }

    fn takes(&self, part: Part, amount: Amount, setting: Setting) -> Term {
        match part {
            Part::RunnerPool => self.swing(Gauge::Drain, amount, setting),
            Part::Rd => self.gains(Gauge::CorpDraws | Gauge::Shifts, amount),
            Part::CorpHandSize => self.gains(Gauge::Shifts | Gauge::HqLosses, 1.into()),
            Part::Goal if self.asker == Side::Corp => self.gain(Gauge::Points, amount),
            Part::Requirement => self.gain(Gauge::LowerRequirements, amount),
            Part::RunnerHandSize if self.runner_discards() => self.gain(Gauge::Damage, amount),
            // An agenda's worth could come back up.
            Part::Points if !setting.is_steady => self.gain(Gauge::Wild, 1),
            _ => NOTHING,
        }
    }

    fn swing(&self, for_each_counter: Gauge, amount: Amount, setting: Setting) -> Term {
        let counts_them = |factor: &Amount| match *factor {
            Amount::N => setting.n_counts_them,
            Amount::Counters(card, Counter::Advancement) => setting.cashes == Some(card),
            _ => false,
        };
        match amount {
            Amount::Product([counters, rate @ Amount::Fixed(_)]) if counts_them(counters) => {
                self.gain(for_each_counter, *rate)
            }
            _ => self.gain(Gauge::Swing, amount),
        }
    }

    fn is_new_life(&self, cards: Cards, to: Zones) -> bool {
        let usable =
            Zones::INSTALLED | Zone::Playing | Zone::Stored | Zone::hand(self.asker) | Zone::deck(self.asker);
        cards.may_belong_to(self.asker)
            && cards.may_lie_in(Zones::INSTALLED | Zone::Playing | Zone::discard(self.asker))
            && cards.destinations(to).meets(usable)
    }

    fn moves(&self, card: Which, cards: Cards, to: Zones, setting: Setting) -> EnumSet<Gauge> {
        let (asker, to, areas) = (self.asker, cards.destinations(to), Zone::CorpScore | Zone::RunnerScore);
        let cards = cards.within(Zones::ALL, Cards { zones: to, ..cards }.within(to, Types::all()).types);
        let may_be_agenda = cards.types.contains(Types::AGENDA);
        let may_be_scored = may_be_agenda || cards.own && self.card.def.as_agenda.is_some();
        let is_accessed = card == Which::AccessedCard || card == Which::It && setting.heard == What::Accessed;
        let is_stashed = asker == Side::Runner && cards.zones == Zone::Stored.into();
        let corp_moves = cards.may_belong_to(Side::Corp) && !is_accessed && !cards.own;
        let shifts = corp_moves
            && (cards.may_lie_in(Zone::Hq | Zone::Rd) || may_be_agenda && !to.has(Zone::RunnerScore));
        let taken = to.has(Zone::score(asker)) && (!cards.own || may_be_agenda);
        [
            (Gauge::Wild, taken && !is_stashed),
            (Gauge::Gifts, asker == Side::Corp && to.has(Zone::RunnerScore)),
            (Gauge::Stash, taken && is_stashed),
            (Gauge::Sheds, may_be_scored && cards.may_lie_in(Zone::score(asker))),
            (Gauge::Reclaims, cards.may_lie_in(areas) && to != Zone::Removed.into() && may_be_agenda),
            (setting.work(), asker == Side::Corp && to.has(Zone::Root) && may_be_agenda),
            (Gauge::Brings, cards.may_belong_to(asker) && to.meets(Zones::INSTALLED)),
            (Gauge::Plays, cards.may_belong_to(asker) && to.has(Zone::Playing)),
            (Gauge::Lives, !cards.own && self.is_new_life(cards, to)),
            (Gauge::Wrecks, cards.may_lie_in(Zone::Rig)),
            (Gauge::Discards, cards.may_lie_in(Zone::Grip)),
            (Gauge::Clears, is_accessed),
            (Gauge::Shifts, shifts || cards.own && may_be_agenda),
            (Gauge::HqLosses, cards.may_lie_in(Zone::Hq) && !is_accessed && (corp_moves || may_be_agenda)),
            (Gauge::RdDepth, corp_moves && cards.may_lie_in(Zone::Rd) && !setting.digs_theirs),
        ]
        .into_iter()
        .filter_map(|(gauge, applies)| applies.then_some(gauge))
        .collect()
    }

    /// For a card that leaves the asker's deck, where the ability does not say from how far down.
    fn fetches(&self, cards: Cards, to: Zones, setting: Setting) -> Term {
        if setting.digs || cards.own || !cards.may_lie_in(Zone::deck(self.asker)) {
            return NOTHING;
        }
        let is_lost = to == Zone::Removed.into() || to == Zone::Archives | Zone::Heap;
        self.gain(Gauge::Draws, if is_lost && !setting.selects { 1.into() } else { ANY_NUMBER })
    }

    /// For a card that adds itself to the asker's score area.
    fn points(&self, cards: Cards, to: Zones) -> Term {
        match self.card.def.as_agenda {
            Some(points @ 1..) if cards.own && to.has(Zone::score(self.asker)) => {
                self.gain(Gauge::Points, points as u64)
            }
            _ => NOTHING,
        }
    }
}

fn counts_for_each_card(outline: &Outline, _: &Scene) -> bool {
    matches!(outline, Outline::Recalls(tally, _) if tally.is_per_card())
}

/// Whether the pattern is met only while a tally that it counts towards stands at one number.
fn is_once_each_turn(on: &Pattern) -> bool {
    let counts_it = |tally: &Tally| {
        let counted = tally.pattern;
        tally.span == Span::Turn
            && tally.worth == Amount::Fixed(1)
            && Pattern { by: counted.by.and(on.by), given: counted.given, ..*on } == counted
            && (counted.given == Cond::Always || on.given.demands(&|cond| *cond == counted.given))
    };
    on.given.demands(&|cond| match cond {
        Cond::AtLeast([most @ Amount::Fixed(nth), count @ Amount::Past(tally, cap)])
            if u64::from(*cap) > *nth =>
        {
            counts_it(tally)
                && (*nth == 1
                    || on
                        .given
                        .demands(&|cond| matches!(cond, Cond::AtLeast([a, b]) if a == count && b == most)))
        }
        Cond::Not(Cond::AtLeast([Amount::Past(tally, _), Amount::Fixed(1)])) => counts_it(tally),
        _ => false,
    })
}
