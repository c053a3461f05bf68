//! What the guards need to be true of every ability in reach, each read off its footprint.
//!
//! A need says what it allows, so a word that no one has thought about fails to meet it. That
//! switches shortcuts off, which costs time and never truth.

use super::Dossier;
use super::details::{Details, may_be_installed_program};
use super::dossier::Entry;
use enumset::{EnumSet, EnumSetType, enum_set};
use netmate_rules::meaning::{Occurrence, Outline, Part, Scene, Source};
use netmate_rules::vocab::*;
use netmate_rules::{Side, Subtypes, Types, What, What::*, Zone, Zones};

#[derive(Debug, EnumSetType)]
#[enumset(repr = "u64")]
pub enum Need {
    /// That player is no worse off for having more credits. For the Runner, see [`super::Reach::thrift_pays`].
    CorpWealthIsHarmless,
    RunnerWealthIsHarmless,
    /// No subroutine ends the run just because the Runner is poor.
    ThePoorGetThrough,
    /// A Runner who is let past a piece of ice, and jacks out, is where they would be had it ended the run.
    JackingOutIsAsGood,
    /// Credits leave that pool only by being spent.
    CorpPoolIsSafe,
    RunnerPoolIsSafe,
    /// Nothing turns on where a payment's credits come from.
    SourcesAreAlike,
    /// The Runner gains nothing by using a breaker or by paying, beyond its effect. That is the next two together.
    SpendingIsUnrewarded,
    /// Nothing turns on how many counters another card has left to pay with.
    StocksAreUncounted,
    PayingIsUnrewarded,
    /// The part of that which concerns cards that are not yet active.
    PayingIsUnrecorded,
    /// A boost that breaks nothing counts only for the credits that are gone once the window closes.
    BoostsOnlyCost,
    BoostsEndWithTheEncounter,
    /// Whose boosts last longer does not change during an encounter.
    LastingIsSettled,
    /// What the Runner could boost with now, they can boost with later in the run.
    BoostsCanWait,
    /// Of breaking, only which subroutines are left matters; and ending the run always works.
    BreaksAreUnheard,
    /// No breaker can arrive in the middle of an encounter.
    RigIsSettled,
    /// The Runner is no worse off for having a program installed.
    ProgramsAreAssets,
    /// The same, leaving aside that program's own abilities.
    ProgramsAreUncounted,
    /// The attacked server stays the same, and upgrades stay in theirs.
    RunsStayPut,

    /// Nothing turns on whether, or when, another asset or upgrade is rezzed.
    RezzingIsUnheard,
    /// The Runner touches a card in a root only after approaching its server.
    RootsAreApproached,

    /// No run, encounter or access can be made by an ability.
    NoRunsAreMade,
    /// Taking a credit has no other effect than any action has.
    ActionsAreAlike,
    /// Nothing is gained by one more card lying there, advanced or not, and one fewer in HQ.
    IceIsIdle,
    RootsAreIdle,
    ServersAreUncounted,
    /// Nothing follows from the Corp trashing its own installed card.
    TrashingIsUnheard,
    PurgingIsIdle,

    /// Nothing happens between one encounter and the next but boosts, breaks and subroutines.
    EncountersAreUnheard,
    /// Rezzed ice and the rig stay as they are but for rearranging, and nothing looks at which ice lies where.
    IceIsLeftAlone,
    /// Nothing asks where a piece of ice lies. Only its strength can change, and its place between runs.
    IceOrderIsUnread,
    /// The Runner gains nothing by a run that cannot get in.
    FailedRunsAreIdle,

    // These keep piles out of reach.
    HeapIsUnread,
    ArchivesIsUnread,
    AgendasStayTaken,
    CorpCardsNeedActions,
    RunnerCardsNeedActions,
    EventsNeedActions,
    CorpDrawsNeedActions,
    RunnerDrawsNeedActions,
    ClicksAreFixed,
    OnlyActionsGiveClicks,
    RdIsUnread,
    StackIsUnread,
    OnlyActionsBringCards,
}

pub type Needs = EnumSet<Need>;

impl Need {
    pub fn pool_is_safe(side: Side) -> Need {
        [Need::CorpPoolIsSafe, Need::RunnerPoolIsSafe][side as usize]
    }

    pub fn draws_need_actions(side: Side) -> Need {
        [Need::CorpDrawsNeedActions, Need::RunnerDrawsNeedActions][side as usize]
    }

    pub fn deck_is_unread(side: Side) -> Need {
        [Need::RdIsUnread, Need::StackIsUnread][side as usize]
    }

    pub fn cards_need_actions(side: Side) -> Need {
        [Need::CorpCardsNeedActions, Need::RunnerCardsNeedActions][side as usize]
    }
}

const IN_ENCOUNTERS: EnumSet<What> = enum_set!(
    Approached
        | Encountered
        | Broken
        | FullyBroken
        | Bypassed
        | SubroutineResolves
        | EncounterEnds
        | Passed
        | RunStopped
        | Used
);

/// One ability, as the needs look at it.
struct Subject<'a> {
    card: &'a Dossier,
    entry: &'a Entry,
    /// It is ice's part in its own encounter, which `tolls` judges piece by piece.
    is_own_business: bool,
    details: Details,
}

pub fn unmet(card: &Dossier, entry: &Entry) -> Needs {
    let mut details = Details::default();
    entry.unit.outline.walk(&entry.unit.scene, &mut |outline, scene| details.note(outline, scene));
    if details.is_undeclared {
        return Needs::all();
    }
    let is_own_business =
        matches!(entry.unit.source, Source::Subroutine) || card.def.is(Types::ICE) && entry.is_own();
    let subject = Subject { card, entry, is_own_business, details };
    Needs::all().iter().filter(|&need| !subject.meets(need)).collect()
}

impl Subject<'_> {
    fn meets(&self, need: Need) -> bool {
        let (footprint, details) = (&self.entry.footprint, &self.details);
        let (minds, writes) = (footprint.minds, footprint.writes());
        let causes =
            |what: EnumSet<What>, by: Side| footprint.causes.iter().any(|it| it.is(what) && it.may_be_by(by));
        match need {
            Need::CorpWealthIsHarmless => self.ignores_wealth(Side::Corp),
            Need::RunnerWealthIsHarmless => self.ignores_wealth(Side::Runner) || self.only_stops_the_poor(),
            Need::ThePoorGetThrough => !self.only_stops_the_poor(),
            Need::JackingOutIsAsGood => {
                let moves_the_runner = self.is_for_windows_of(Side::Corp) && writes.contains(Part::Position);
                !self.heeds(RunStopped | Passed | AllIcePassed, |it| !it.subjects.own)
                    && !causes(SubroutineResolves.into(), Side::Corp)
                    && !moves_the_runner
            }
            Need::CorpPoolIsSafe => !footprint.lowers.contains(Part::CorpPool),
            Need::RunnerPoolIsSafe => !footprint.lowers.contains(Part::RunnerPool),
            Need::SourcesAreAlike => {
                !minds.contains(Part::Sources)
                    && !self.heeds(CreditsSpent.into(), |_| true)
                    && !self.counts_purses()
            }
            Need::SpendingIsUnrewarded => {
                self.meets(Need::PayingIsUnrewarded) && self.meets(Need::StocksAreUncounted)
            }
            Need::PayingIsUnrewarded => self.leaves_spending_unrewarded(),
            Need::BoostsOnlyCost => {
                let is_about_the_rig =
                    |it: &Occurrence| it.is(CreditsSpent) || it.is(Used) && it.subjects.may_lie_in(Zone::Rig);
                let bans_all_spending = !details.recalls_spending
                    && matches!(self.entry.kind(), Some(Kind::Forbids(deed))
                    if *deed == Pattern { by: deed.by, given: deed.given, ..on(CreditsSpent) });
                let changes_cost = footprint.governs.iter().any(is_about_the_rig)
                    && writes.contains(Part::Rules)
                    && !bans_all_spending;
                let reads_credits = !self.ignores_wealth(Side::Runner) || self.counts_purses();
                !self.hears_boosting(|_| true)
                    && !self.minds_breakers()
                    && !changes_cost
                    && (!reads_credits || self.waits_out_the_window())
            }
            Need::PayingIsUnrecorded => {
                self.leaves_spending_unrewarded()
                    || !details.recalls_spending
                        && !self.entry.works_in_piles()
                        && !self.minds_breakers()
                        && !self.counts_purses()
            }
            Need::StocksAreUncounted => {
                !details.counts_other_counters || minds.is_disjoint(Part::Virus | Part::Power)
            }
            Need::BoostsEndWithTheEncounter => !writes.contains(Part::LastingBoosts),
            Need::LastingIsSettled => {
                let is_static = matches!(self.entry.kind(), Some(Kind::Static { .. }));
                let rehosts = self.owner() == Side::Runner && writes.contains(Part::Places)
                    || causes(Installed.into(), Side::Runner);
                let elsewhere = RunBegins | Successful | RunEnds | TurnBegins | TurnEnds | Installed;
                let is_outside_encounters = self.entry.is_action() && footprint.hears.is_empty()
                    || self.entry.pattern().is_some() && !self.heeds(!elsewhere, |_| true);
                (is_static && minds.is_subset(Part::Places.into()) || !writes.contains(Part::LastingBoosts))
                    && (!rehosts || is_outside_encounters)
            }
            Need::BoostsCanWait => {
                footprint
                    .lowers
                    .is_disjoint(Part::RunnerPool | Part::Virus | Part::Attacked | Part::Abilities)
                    && !(footprint.disturbs.has(Zone::Rig) && footprint.lowers.contains(Part::Rig))
                    && !footprint.rules_on(Used | CreditsSpent)
            }
            Need::BreaksAreUnheard => {
                !footprint.hears_of(Broken)
                    && !self.heeds(RunStopped.into(), |_| true)
                    && !minds.contains(Part::Strength)
            }
            Need::RigIsSettled => {
                !(self.is_for_windows_of(Side::Runner) && footprint.raises.contains(Part::Rig))
            }
            Need::ProgramsAreUncounted => self.leaves_programs_harmless(),
            Need::ProgramsAreAssets => {
                self.leaves_programs_harmless()
                    && (!self.card.def.is(Types::PROGRAM) || self.does_its_owner_no_harm())
            }
            Need::RunsStayPut => !writes.contains(Part::Attacked) && !details.moves_upgrades,

            Need::RezzingIsUnheard => {
                let is_corp_purse =
                    self.owner() == Side::Corp && matches!(self.entry.kind(), Some(Kind::Credits(None)));
                !details.minds_other_rezzed
                    && !self.heeds(Rezzed.into(), |it| !it.subjects.own && it.subjects.may_lie_in(Zone::Root))
                    && !footprint.governs.iter().any(|it| it.is(CreditsSpent) && it.may_be_by(Side::Corp))
                    && !is_corp_purse
            }
            Need::RootsAreApproached => {
                !causes(Accessed | Breached, Side::Runner)
                    && (self.owner() == Side::Corp
                        || !footprint.disturbs.has(Zone::Root)
                        || self.is_on_access())
            }

            Need::NoRunsAreMade => !footprint.may_cause(Accessed | SubroutineResolves),
            Need::ActionsAreAlike => !details.tells_actions_apart && !minds.contains(Part::Actions),
            Need::IceIsIdle => self.is_idle_in(Zone::Ice),
            Need::RootsAreIdle => self.is_idle_in(Zone::Root),
            Need::ServersAreUncounted => !footprint.reads.contains(Part::Servers),
            Need::TrashingIsUnheard => !self.heeds(Trashed.into(), |it| {
                it.may_be_by(Side::Corp) && it.subjects.may_lie_in(Zone::Root | Zone::Ice)
            }),
            Need::PurgingIsIdle => {
                !footprint.hears_of(Purged | ActionFinished) && !footprint.reads.contains(Part::Virus)
            }

            Need::EncountersAreUnheard => {
                self.is_own_business
                    || self.only_bars_other_than_icebreakers()
                    || !self.heeds(IN_ENCOUNTERS, |_| true)
                        && !Side::BOTH.into_iter().any(|side| self.is_for_windows_of(side))
                        && !matches!(self.entry.kind(), Some(Kind::Watch { .. }))
                        && !matches!(self.entry.kind(), Some(Kind::Break(breaker)) if breaker.has_x())
                        && !writes.contains(Part::LastingBoosts)
            }
            Need::IceIsLeftAlone => self.is_own_business || self.leaves_ice_alone(),
            Need::IceOrderIsUnread => {
                let is_between_runs = self.entry.is_action() && !footprint.may_cause(RunBegins);
                let changes = Part::Ice | Part::IceFacing | Part::Subroutines | Part::Abilities;
                let meddling = match self.entry.kind() {
                    Some(Kind::Break(_)) => IN_ENCOUNTERS - Broken - FullyBroken,
                    _ => IN_ENCOUNTERS,
                };
                // Rezzed part of the way along, it would make the order matter.
                let way_in = Part::Strength | Part::Subtypes | Part::RunnerPool | Part::Rig | Part::Run;
                let may_surprise = self.card.def.is(Types::ASSET | Types::UPGRADE)
                    && !is_between_runs
                    && (footprint.hears_of(Rezzed) || !writes.is_disjoint(way_in));
                self.is_own_business
                    || !may_surprise
                        && footprint.reads.is_disjoint(Part::Places | Part::Position | Part::Choices)
                        && writes.is_disjoint(changes)
                        && (is_between_runs || writes.is_disjoint(Part::Places | Part::Position))
                        && !footprint.causes.iter().any(|it| it.is(meddling - RunStopped - Used))
            }
            Need::FailedRunsAreIdle => {
                self.owner() == Side::Corp
                    || !footprint.hears_of(RunBegins | RunEnds) && !footprint.may_cause(RunBegins)
            }

            Need::HeapIsUnread => !footprint.reads.contains(Part::Heap),
            Need::ArchivesIsUnread => !footprint.reads.contains(Part::Archives),
            Need::AgendasStayTaken => {
                footprint.lowers.is_disjoint(Part::CorpScore | Part::RunnerScore)
                    || footprint.raises.is_disjoint(Part::Roots | Part::Hq | Part::Rd | Part::Archives)
            }
            Need::CorpCardsNeedActions => {
                let scores_others =
                    footprint.raises.contains(Part::CorpScore) && footprint.disturbs != Zones::NONE;
                let resolves_unrezzed =
                    |it: &Occurrence| it.is(SubroutineResolves) && it.subjects.zones != Zone::Ice.into();
                let swaps_in = !footprint.raises.is_disjoint(Part::Ice | Part::Roots)
                    && !footprint.lowers.is_disjoint(Part::Hq | Part::Rd | Part::Archives);
                !causes(Installed | Played, Side::Corp)
                    && !swaps_in
                    && !scores_others
                    && !footprint.causes.iter().any(resolves_unrezzed)
            }
            Need::RunnerCardsNeedActions => !causes(Installed | Played, Side::Runner),
            Need::EventsNeedActions => !causes(Played.into(), Side::Runner),
            Need::CorpDrawsNeedActions => self.entry.is_action() || !footprint.reads.contains(Part::Rd),
            Need::RunnerDrawsNeedActions => {
                let is_in_run = self.entry.pattern().is_some_and(|on| {
                    ((RunBegins.leads_to() - Trashed - Rezzed - CreditsSpent) | RunBegins)
                        .is_superset(on.what)
                });
                self.entry.is_action() || is_in_run || !footprint.reads.contains(Part::Stack)
            }
            Need::OnlyActionsGiveClicks => self.meets(Need::ClicksAreFixed) || self.takes_a_click(),
            Need::RdIsUnread => !footprint.touches().contains(Part::Rd),
            Need::StackIsUnread => !footprint.touches().contains(Part::Stack),
            Need::OnlyActionsBringCards => {
                self.entry.is_action() && !footprint.raises.contains(Part::Lingering)
                    || self.meets(Need::CorpCardsNeedActions) && self.meets(Need::RunnerCardsNeedActions)
            }
            Need::ClicksAreFixed => footprint.raises.is_disjoint(Part::CorpClicks | Part::RunnerClicks),
        }
    }

    /// An event can also be played by an ability, and so with no click.
    fn takes_a_click(&self) -> bool {
        matches!(self.entry.kind(), Some(Kind::Paid { timing: Timing::Action, .. }))
    }

    fn owner(&self) -> Side {
        self.entry.unit.scene.owner
    }

    /// Whether it hears or governs such a happening.
    fn heeds(&self, what: EnumSet<What>, wanted: impl Fn(&Occurrence) -> bool) -> bool {
        let footprint = &self.entry.footprint;
        footprint.hears.iter().chain(&footprint.governs).any(|it| it.is(what) && wanted(it))
    }

    fn is_for_windows_of(&self, side: Side) -> bool {
        self.entry.unit.ability().is_some_and(|ability| {
            matches!(ability.kind, Kind::Paid { timing: Timing::Window, .. })
                && ability.user.unwrap_or(self.owner()) == side
        })
    }

    /// Such a ban leaves the price of a toll as it is, and the search meets it in the server itself.
    fn only_bars_other_than_icebreakers(&self) -> bool {
        let spares_them = |part: &Filter| matches!(part, Filter::Not(Filter::Has(Subtypes::ICEBREAKER)));
        let Some(Kind::Forbids(deed)) = self.entry.kind() else { return false };
        deed.what == Used
            && deed.of.is_some_and(|cards| cards.demands(&spares_them))
            && self.entry.footprint.hears.is_empty()
    }

    /// It can move only the card that is being accessed.
    fn is_on_access(&self) -> bool {
        let is_other = |outline: &Outline, _: &Scene| matches!(outline, Outline::For(_));
        !self.entry.unit.any(is_other)
            && (matches!(self.entry.kind(), Some(Kind::Paid { timing: Timing::MidAccess, .. }))
                || self.entry.pattern().is_some_and(|on| on.what == Accessed))
    }

    fn ignores_wealth(&self, side: Side) -> bool {
        let footprint = &self.entry.footprint;
        !footprint.minds.contains(Part::pool(side))
            && !footprint
                .hears
                .iter()
                .any(|it| it.is(CreditsLost) && it.may_be_by(side) && it.up_to != Some(side))
    }

    /// A last subroutine, "if the Runner has at most so many credits, end the run".
    fn only_stops_the_poor(&self) -> bool {
        let Outline::If(Cond::AtLeast([Amount::Fixed(_), pool]), branches) = &self.entry.unit.outline else {
            return false;
        };
        let is_last = self.card.entries.iter().rfind(|entry| matches!(entry.unit.source, Source::Subroutine));
        *pool == Stat::Credits(Side::Runner).into()
            && matches!(&**branches, [Outline::EndsRun(_), Outline::All(nothing)] if nothing.is_empty())
            && is_last.is_some_and(|last| std::ptr::eq(last, self.entry))
    }

    fn counts_purses(&self) -> bool {
        self.details.counts_other_counters && self.entry.footprint.minds.contains(Part::HostedCredits)
    }

    fn minds_breakers(&self) -> bool {
        let footprint = &self.entry.footprint;
        let boosts = self.card.def.abilities.iter().any(|ability| matches!(ability.kind, Kind::Boost { .. }));
        footprint.minds.contains(Part::Strength)
            && footprint
                .inspects
                .iter()
                .any(|(cards, _)| cards.may_lie_in(Zone::Rig) && (!cards.own || boosts))
    }

    fn hears_boosting(&self, by_whom: impl Fn(&Occurrence) -> bool) -> bool {
        self.entry.footprint.hears.iter().any(|it| {
            (it.is(CreditsSpent | SpentFrom) || it.is(Used) && self.details.hears_breakers_used)
                && it.may_be_by(Side::Runner)
                && by_whom(it)
        })
    }

    fn leaves_spending_unrewarded(&self) -> bool {
        let pays_for_using = |ability: &Ability| match &ability.kind {
            Kind::Credits(deeds) => deeds.is_none_or(|deeds| deeds.what.contains(Used)),
            _ => false,
        };
        let rewards_emptying =
            self.entry.heeds_stock(Part::HostedCredits) && self.card.def.abilities.iter().any(pays_for_using);
        !(self.hears_boosting(|it| it.up_to != Some(Side::Corp))
            || self.minds_breakers()
            || self.counts_purses()
            || rewards_emptying)
    }

    /// It cannot come about between one paid ability of an encounter and the next.
    fn waits_out_the_window(&self) -> bool {
        let outside = RunBegins | Encountered | Passed | Successful | Breached | Accessed | Stolen | RunEnds;
        let outside = outside | Scored | TurnBegins | TurnEnds | Installed;
        let (entry, lasts) = (self.entry, |inner: &Outline, _: &Scene| matches!(inner, Outline::Applies(..)));
        (entry.is_action() || entry.pattern().is_some() || matches!(entry.unit.source, Source::Subroutine))
            && !self.heeds(!outside, |_| true)
            && !entry.unit.any(lasts)
    }

    /// A number that only ever helps the Runner, and grows with the count.
    fn only_helps(&self) -> bool {
        let entry = self.entry;
        let helping = match entry.kind() {
            Some(Kind::Boost { amount, .. }) => Some(amount),
            Some(Kind::Static { modifier: Modifier::Strength, shift: Shift::Up(amount), .. })
            | Some(Kind::Costs(_, Charge::Credits(Shift::Down(amount)))) => {
                Some(amount).filter(|_| entry.is_own())
            }
            _ => None,
        };
        self.owner() == Side::Runner && matches!(helping, Some(Amount::Count(_) | Amount::Fixed(_)))
    }

    fn does_its_owner_no_harm(&self) -> bool {
        let entry = self.entry;
        self.only_helps()
            || entry.is_optional()
            || entry.only_loads()
            || matches!(entry.unit.source, Source::Frame)
    }

    fn leaves_programs_harmless(&self) -> bool {
        let footprint = &self.entry.footprint;
        !self.details.draws_on_trashed_rig
            && (self.only_helps() || !self.details.minds_programs)
            && !self.details.corp_returns_rig_cards
            && !footprint.hears.iter().any(|it| it.is(Trashed) && may_be_installed_program(it.subjects))
    }

    fn is_idle_in(&self, zone: Zone) -> bool {
        let comes_there = |it: &Occurrence| it.subjects.may_lie_in(zone);
        !self.details.draws_on.has(zone)
            && !self.entry.footprint.minds.contains(Part::Hq)
            && !self.entry.footprint.hears_of(Discarded)
            && !self.entry.footprint.hears.iter().any(|it| {
                // A card's own are judged card by card; but nothing else asks whether ice is rezzed in time.
                let is_judged_apart = it.subjects.own && (zone == Zone::Root || !it.is(Rezzed));
                it.is(Installed | Rezzed | Advanced) && comes_there(it) && !is_judged_apart
            })
    }

    fn leaves_ice_alone(&self) -> bool {
        let footprint = &self.entry.footprint;
        let is_breaker =
            matches!(self.entry.kind(), Some(Kind::Break(_) | Kind::Boost { .. } | Kind::Weaken { .. }));
        let changes = Part::Strength | Part::Subtypes | Part::Subroutines | Part::Abilities | Part::Position;
        let only_rearranges = self.details.rearranges && !self.details.handles_cards;
        let is_about_facedown =
            footprint.reads.contains(Part::Ice) && !self.details.looks_at_faceup.has(Zone::Ice);
        is_breaker
            || !self.details.looks_at_faceup.meets(Zone::Ice | Zone::Rig)
                && !footprint.disturbs.has(Zone::Rig)
                && !footprint.reads.contains(Part::Choices)
                && (!footprint.disturbs.has(Zone::Ice) || is_about_facedown || only_rearranges)
                && (self.entry.is_own() || footprint.writes().is_disjoint(changes))
                && !footprint.may_cause(Installed)
                && !footprint.causes.iter().any(|it| it.is(IN_ENCOUNTERS - RunStopped - Used))
    }
}

impl Dossier {
    /// Whether such counters on this card do nothing but pay for things.
    pub fn keeps_only_as_stock(&self, counters: Part) -> bool {
        !self.entries.iter().any(|entry| entry.heeds_stock(counters))
    }
}
