//! Whole abilities.

use super::conditions::conjuncts;
use super::english::{counted, counter_noun, list};
use super::filters::{server_names, subtype_names};
use super::triggers;
use super::voice::{Noted, Voice};
use netmate_rules::vocab::*;
use netmate_rules::{Side, Tally};

impl Voice {
    pub fn ability(&self, ability: Ability) -> String {
        let voice = ability.user.map_or(self.clone(), |user| self.to(Some(user)));
        let (mut conds, mut notes) = (conjuncts(&ability.get().only_if), Vec::new());
        let own = ability.scope == Scope::Itself;
        let each = |on: &Filter| if own { voice.this.clone() } else { voice.cards(on).each("in") };
        let ice = |on: &Filter| match *on {
            _ if own => voice.this.clone(),
            Filter::Any | Filter::Rezzed => "the encountered ice".into(),
            Filter::Is(card) => voice.which(card).into(),
            _ => format!("the encountered {}", voice.cards(on).located("in").bare()),
        };
        let text = match ability.kind {
            Kind::Triggered { trigger, effect } => {
                voice.triggered(trigger, effect, own, std::mem::take(&mut conds))
            }
            Kind::Static { modifier, on, amount } => voice.modifier(modifier, &each(&on), amount),
            Kind::Paid { timing, cost, noted, effect } => {
                notes.extend((timing == Timing::MidAccess).then(|| "while accessing a card".to_owned()));
                format!("{}: {}", voice.cost(&cost), voice.noting(Noted::Amount(noted)).effect(effect))
            }
            Kind::Break(Breaker { cost, reach, on, interface, after }) => {
                let subroutines = match reach {
                    Reach::UpTo(1) => counted(1, "subroutine"),
                    Reach::UpTo(most) => format!("up to {most} subroutines"),
                    Reach::AllButOne => "all but 1 subroutine".into(),
                };
                let strength = if interface { " (needs enough strength)" } else { "" };
                format!(
                    "{}: break {subroutines} on {}{strength}{}",
                    voice.cost(&cost),
                    ice(&on),
                    voice.rider("; ", after)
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
            Kind::Credits { purposes, on } => {
                format!("credits on {} can pay {}", voice.this, voice.purposes(purposes, &on))
            }
            Kind::GrantsSubtypes { on, subtypes } => {
                format!("{} is also a {}", each(&on), subtype_names(subtypes, "and"))
            }
            Kind::ScoreCost { on, deed } => {
                let agenda = voice.cards(&on).one("in").replacen("a card", "an agenda", 1);
                format!("to score {agenda}, the Corp must also {}", voice.to(Some(Side::Corp)).effect(deed))
            }
            Kind::InsteadOfEndingRun(instead) => {
                format!(
                    "the first time that the Corp would end the run, it does not; instead, {}",
                    voice.effect(instead)
                )
            }
        };
        notes.extend(ability.user.map(|user| format!("used by the {user}")));
        notes.extend(match ability.scope {
            Scope::Active | Scope::Itself => None,
            Scope::EitherScoreArea => Some("works in either score area".into()),
            Scope::Hand => Some("used from hand".into()),
            Scope::Archives => Some("used from Archives".into()),
        });
        notes.extend((!conds.is_empty()).then(|| format!("only if {}", voice.all_of(&conds))));
        notes.extend(
            ability.persistent.then(|| "lasts for the run if the Runner trashes this card on access".into()),
        );
        if notes.is_empty() { text } else { format!("{text} ({})", notes.join("; ")) }
    }

    /// An ability that lasts for one run.
    pub fn run_rider(&self, ability: Ability) -> String {
        let voice = self.about("that card");
        match ability.kind {
            Kind::Triggered { .. } => voice.ability(ability).replacen("when a run", "when the run", 1),
            _ => format!("during the run, {}", voice.ability(ability)),
        }
    }

    fn triggered(&self, trigger: Trigger, effect: Effect, own: bool, mut conds: Vec<&Cond>) -> String {
        let (moment, general) = triggers::moment(trigger);
        let mut voice = if general.is_empty() { self.clone() } else { self.about("it") };
        voice.noted = triggers::noted(trigger).unwrap_or(voice.noted);
        let mut subject = if own { self.this.clone() } else { general.to_owned() };
        let (mut moment, mut first) = (moment.to_owned(), "");
        conds.retain(|cond| match **cond {
            Cond::Is(Which::It, filter) if !own && !general.is_empty() => {
                subject = self.cards(filter).one("in");
                if trigger == Trigger::Installed {
                    subject = subject.replacen("an installed", "a", 1);
                }
                if general == "an agenda" {
                    subject = subject.replacen("a card", general, 1);
                }
                false
            }
            Cond::Attacking(servers) if about_a_server(&moment) => {
                moment = on_server(&moment, &server_names(servers));
                false
            }
            Cond::Is(Which::This, Filter::InAttackedServer) if about_a_server(&moment) => {
                moment = on_server(&moment, "this server");
                false
            }
            Cond::Successful if trigger == Trigger::RunEnds => {
                moment = moment.replacen(" ends", " ends, having succeeded", 1);
                false
            }
            Cond::AtLeast(&[Amount::Fixed(1), Amount::Tally(tally)]) => {
                first = if tally == Tally::RunStealthSpends {
                    " (only the first such time in a run)"
                } else {
                    " (only the first such time in a turn)"
                };
                false
            }
            Cond::AtLeast(&[Amount::Fixed(0), Amount::Counters(Which::This, counter)])
                if trigger == Trigger::CountersRemoved =>
            {
                moment = format!("the last {} leaves {{}}", counter_noun(counter));
                false
            }
            Cond::OnTarget => {
                moment += " there";
                false
            }
            _ => true,
        });
        let only_if = if conds.is_empty() { String::new() } else { format!(", if {}", voice.all_of(&conds)) };
        format!("when {}{only_if}{first}: {}", moment.replace("{}", &subject), voice.effect(effect))
    }

    fn purposes(&self, purposes: Purposes, on: &Filter) -> String {
        let verbs = [
            (Purposes::INSTALL, "install"),
            (Purposes::REZ, "rez"),
            (Purposes::TRASH, "trash"),
            (Purposes::OTHER, "use"),
        ];
        let verbs = verbs.iter().filter(|verb| purposes.contains(verb.0)).map(|verb| verb.1);
        match on {
            Filter::Any if purposes.is_all() => "for anything".into(),
            _ => format!("to {} {}", list(verbs, "or"), self.cards(on).one("in")),
        }
    }

    fn modifier(&self, modifier: Modifier, cards: &str, amount: Amount) -> String {
        let by = |noun, suffix| self.quantity_then(amount, noun, suffix);
        let any = cards.replacen("each ", "any ", 1);
        match modifier {
            Modifier::StrengthUp => format!("{cards} has +{}", by("strength", "")),
            Modifier::StrengthDown => format!("{cards} has {}", by("less strength", "")),
            Modifier::BoostsLastTheRun => format!("the boosts of {cards} last until the run ends"),
            Modifier::CorpHandSize => format!("the Corp may keep {}", by("more card", " in hand")),
            Modifier::RunnerHandSize => format!("the Runner may keep {}", by("more card", " in hand")),
            Modifier::Memory => format!("the Runner has {}", by("more memory", "")),
            Modifier::InstallDiscount => format!("installing {any} costs {}", by("credit", " less")),
            Modifier::PlayDiscount => format!("playing {any} costs {}", by("credit", " less")),
            Modifier::PlayClickDiscount => format!("playing {any} takes {}", by("click", " less")),
            Modifier::RezSurcharge => format!("rezzing {any} costs {}", by("credit", " more")),
            Modifier::RezDiscount => format!("rezzing {any} costs {}", by("credit", " less")),
            Modifier::TrashSurcharge => format!("trashing {any} costs {}", by("credit", " more")),
            Modifier::StealClicks => {
                format!("stealing {} costs {}", any.replacen("any card", "an agenda", 1), by("click", ""))
            }
            Modifier::StealCredits => {
                format!("stealing {} costs {}", any.replacen("any card", "an agenda", 1), by("credit", ""))
            }
            Modifier::RequirementDown => {
                format!("{cards} needs {} to score", by("advancement counter", " less"))
            }
            Modifier::PointsDown => format!("{cards} is worth {}", by("point", " less")),
            Modifier::ExtraBasicDraws => format!("the basic draw action draws {}", by("more card", "")),
            Modifier::CannotScore => "the Corp cannot score".into(),
            Modifier::CannotStealOrTrash => {
                format!("the Runner cannot steal or trash {}", any.replacen("any card", "any Corp card", 1))
            }
            Modifier::RunnerCannotTrash => format!("the Runner cannot trash {any}"),
            Modifier::CannotSucceed => "the run cannot be successful".into(),
            Modifier::OneOtherAccess => {
                format!("the Runner can access only 1 card besides {} in the run", self.this)
            }
            Modifier::OnlyIcebreakers => {
                "of the paid abilities in the rig, only icebreakers' and mid-access ones can be used".into()
            }
            Modifier::PoolLocked => "the Runner cannot spend or lose the credits in their pool".into(),
        }
    }
}

fn about_a_server(moment: &str) -> bool {
    moment.starts_with("a run ") || moment.contains("a server")
}

fn on_server(moment: &str, server: &str) -> String {
    match moment.strip_prefix("a run ") {
        Some(rest) => format!("a run on {server} {rest}"),
        None => moment.replacen("a server", server, 1),
    }
}
