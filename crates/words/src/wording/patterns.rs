//! Descriptions of happenings, as clauses. Triggers, interrupts, bans, costs, hosted credits and
//! history differ only in the tense.

use super::conditions::conjuncts;
use super::english::{counted, list, plural, zone_name};
use super::happenings::{Manner, Phrase, Shape, leaving_play, manner, phrase};
use super::verbs::{Sentence, Tense, participle};
use super::voice::{Noted, Noun, Voice};
use netmate_rules::vocab::{Cond, Filter, Pattern, Site, Which, on};
use netmate_rules::{Happening, How, What, Zones};

/// What the amount of an imminent trace is.
pub const BASE_STRENGTH: &str = "base strength";

/// A pattern, with what is known of it from elsewhere.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub pattern: &'a Pattern,
    /// Its subject can only be the ability's source.
    pub own: bool,
    pub amount: Option<u64>,
}

impl<'a> From<&'a Pattern> for Moment<'a> {
    fn from(pattern: &'a Pattern) -> Moment<'a> {
        Moment { pattern, own: false, amount: None }
    }
}

fn phrases(pattern: &Pattern) -> Vec<Phrase> {
    match leaving_play(pattern) {
        Some(all) => vec![all],
        None => pattern.what.iter().map(|what| phrase(what, pattern.by)).collect(),
    }
}

fn template(phrase: &Phrase) -> &'static str {
    match phrase.shape {
        Shape::ToCard => "{card}",
        Shape::To(template) | Shape::By(template) => template,
        Shape::ToAmount => "{amount}",
    }
}

/// What the amount of such a happening counts: "credit", "lost".
pub fn measure(what: What) -> Option<Noun> {
    let Phrase { verb, unit, .. } = phrase(what, None);
    let tail = if what == What::Installed { "spent on it".into() } else { participle(verb) };
    (!unit.is_empty()).then(|| Noun::new(unit, tail))
}

/// The manners that are adjectives, each with a space after, and the others.
fn manners(pattern: &Pattern) -> (String, String) {
    let (mut adjectives, mut adverbs) = (Vec::new(), Vec::new());
    for (how, what) in pattern.how.iter().filter_map(|how| Some((how, pattern.what.iter().next()?))) {
        match manner(how, what) {
            Manner::Adjective(word) => adjectives.push(word),
            Manner::Adverb(words) => adverbs.push(words),
        }
    }
    let space = if adjectives.is_empty() { "" } else { " " };
    (list(adjectives, "or") + space, list(adverbs, "or"))
}

fn zone_names(zones: Zones) -> String {
    if zones == Zones::INSTALLED { "play".into() } else { list(zones.iter().map(zone_name), "or") }
}

impl Voice {
    /// The voice for what follows once the pattern is met.
    pub fn meeting(&self, pattern: &Pattern) -> Voice {
        let has_card = phrases(pattern).iter().any(|phrase| template(phrase).contains("{card}"));
        let mut voice = if has_card && !pattern.together { self.about("it") } else { self.clone() };
        voice.is_about_trigger |= has_card && !pattern.together;
        let amount = phrases(pattern).into_iter().find(|phrase| phrase.shape == Shape::ToAmount);
        voice.imminent = Some(amount.map_or(String::new(), |phrase| manners(pattern).0 + phrase.unit));
        if pattern.what == What::TraceBegins {
            voice.imminent = Some(BASE_STRENGTH.into());
        }
        voice.noted = pattern.what.iter().next().and_then(measure).map_or(voice.noted, Noted::Count);
        voice
    }

    /// The whole pattern, with `lead` before any conditions.
    pub fn pattern(&self, moment: Moment, tense: Tense, lead: &str) -> String {
        self.happening(moment, tense) + &self.provisos(moment.pattern, conjuncts(&moment.pattern.given), lead)
    }

    /// Conditions of a pattern. Those that only say when it happens come first, and need no `lead`.
    pub fn provisos(&self, pattern: &Pattern, mut conds: Vec<&Cond>, lead: &str) -> String {
        let mut text = String::new();
        if conds.contains(&&Cond::DuringRun) {
            text += " during a run";
            conds.retain(|cond| match cond {
                Cond::Attacking(site) if !text.contains(" on ") => {
                    text += &format!(" on {}", self.site(site));
                    false
                }
                _ => **cond != Cond::DuringRun,
            });
        }
        if pattern.what == What::RunEnds && conds.contains(&&Cond::Successful) {
            text += ", having succeeded";
            conds.retain(|cond| **cond != Cond::Successful);
        }
        if conds.is_empty() { text } else { format!("{text}{lead}{}", self.meeting(pattern).all_of(&conds)) }
    }

    /// All of the pattern but its conditions.
    pub fn happening(&self, moment: Moment, tense: Tense) -> String {
        let Moment { pattern, own, .. } = moment;
        let alike =
            |a: &Phrase, b: &Phrase| a.shape == b.shape && (a.shape != Shape::ToAmount || a.unit == b.unit);
        let all = phrases(pattern);
        let clauses = all.chunk_by(alike).map(|alike| self.sentence(moment, alike, tense).said(tense));
        let means = if pattern.what == What::Broken { "with" } else { "through" };
        let parts = [
            Some(list(clauses, "or")),
            pattern
                .from
                .filter(|_| leaving_play(pattern).is_none())
                .map(|from| format!("from {}", zone_names(from))),
            pattern.to.map(|to| format!("to {}", zone_names(to))),
            pattern
                .at
                .filter(|_| !all.iter().any(places_itself))
                .map(|site| format!("at {}", self.site(&site))),
            Some(manners(pattern).1),
            (!pattern.except.is_empty()).then(|| {
                format!(
                    "({} {})",
                    if tense == Tense::Cannot { "except" } else { "but not" },
                    manners(&pattern.how(pattern.except)).1
                )
            }),
            pattern.through.map(|source| match self.cards(&source) {
                // "With a card" would seem to describe the ice.
                cards if pattern.what == What::Broken && pattern.of.is_some() && cards.pronoun.is_none() => {
                    format!("by using an ability of {}", cards.one("in"))
                }
                cards => format!("{means} {}", cards.one("in")),
            }),
            pattern
                .of
                .filter(|&of| own && of != Filter::Is(Which::This))
                .map(|of| format!("while it is {}", self.cards(&of).complement())),
        ];
        parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }

    fn sentence(&self, moment: Moment, alike: &[Phrase], tense: Tense) -> Sentence {
        let (pattern, first) = (moment.pattern, alike[0]);
        let general = if alike.iter().all(|phrase| phrase.card == first.card) { first.card } else { "card" };
        let filled = self.filled(moment, &first, general, tense);
        let verbs = alike.iter().map(|phrase| phrase.verb).collect();
        if let Shape::By(_) = first.shape {
            return Sentence { subject: Some(filled), verbs, object: String::new(), object_is_plural: false };
        }
        let doer = pattern.what.iter().map(What::doer).reduce(|a, b| a.filter(|_| a == b)).flatten();
        let player = pattern.by.or(doer.filter(|_| first.shape != Shape::ToCard || tense == Tense::Cannot));
        let object_is_plural =
            if first.shape == Shape::ToCard { pattern.together } else { filled.ends_with('s') };
        Sentence {
            subject: player.map(|side| format!("the {side}")),
            verbs,
            object: filled,
            object_is_plural,
        }
    }

    fn filled(&self, moment: Moment, phrase: &Phrase, general: &str, tense: Tense) -> String {
        let Moment { pattern, own, amount } = moment;
        let sort = manners(pattern).0;
        let mut cards = self.cards(&pattern.of.unwrap_or(Filter::Any)).being(general);
        pattern.at.into_iter().for_each(|site| self.narrow(&mut cards, &Filter::At(site)));
        let card = match own {
            true => self.this.clone(),
            false if pattern.together => format!("one or more {}", cards.located("in").plural()),
            false if tense == Tense::Cannot => cards.any("in"),
            false => cards.one("in"),
        };
        let run = match pattern.at {
            None | Some(Site::Targeted) => self.run.to_owned(),
            Some(site) => format!("{} on {}", self.run, self.site(&site)),
        };
        let unit = format!("{sort}{}", phrase.unit);
        let slots = [
            ("{sort}", sort.clone()),
            ("{amount}", amount.map_or(plural(&unit), |amount| counted(amount, &unit))),
            ("{player}", pattern.by.map_or("either player".into(), |side| format!("the {side}"))),
            ("{server}", pattern.at.map_or("a server".into(), |site| self.site(&site))),
            ("{run}", run),
            ("{card}", card),
        ];
        let text =
            slots.iter().fold(template(phrase).to_owned(), |text, (slot, words)| text.replace(slot, words));
        // Only ice has subroutines.
        [" on a piece of ice", " on any piece of ice"]
            .iter()
            .find_map(|ice| text.strip_suffix(ice))
            .unwrap_or(&text)
            .into()
    }

    /// What is about to happen, with its subject as `It`.
    pub fn imminent(&self, happening: &Happening) -> String {
        let pattern = Pattern {
            by: happening.by,
            of: happening.subject.get().map(|_| Filter::Is(Which::It)),
            at: happening.at.map(|server| server.kind().into()),
            how: happening.how & (How::Net | How::Meat | How::Core),
            ..on(happening.what)
        };
        let moment = Moment { amount: Some(happening.amount), ..(&pattern).into() };
        self.in_a_run().happening(moment, Tense::Would)
    }
}

/// Whether its template has a place for the server.
fn places_itself(phrase: &Phrase) -> bool {
    ["{card}", "{server}", "{run}"].iter().any(|slot| template(phrase).contains(slot))
}
