//! Whole abilities. An "if" before the colon is read as the ability triggers, and one after it as
//! the ability resolves.

use super::conditions::conjuncts;
use super::english::{counted, counter_noun};
use super::filters::subtype_names;
use super::history::{First, first_time};
use super::patterns::Moment;
use super::verbs::Tense;
use super::voice::{Noted, Voice};
use netmate_rules::vocab::*;
use netmate_rules::{Side, Types, What};

impl Voice {
    pub fn ability(&self, ability: Ability) -> String {
        let voice = ability.user.map_or(self.clone(), |user| self.to(Some(user)));
        let mut notes = Vec::new();
        let own = ability.scope == Scope::Itself;
        let moment = |pattern| Moment { pattern, own, amount: None };
        let each = |on: &Filter| if own { voice.this.clone() } else { voice.cards(on).each("in") };
        let ice = |on: &Filter| match *on {
            _ if own => voice.this.clone(),
            Filter::Any | Filter::Rezzed => "the encountered ice".into(),
            Filter::Is(card) => voice.which(card).into(),
            _ => format!("the encountered {}", voice.cards(on).located("in").bare()),
        };
        let text = match ability.get().kind {
            Kind::Triggered { ref on, noted, effect } => {
                let met = voice.meeting(on);
                let met = if noted == Amount::N { met } else { met.noting(Noted::Amount(noted)) };
                format!(
                    "{}: {}",
                    voice.trigger(moment(on), Tense::Present, ability.only_once),
                    met.effect(effect)
                )
            }
            Kind::Interrupt { ref on, effect } => {
                let trigger = voice.trigger(moment(on), Tense::Would, ability.only_once);
                format!("{trigger}: {}", voice.meeting(on).effect(effect))
            }
            Kind::Watch { cond, effect } => {
                format!("as soon as {}: {}", voice.cond(&cond), voice.effect(effect))
            }
            Kind::Paid { timing, cost, noted, effect } => {
                let voice = match timing {
                    Timing::Action | Timing::Window => voice.clone(),
                    Timing::MidAccess => {
                        notes.push("while accessing a card".into());
                        voice.clone()
                    }
                    Timing::Interrupt(on) => {
                        notes.push(voice.trigger(moment(on), Tense::Would, false));
                        voice.meeting(on)
                    }
                };
                format!("{}: {}", voice.cost(&cost), voice.noting(Noted::Amount(noted)).effect(effect))
            }
            Kind::Break(breaker) if breaker.has_x() => {
                let rest = voice.cost(&Cost { credits: 0.into(), ..breaker.cost });
                format!(
                    "a number X of credits, {rest}: break X subroutines on {} (needs enough strength)",
                    ice(&breaker.on)
                )
            }
            Kind::Break(Breaker { cost, reach, on, interface, after }) => {
                let subroutines = match reach {
                    Reach::UpTo(1) => counted(1, "subroutine"),
                    Reach::UpTo(u64::MAX) => "any number of subroutines".into(),
                    Reach::UpTo(most) => format!("up to {most} subroutines"),
                    Reach::AllButOne => "all but 1 subroutine".into(),
                };
                let strength = if interface { " (needs enough strength)" } else { "" };
                format!(
                    "{}: break {subroutines} on {}{strength}{}",
                    voice.cost(&cost),
                    ice(&on),
                    voice.rider("; then ", after)
                )
            }
            Kind::Boost { cost, amount } => {
                format!(
                    "{}: +{}",
                    voice.cost(&cost),
                    voice.quantity_then(amount, "strength", " this encounter")
                )
            }
            Kind::Weaken { cost, amount, on } => {
                format!("{}: {} has {amount} less strength this encounter", voice.cost(&cost), ice(&on))
            }
            Kind::Static { modifier, on, shift } => voice.modifier(modifier, &each(&on), shift),
            Kind::Forbids(ref deed) => voice
                .limit_on_breaking(moment(deed))
                .unwrap_or_else(|| voice.ruled(moment(deed), Tense::Cannot, |ban| ban)),
            Kind::Costs(ref deed, charge) => voice.charge(moment(deed), charge),
            Kind::Credits(None) => format!("credits on {} can pay for anything", voice.this),
            Kind::Credits(Some(ref deed)) => voice.ruled(deed.into(), Tense::Infinitive, |to| {
                format!("credits on {} can pay {to}", voice.this)
            }),
            Kind::Gains(on, gift) => format!("{} {}", each(&on), voice.gift(gift)),
            Kind::Blanks(on) => {
                let kept = if on.types().contains(Types::ICE) { " but its printed subroutines" } else { "" };
                format!("{} has no abilities{kept}", each(&on))
            }
        };
        notes.extend(ability.user.map(|user| format!("used by the {user}")));
        notes.extend(match ability.scope {
            Scope::Active | Scope::Itself => None,
            Scope::EitherScoreArea => Some("works in either score area".into()),
            Scope::Hand => Some("used from hand".into()),
            Scope::Archives if ability.waits_for().is_some() => Some("works in the discard pile".into()),
            Scope::Archives => Some("used from Archives".into()),
        });
        let conds = conjuncts(&ability.get().only_if);
        let text = match (!conds.is_empty()).then(|| voice.all_of(&conds)) {
            // After the colon it would seem to be part of the instruction.
            Some(conds) if ability.reaction().is_some() => format!("while {conds}, {text}"),
            conds => {
                notes.extend(conds.map(|conds| format!("only if {conds}")));
                text
            }
        };
        notes.extend(
            ability.persistent.then(|| "lasts for the run if the Runner trashes this card on access".into()),
        );
        if notes.is_empty() { text } else { format!("{text} ({})", notes.join("; ")) }
    }

    /// An ability that lasts for one run.
    pub fn run_rider(&self, ability: Ability) -> String {
        let text = self.in_a_run().ability(ability);
        let names_the_run = text.split(':').next().is_some_and(|trigger| trigger.contains("the run"));
        if ability.waits_for().is_some() && names_the_run { text } else { format!("during the run, {text}") }
    }

    pub fn lingering(&self, ability: Ability, until: Until) -> String {
        let end = match until {
            Until::RunEnds if ability.waits_for().is_some() => return self.run_rider(ability),
            Until::RunEnds => "the run ends".into(),
            Until::EncounterEnds => "the encounter ends".into(),
            Until::TurnEnds => "the turn ends".into(),
            Until::NextTurnBegins(side) => format!("the {side}'s next turn begins"),
            Until::NextTurnEnds(side) => format!("the {side}'s next turn ends"),
        };
        format!("until {end}, {}", self.ability(ability))
    }

    fn trigger(&self, moment: Moment, tense: Tense, only_once: bool) -> String {
        let pattern = moment.pattern;
        if let Cond::AtLeast(&[Amount::Fixed(0), Amount::Counters(Which::This, counter)]) = pattern.given
            && pattern.what == What::CountersRemoved
            && moment.own
        {
            return format!("when the last {} leaves {}", counter_noun(counter), self.this);
        }
        match first_time(pattern, tense == Tense::Present) {
            Some(First { words, counted, further }) => format!(
                "{words} that {}{}{}",
                self.happening(moment, tense),
                self.provisos(pattern, counted, " and "),
                self.provisos(pattern, further, ", if ")
            ),
            None if only_once => format!("the next time that {}", self.pattern(moment, tense, " and ")),
            None => format!("when {}", self.pattern(moment, tense, ", if ")),
        }
    }

    /// A ban on breaking that counts the subroutines of one move, and maybe those before it.
    fn limit_on_breaking(&self, deed: Moment) -> Option<String> {
        let (most, span) = match deed.pattern.given {
            _ if deed.pattern.what != What::Broken => return None,
            Cond::AtLeast(&[Amount::N, Amount::Fixed(least @ 2..)]) => (least - 1, "at a time"),
            Cond::Either(&[several, Cond::AtLeast(&[Amount::Past(earlier, _), Amount::Fixed(1)])])
                if several == Amount::N.at_least(2)
                    && (earlier.pattern.what, earlier.span) == (deed.pattern.what, Span::Encounter) =>
            {
                (1, "in each encounter")
            }
            _ => return None,
        };
        let ban = self.happening(deed, Tense::Cannot);
        let (before, sort) = ban.split_once("break a ")?;
        let (sort, after) = sort.split_once("subroutine")?;
        Some(format!("{before}break more than {}{after} {span}", counted(most, &format!("{sort}subroutine"))))
    }

    /// A standing rule about a deed, which `rule` makes from the words for that.
    fn ruled(&self, deed: Moment, tense: Tense, rule: impl Fn(String) -> String) -> String {
        let text = rule(self.happening(deed, tense));
        match first_time(deed.pattern, false) {
            Some(First { words, counted, further }) => format!(
                "{text}{} (only {words}{})",
                self.provisos(deed.pattern, counted, " if "),
                self.provisos(deed.pattern, further, ", if ")
            ),
            None => text + &self.provisos(deed.pattern, conjuncts(&deed.pattern.given), " if "),
        }
    }

    fn charge(&self, deed: Moment, charge: Charge) -> String {
        let voice = self.meeting(deed.pattern).noting(Noted::Chosen);
        let change = match charge {
            Charge::Credits(Shift::Up(more)) => {
                format!("costs {}", voice.quantity_then(more, "credit", " more"))
            }
            Charge::Credits(Shift::Down(less)) => {
                format!("costs {}", voice.quantity_then(less, "credit", " less"))
            }
            Charge::FewerClicks(clicks) => format!("takes {} less", counted(clicks, "click")),
            Charge::ForEach(times, cost) => format!(
                "costs {} more, {}",
                self.cost(&cost).replace(", ", " and "),
                voice.quantity(times, "time").replacen("1 time ", "", 1)
            ),
            Charge::Also(cost) => {
                let payer = deed.pattern.by.or(deed.pattern.what.iter().find_map(What::doer));
                let must =
                    payer.filter(|&side| !self.addresses(side)).map(|side| format!("the {side} must "));
                // Whoever plays or installs a card is its owner.
                let payer = payer.or(Side::BOTH.into_iter().find(|&side| self.addresses(side)));
                let payment = voice.payment(payer.unwrap_or(Side::Corp), &cost);
                return self.ruled(deed, Tense::Infinitive, |to| {
                    format!("{to}, {}also {payment}", must.as_deref().unwrap_or_default())
                });
            }
        };
        self.ruled(deed, Tense::Gerund, |doing| format!("{doing} {change}"))
    }

    fn gift(&self, gift: Gift) -> String {
        match gift {
            Gift::Subtypes(subtypes) => format!("is also a {}", subtype_names(subtypes, "and")),
            Gift::Subroutines { effect, count, first } => format!(
                "has {}: {}",
                self.quantity_then(
                    count,
                    "extra subroutine",
                    if first { " at the start" } else { " at the end" }
                ),
                Voice::new(&[]).effect(effect)
            ),
            Gift::Ability(ability) => format!("gains [{}]", Voice::new(&[]).ability(ability)),
        }
    }

    fn modifier(&self, modifier: Modifier, cards: &str, shift: Shift) -> String {
        let (amount, more, fewer) = match shift {
            Shift::Up(amount) => (amount, "more", "more"),
            Shift::Down(amount) => (amount, "less", "fewer"),
        };
        let by = |noun: &str, suffix: &str| self.quantity_then(amount, noun, suffix);
        let hand = |side| format!("the {side} may keep {}", by(&format!("{fewer} card"), " in hand"));
        match (modifier, shift) {
            (Modifier::Strength, Shift::Up(_)) => format!("{cards} has +{}", by("strength", "")),
            (Modifier::Strength, _) => format!("{cards} has {}", by("less strength", "")),
            (Modifier::CorpHandSize, _) => hand(Side::Corp),
            (Modifier::RunnerHandSize, _) => hand(Side::Runner),
            (Modifier::Memory, _) => format!("the Runner has {}", by(&format!("{more} memory"), "")),
            (Modifier::Link, _) => format!("the Runner has {}", by(&format!("{more} link"), "")),
            (Modifier::RunnerClicks, _) => {
                format!("each of the Runner's turns has {}", by("click", &format!(" {more}")))
            }
            (Modifier::Requirement, _) => {
                format!("{cards} needs {} to score", by("advancement counter", &format!(" {more}")))
            }
            (Modifier::CorpGoal, _) => format!("the Corp needs {}", by(&format!("{fewer} point"), " to win")),
            (Modifier::RemoteLimit, _) => format!("the Corp can have at most {}", by("remote server", "")),
            (Modifier::Points, _) => format!("{cards} is worth {}", by("point", &format!(" {more}"))),
            (Modifier::LastingBoosts, Shift::Up(_)) => {
                format!("the boosts of {cards} last until the run ends")
            }
            (Modifier::LastingBoosts, _) => format!("the boosts of {cards} end with the encounter"),
        }
    }
}
