//! An outline relaxed to the most that it can bring the asker: every choice of theirs goes their
//! way, nothing is ever used up, and the opponent takes the first way of each choice, which is to
//! decline. `bounds` works these terms out.

use super::dossier::Dossier;
use super::rates::is_once_each_turn;
use super::scenario::Scenario;
use super::terms::{CORP_ONLY, Gauge, NOTHING, RUNNER_ONLY, Rate, Term};
use enumset::EnumSet;
use netmate_rules::meaning::{Cards, Outline, Part, Scene, Selection};
use netmate_rules::vocab::*;
use netmate_rules::{Counter, Side, Types, What, Zone, Zones};

#[derive(Clone, Copy)]
pub struct Relaxer<'a> {
    pub scenario: &'a Scenario,
    pub asker: Side,
    pub card: &'a Dossier,
}

/// Where in an ability a word stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Setting {
    /// The happening that set it off, and the lingering effect that it is part of.
    pub heard: EnumSet<What>,
    pub heard_by: Option<Side>,
    pub lasts: Option<Until>,
    pub in_trace: bool,
    pub is_reward: bool,
    /// The ability says how far down the asker's deck it reaches, and the opponent's.
    pub digs: bool,
    pub digs_theirs: bool,
    pub searches: bool,
    /// `It` is a card that the ability has gone looking for.
    pub selects: bool,
    /// The next `N` is the number of cards in a selection that is declined.
    pub picks_none: bool,
    /// It leaves the opponent's deck as it is.
    pub only_looks: bool,
    /// The ability is a card's own, and reads nothing but where that card lies.
    pub is_steady: bool,
    /// The card whose advancement counters it cashes in, and whether `N` counts them.
    pub cashes: Option<Which>,
    pub n_counts_them: bool,
}

impl Setting {
    fn work(self) -> Gauge {
        if self.is_reward { Gauge::Refund } else { Gauge::Work }
    }
}

/// The bounds take every agenda that is accessed to be stolen anyway.
fn steals(parts: &[Outline]) -> bool {
    matches!(parts, [Outline::Moves(..), Outline::Causes(What::Stolen, ..)])
}

pub(super) fn browses(parts: &[Outline], side: Side) -> bool {
    matches!(*parts, [Outline::Digs(deck, ANY_NUMBER), Outline::Alters(order)] if deck == side && order == Part::order(side))
}

fn kind_of_move(cards: Cards) -> Gauge {
    let is_installed = (Zones::INSTALLED | Zone::Stored) & cards.zones == cards.zones;
    if is_installed { Gauge::Uproots } else { Gauge::Shifts }
}

/// A selection that this player can decline, and then something that turns on how many they took.
fn is_declined(parts: &[Outline], side: Side) -> bool {
    let [picking @ Outline::For(selection), _, Outline::All(after)] = parts else { return false };
    picking.can_be_declined_by(side)
        && matches!(after[..], [Outline::Counts(cards), Outline::Noting(..)] if cards == selection.cards)
}

impl Relaxer<'_> {
    fn whenever(&self, on: &Pattern, inner: &Outline, scene: &Scene, setting: Setting) -> Term {
        let subjects = scene.subjects(on);
        let rate = Relaxer::rate_of(self.scenario, on, subjects.own, setting.lasts);
        let is_reward = setting.is_reward || rate == Rate::Reward;
        let setting = Setting { heard: on.what, heard_by: on.by, is_reward, ..setting };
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

    pub(super) fn term(&self, outline: &Outline, scene: &Scene, setting: Setting) -> Term {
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
            All(ref parts) if self.asker == Side::Runner && steals(parts) => NOTHING,
            All(ref parts) if setting.searches && browses(parts, self.asker) => {
                self.gains(Gauge::Searches | Gauge::Shuffles, one)
            }
            All(ref parts) if is_declined(parts, opponent) => {
                self.term(&parts[2], scene, Setting { picks_none: true, ..setting })
            }
            All(ref parts) | Choice(_, _, ref parts) => Term::joined(parts.iter().map(term), Term::Sum),
            If(cond, ref pair) => {
                Term::branches(cond, [self.term(&pair[0], &scene.supposing(&cond), setting), term(&pair[1])])
            }
            Times(times, ref each) => term(each).within(|each| Term::Times(times, each)),
            Noting(most, ref inner) => {
                let most = if setting.picks_none { 0.into() } else { most };
                let n_counts_them =
                    setting.cashes.is_some_and(|card| most == Amount::Counters(card, Counter::Advancement));
                self.term(inner, scene, Setting { n_counts_them, picks_none: false, ..setting })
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
            // The draw itself is counted.
            Digs(side, Amount::Sum([Amount::Imminent, further]))
                if side == self.asker && setting.heard == What::Drawn && setting.heard_by == Some(side) =>
            {
                self.gain(Gauge::Draws, *further)
            }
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
                let moved = kind_of_move(card.map_or(Cards::ANY, |card| scene.cards(card)));
                self.gains(EnumSet::from_iter(in_hq.then_some(Gauge::HqLosses)) | Gauge::Work | moved, one)
            }
            Runs(_) | Causes(What::Breached, ..) if self.asker == Side::Runner => self.gain(Gauge::Work, 1),
            Runs(_) | Causes(What::Breached | What::Accessed, ..) => self.gain(Gauge::Forced, 1),
            Causes(What::Derezzed, ..) if self.asker == Side::Corp => {
                self.gains(Gauge::Lives | Gauge::Brings, one)
            }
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

    pub(super) fn is_new_life(&self, cards: Cards, to: Zones) -> bool {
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
        let only_returns = asker == Side::Corp && cards.own && cards.zones == Zone::RunnerScore.into();
        let reclaims = if only_returns { Gauge::Returns } else { Gauge::Reclaims };
        let taken = to.has(Zone::score(asker)) && (!cards.own || may_be_agenda);
        [
            (Gauge::Wild, taken && !is_stashed),
            (Gauge::Gifts, asker == Side::Corp && to.has(Zone::RunnerScore)),
            (Gauge::Stash, taken && is_stashed),
            (Gauge::Sheds, may_be_scored && cards.may_lie_in(Zone::score(asker))),
            (reclaims, cards.may_lie_in(areas) && to != Zone::Removed.into() && may_be_agenda),
            (setting.work(), asker == Side::Corp && to.has(Zone::Root) && may_be_agenda),
            (Gauge::Brings, cards.may_belong_to(asker) && to.meets(Zones::INSTALLED)),
            (Gauge::Plays, cards.may_belong_to(asker) && to.has(Zone::Playing)),
            (Gauge::Lives, !cards.own && self.is_new_life(cards, to)),
            (Gauge::Wrecks, cards.may_lie_in(Zone::Rig)),
            (Gauge::Discards, cards.may_lie_in(Zone::Grip)),
            (Gauge::Clears, is_accessed),
            (kind_of_move(cards), shifts || cards.own && may_be_agenda),
            (Gauge::HqLosses, cards.may_lie_in(Zone::Hq) && !is_accessed && (corp_moves || may_be_agenda)),
            (Gauge::RdDepth, corp_moves && cards.may_lie_in(Zone::Rd) && !setting.digs_theirs),
        ]
        .into_iter()
        .filter_map(|(gauge, applies)| applies.then_some(gauge))
        .collect()
    }

    /// For a card that leaves the asker's deck, where the ability does not say from how far down.
    fn fetches(&self, cards: Cards, to: Zones, setting: Setting) -> Term {
        if setting.digs && !setting.searches || cards.own || !cards.may_lie_in(Zone::deck(self.asker)) {
            return NOTHING;
        }
        // A card that is found lets the next draw reach one further.
        if setting.searches {
            return self.gain(Gauge::Draws, 1);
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
