//! What a definition is written with. Every card module imports all of it.

pub use netmate_rules::vocab::{Harm::*, Modifier::*, Trigger::*, Which::*, *};
pub use netmate_rules::{Counter::*, Flags, Server, Servers, Side::*, Subtypes, Tally, Types, Zone, seq};

use netmate_rules::{AsAgenda, CardDef, Condition, Counter, Hosting, Printed, RezWay, Side};

pub const N: Amount = Amount::N;

/// A card's abilities. Its numbers come from `printed.tsv`, by its title.
pub struct Card(pub CardDef);

pub fn card(title: &'static str) -> Card {
    Card(CardDef { printed: Printed { title, ..Printed::default() }, supported: true, ..CardDef::default() })
}

impl Card {
    fn set(mut self, change: impl FnOnce(&mut CardDef)) -> Card {
        change(&mut self.0);
        self
    }

    pub fn with(self, ability: impl Into<Ability>) -> Card {
        self.set(|def| def.abilities.push(ability.into()))
    }

    pub fn when(self, trigger: Trigger, effect: impl Into<Effect>) -> Card {
        self.with(when(trigger, effect.into()))
    }

    pub fn when_if(self, trigger: Trigger, cond: Cond, effect: impl Into<Effect>) -> Card {
        self.with(when(trigger, effect.into()).provided(cond))
    }

    pub fn when_this(self, trigger: Trigger, effect: impl Into<Effect>) -> Card {
        self.with(when_this(trigger, effect.into()))
    }

    pub fn when_this_if(self, trigger: Trigger, cond: Cond, effect: impl Into<Effect>) -> Card {
        self.with(when_this(trigger, effect.into()).provided(cond))
    }

    /// "When you install this and when your turn begins".
    pub fn on_install_and_each_turn(self, effect: impl Into<Effect>) -> Card {
        let effect = effect.into();
        self.when_this(Installed, effect).when(RunnerTurnBegins, effect)
    }

    /// Loads counters at `trigger`; `when_gone` resolves once it is empty.
    pub fn loads(self, trigger: Trigger, counter: Counter, count: u64, when_gone: Effect) -> Card {
        self.when_this(trigger, place(counter, count)).with(when_empty(counter, when_gone))
    }

    /// rule_dividends
    pub fn dividends(self, each: u64) -> Card {
        self.when_this(Scored, place(Agenda, N.times(each)))
    }

    pub fn paid(self, cost: Cost, effect: impl Into<Effect>) -> Card {
        self.with(paid(cost, effect.into()))
    }

    pub fn interface(self, cost: Cost, up_to: u64, subtype: Subtypes) -> Card {
        self.with(interface(cost, up_to, subtype))
    }

    pub fn boost(self, cost: Cost, amount: impl Into<Amount>) -> Card {
        self.with(boost(cost, amount))
    }

    pub fn grants(self, modifier: Modifier, amount: u64) -> Card {
        self.with(grant(modifier, amount))
    }

    pub fn sub(self, effect: impl Into<Effect>) -> Card {
        self.subs(1, effect)
    }

    pub fn subs(self, count: u64, effect: impl Into<Effect>) -> Card {
        self.set(|def| def.subroutines.push((effect.into(), count)))
    }

    pub fn broken_only_by(self, subtypes: Subtypes) -> Card {
        self.set(|def| def.broken_only_by = subtypes)
    }

    pub fn play(self, effect: impl Into<Effect>) -> Card {
        self.set(|def| def.play = Some(effect.into()))
    }

    pub fn play_only_if(self, cond: Cond) -> Card {
        self.set(|def| def.play_only_if = Some(cond))
    }

    pub fn extra_cost(self, cost: Cost) -> Card {
        self.set(|def| def.extra_play_cost = Some(cost))
    }

    pub fn double(self) -> Card {
        self.extra_cost(clicks(1))
    }

    /// One way to rez it. A card with any of these has no other.
    pub fn rez_way(self, deed: Option<Effect>, discount: u64) -> Card {
        self.set(|def| def.rez_ways.push(RezWay { deed, discount }))
    }

    pub fn advanceable(self) -> Card {
        self.set(|def| def.advanceable = true)
    }

    pub fn recurring(self, credits: impl Into<Amount>) -> Card {
        self.set(|def| def.recurring = Some(credits.into()))
    }

    pub fn credits_for_anything(self, during: Cond) -> Card {
        self.with(spendable(Purposes::all(), Filter::Any).provided(during))
    }

    pub fn only_in(self, servers: Servers) -> Card {
        self.set(|def| def.only_in = Some(servers))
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

    pub fn becomes_agenda(self, points: i64, forfeitable: bool) -> Card {
        self.set(|def| def.as_agenda = Some(AsAgenda { points, forfeitable }))
    }

    pub fn secret_setting(self, effect: Effect) -> Card {
        self.set(|def| def.secret_setting = Some(effect))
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
    Filter::SameServerAs(This)
}

pub fn ran_successfully() -> Cond {
    happened(Tally::Successes)
}

pub fn ran_successfully_last_turn() -> Cond {
    happened(Tally::SuccessesLastTurn)
}

pub fn during_run_here() -> Cond {
    Cond::DuringRun & against_this_server()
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
    seq![reveal_it(), put(Place::Hand)]
}

pub fn revealed_in_rd() -> Effect {
    only_if(This.is(in_deck(Corp)), Op::Reveal(This))
}

pub fn no_stealing_or_trashing(cards: Filter) -> Effect {
    for_the_run(modify(CannotStealOrTrash, cards, 1))
}

pub fn stored_here() -> Filter {
    Filter::In(Zone::Stored) & Filter::HostedOn(This)
}

/// One at a time, until the player stops.
pub fn install_up_to(cards: u64, install: Install) -> Effect {
    (1..cards).fold(install.into(), |rest: Effect, _| install.then(rest).into())
}

/// sec_sabotage
pub fn sabotage(cards: u64) -> Effect {
    let from_rd = repeat(stat(cards).minus(N), Op::Top(Corp, trash_by(Corp, It)));
    let from_hq = trash_one(Corp, in_hand(Corp)).up_to(cards).after(from_rd);
    Op::AtOnce(Pick { least: stat(cards).minus(count(in_deck(Corp))), ..from_hq }.into()).into()
}
