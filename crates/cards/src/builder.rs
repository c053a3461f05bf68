//! What a definition is written with. Every card module imports all of it.

pub use crate::history::*;
pub use netmate_rules::vocab::{Harm::*, Modifier::*, Which::*, *};
pub use netmate_rules::{Counter::*, Flags, How, Server, Servers, Side::*, Subtypes, Types, What, What::*};
pub use netmate_rules::{Zone, Zones, at_once, instructions};

use netmate_rules::{CardDef, Condition, Counter, Hosting, Printed, RezWay, Side};

pub const N: Amount = Amount::N;

/// A card's abilities. Its numbers come from `printed.tsv`, by its title.
pub struct Card(pub Box<CardDef>);

pub fn card(title: &'static str) -> Card {
    Card(Box::new(CardDef {
        printed: Printed { title, ..Printed::default() },
        supported: true,
        ..CardDef::default()
    }))
}

impl Card {
    fn set(mut self, change: impl FnOnce(&mut CardDef)) -> Card {
        change(&mut self.0);
        self
    }

    pub fn with(self, ability: impl Into<Ability>) -> Card {
        self.set(|def| def.abilities.push(ability.into()))
    }

    pub fn when(self, on: impl Into<Pattern>, effect: impl Into<Effect>) -> Card {
        self.with(when(on, effect))
    }

    pub fn when_this(self, on: impl Into<Pattern>, effect: impl Into<Effect>) -> Card {
        self.with(when(on, effect).own())
    }

    /// "When you install this and when your turn begins".
    pub fn on_install_and_each_turn(self, effect: impl Into<Effect>) -> Card {
        let effect = effect.into();
        self.when_this(Installed, effect).when(turn_begins(Runner), effect)
    }

    /// Loads counters as that happens to it; `when_gone` resolves once it is empty.
    pub fn loads(self, what: What, counter: Counter, count: u64, when_gone: Effect) -> Card {
        self.when_this(what, place(counter, count)).with(when_empty(counter, when_gone))
    }

    /// rule_dividends
    pub fn dividends(self, each: u64) -> Card {
        let excess = hosted(Advancement).minus(Amount::Requirement(This));
        self.with(when_noting(Scored, excess, place(Agenda, N.times(each))).own())
    }

    pub fn paid(self, cost: Cost, effect: impl Into<Effect>) -> Card {
        self.with(paid(cost, effect))
    }

    pub fn interface(self, cost: Cost, up_to: u64, subtype: Subtypes) -> Card {
        self.with(interface(cost, up_to, subtype))
    }

    pub fn boost(self, cost: Cost, amount: impl Into<Amount>) -> Card {
        self.with(boost(cost, amount))
    }

    pub fn grants(self, modifier: Modifier, amount: u64) -> Card {
        self.with(raises(modifier, Filter::Any, amount))
    }

    pub fn stronger_by(self, amount: impl Into<Amount>) -> Card {
        self.with(raises(Strength, Filter::Any, amount).own())
    }

    #[expect(clippy::should_implement_trait, reason = "players call a subroutine a sub")]
    pub fn sub(self, effect: impl Into<Effect>) -> Card {
        self.subs(1, effect)
    }

    pub fn subs(self, count: u64, effect: impl Into<Effect>) -> Card {
        self.set(|def| def.subroutines.push((effect.into(), count)))
    }

    pub fn play(self, effect: impl Into<Effect>) -> Card {
        self.set(|def| def.play = Some(effect.into()))
    }

    pub fn play_only_if(self, cond: Cond) -> Card {
        self.set(|def| def.play_only_if = Some(cond))
    }

    pub fn extra_cost(self, cost: Cost) -> Card {
        self.with(costs_also(Played, cost).own())
    }

    /// For a play cost of X, which its other words have as `N`.
    pub fn x_up_to(self, most: impl Into<Amount>) -> Card {
        self.set(|def| def.most_x = Some(most.into()))
    }

    pub fn back(self, subtypes: Subtypes, link: u64) -> Card {
        self.set(|def| def.back = Some((subtypes, link)))
    }

    pub fn terminal(self) -> Card {
        self.set(|def| def.ends_action_phase = true)
    }

    pub fn lockdown(self) -> Card {
        let active = exists(Filter::In(Zone::Playing) & has(Subtypes::LOCKDOWN));
        self.play_only_if(!active).set(|def| def.stays_in_play = true)
    }

    pub fn identifies_mark(self) -> Card {
        self.when(turn_begins(Runner), Op::IdentifyMark)
    }

    pub fn double(self) -> Card {
        self.extra_cost(clicks(1))
    }

    /// One way to rez it. A card with any of these has no other.
    pub fn rez_way(self, deed: Option<Effect>, discount: u64) -> Card {
        self.set(|def| def.rez_ways.push(RezWay { deed, discount }))
    }

    pub fn priority(self) -> Card {
        // rule_priority_subtype
        let has_spent = this_turn(on(ClicksSpent).by(Runner)) | this_turn(ActionFinished);
        self.play_only_if(!has_spent).with(forbids(on(Played).except(How::Basic)).own())
    }

    pub fn rezzes_early(self) -> Card {
        self.set(|def| def.rezzes_early = true)
    }

    pub fn has_late_trash_cost(self) -> Card {
        self.set(|def| def.has_late_trash_cost = true)
    }

    pub fn has_chosen_subtypes(self) -> Card {
        self.set(|def| def.has_chosen_subtypes = true)
    }

    pub fn chooses_for_the_turn(self) -> Card {
        self.set(|def| def.chooses_for_the_turn = true)
    }

    pub fn advanceable(self) -> Card {
        self.set(|def| def.advanceable = true)
    }

    pub fn recurring(self, credits: impl Into<Amount>) -> Card {
        self.set(|def| def.recurring = Some(credits.into()))
    }

    pub fn credits_for_anything(self, during: Cond) -> Card {
        self.with(Ability::from(Kind::Credits(None)).provided(during))
    }

    pub fn only_in(self, servers: Servers) -> Card {
        self.set(|def| def.only_in = Some(servers))
    }

    pub fn only_on(self, ice: Filter) -> Card {
        self.set(|def| def.only_on = Some(ice))
    }

    pub fn becomes_condition(self, subtypes: Subtypes, subroutine: Effect) -> Card {
        self.set(|def| def.condition = Some(Condition { subtypes, subroutine }))
    }

    pub fn hosts(self, guests: Filter, discount: u64) -> Card {
        self.set(|def| def.hosting = Some(Hosting { guests, discount }))
    }

    pub fn stores_as_grip(self) -> Card {
        self.set(|def| def.stores_as_grip = true)
    }

    pub fn becomes_agenda(self, points: i64) -> Card {
        self.set(|def| def.as_agenda = Some(points))
    }

    pub fn secret_choice(self, effect: Effect) -> Card {
        self.set(|def| def.secret_choice = Some(effect))
    }
}

pub fn is(types: Types) -> Filter {
    Filter::Type(types)
}

pub fn has(subtypes: Subtypes) -> Filter {
    Filter::Has(subtypes)
}

pub fn icebreakers() -> Amount {
    count(installed(Runner) & has(Subtypes::ICEBREAKER))
}

pub fn rezzed_ice() -> Filter {
    installed_ice() & Filter::Rezzed
}

pub fn unrezzed_ice() -> Filter {
    installed_ice() & !Filter::Rezzed
}

pub fn hq_or_archives() -> Filter {
    in_hand(Corp) | in_discard(Corp)
}

pub fn here() -> Filter {
    at(HERE)
}

pub fn turn_begins(side: Side) -> Pattern {
    on(TurnBegins).by(side)
}

pub fn action_phase_ends(side: Side) -> Pattern {
    on(ActionPhaseEnds).by(side)
}

pub fn turn_ends(side: Side) -> Pattern {
    on(TurnEnds).by(side)
}

pub fn uninstalled() -> Pattern {
    on(Trashed | Moved | Scored | Stolen).from(Zones::INSTALLED)
}

pub fn ran_successfully() -> Cond {
    this_turn(Successful)
}

pub fn ran_successfully_last_turn() -> Cond {
    last_turn(Runner, Successful)
}

pub fn ran_on_each_central() -> Cond {
    let [hq, rd, archives] =
        [Servers::HQ, Servers::RD, Servers::ARCHIVES].map(|central| this_turn(successes_on(central)));
    hq & rd & archives
}

pub fn during_run_here() -> Cond {
    Cond::DuringRun & attacking(HERE)
}

pub fn rezzed_in_a_run_here() -> Pattern {
    on(Rezzed).given(during_run_here())
}

/// "When that run ends, if it was successful": nothing can change that before the ability resolves.
pub fn successful_run_ends() -> Pattern {
    on(RunEnds).given(Cond::Successful)
}

pub fn cards_accessed_this_run() -> Amount {
    on(Accessed).adding_up(N, Span::Run).total()
}

pub fn rezzing_ice() -> Pattern {
    on(Rezzed).of(installed_ice())
}

/// A mid-access ability that trashes the card, which cannot be done in Archives (rule_trash_in_archives).
pub fn trashes_accessed(cost: Cost, cards: Filter, effect: Effect) -> Ability {
    mid_access(cost, effect)
        .provided(AccessedCard.is(cards & !in_discard(Corp) & Filter::Allows(Trashed, Runner)))
}

/// An ambush that is revealed in R&D and does nothing in Archives.
pub fn ambush(cost: Cost, effect: Effect) -> Ability {
    when(on(Accessed).of(!in_discard(Corp)), instructions![revealed_in_rd(), may_pay(Corp, cost, effect)])
        .own()
}

pub fn flipped() -> Cond {
    This.is(Filter::Marked(Flags::FLIPPED))
}

pub fn may_rez_ice_free() -> Pick {
    pick(Corp, unrezzed_ice(), rez_free()).optional()
}

pub fn advance_one(counters: impl Into<Amount>) -> Pick {
    pick(Corp, Filter::Advanceable, place_on_it(Advancement, counters))
}

pub fn swap_two_ice(chooser: Side) -> Pick {
    pick(chooser, installed_ice(), swap_it_with_other_ice(chooser))
}

pub fn swap_it_with_other_ice(chooser: Side) -> Pick {
    pick(chooser, installed_ice() & !Filter::Is(It), Op::Swap(Other, It))
}

pub fn trash_program() -> Effect {
    trash_one(Corp, in_rig(Types::PROGRAM)).into()
}

pub fn remove_this_from_game() -> Effect {
    Op::Put(This, Place::Removed).into()
}

pub fn reveal_to_hand() -> Effect {
    instructions![reveal_it(), put(Place::Hand)]
}

pub fn revealed_in_rd() -> Effect {
    only_if(This.is(in_deck(Corp)), Op::RevealBy(This, Runner))
}

pub fn no_stealing_or_trashing(cards: Filter) -> Effect {
    for_the_run(forbids(on(Stolen | Trashed).by(Runner).of(cards)))
}

pub fn stored_here() -> Filter {
    Filter::In(Zone::Stored) & Filter::HostedOn(This)
}

/// One at a time, until the player stops.
pub fn install_up_to(cards: u64, install: Install) -> Effect {
    (1..cards).fold(install.into(), |rest: Effect, _| install.then(next(rest)).into())
}

/// sec_sabotage
pub fn sabotage(cards: u64) -> Effect {
    let from_rd = repeat(stat(cards).minus(N), Op::Top(Corp, trash_by(Corp, It)));
    let from_hq = trash_one(Corp, in_hand(Corp)).up_to(cards).after(from_rd);
    at_once![Pick { least: stat(cards).minus(count(in_deck(Corp))), ..from_hq }]
}

pub fn psi(differ: impl Into<Effect>) -> Effect {
    Op::Psi(differ.into(), None).into()
}

pub fn advanced() -> Filter {
    such_that(Amount::Counters(It, Advancement).at_least(1))
}

pub fn rezzed_harmonics() -> Filter {
    rezzed_ice() & has(Subtypes::HARMONIC)
}

pub fn has_three_virtual_resources() -> Cond {
    count(in_rig(Types::RESOURCE) & has(Subtypes::VIRTUAL)).at_least(3)
}

pub fn trash_unusual_program() -> Pick {
    trash_one(Corp, in_rig(Types::PROGRAM) & !has(Subtypes::DECODER | Subtypes::FRACTER | Subtypes::KILLER))
}

pub fn gains_last_subroutines(cards: Filter, count: impl Into<Amount>, effect: impl Into<Effect>) -> Ability {
    Kind::Gains(cards, Gift::Subroutines { effect: effect.into(), count: count.into(), first: false }).into()
}

pub fn may_move_to_another_root() -> Effect {
    may(Corp, Op::Relocate(This, None))
}

pub fn shuffle_back(side: Side) -> Effect {
    at_once![each(set_aside(side), put(Place::DeckBottom)), shuffle(side)]
}

pub fn access_set_aside(cards: Filter, then: Effect) -> Pick {
    let open = set_aside(Corp) & cards & Filter::Allows(Accessed, Runner);
    pick(Runner, open, instructions![Op::Access(It), then])
}

/// rule_object_fully_break
pub fn fully_broken_by_this() -> Pattern {
    on(FullyBroken).through(Filter::Is(This))
}

pub const RUNNER_TYPES: [Types; 4] = [Types::EVENT, Types::HARDWARE, Types::PROGRAM, Types::RESOURCE];

pub fn those_in(zone: Zone) -> Filter {
    Filter::In(zone) & Filter::Those
}

/// One at a time, so that the player gives them their order.
pub fn put_those(side: Side, cards: u64, from: Zone, each: Effect) -> Effect {
    repeat(cards, pick(side, those_in(from), each))
}

/// The action of an expendable card in HQ.
pub fn expend(effect: impl Into<Effect>) -> Ability {
    paid(clicks(1) + credits(1) + deed(reveal_and_trash(Corp, This)), effect).scoped(Scope::Hand)
}

/// rule_paid_ability_refers_to_encountered_ice, which overrides an older ruling.
pub fn encountering() -> Cond {
    Cond::DuringEncounter & CurrentIce.is(Filter::Rezzed)
}

pub fn companion(title: &'static str, upkeep: Effect) -> Card {
    card(title)
        .when(turn_begins(Runner), place(Credit, 1))
        .when(Stolen, place(Credit, 1))
        .when(turn_ends(Runner), only_if(hosted(Credit).at_least(3), upkeep))
}
