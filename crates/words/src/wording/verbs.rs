//! The forms of a verb, and a subject and a verb in each tense.

use super::english::list;

/// Each with its past tense and its participle.
const IRREGULAR: [[&str; 3]; 9] = [
    ["begin", "began", "begun"],
    ["break", "broke", "broken"],
    ["deal", "dealt", "dealt"],
    ["draw", "drew", "drawn"],
    ["leave", "left", "left"],
    ["lose", "lost", "lost"],
    ["spend", "spent", "spent"],
    ["steal", "stole", "stolen"],
    ["take", "took", "taken"],
];

/// Changes the verb itself, and keeps the words around it.
fn inflected(phrase: &str, change: impl Fn(&str) -> String) -> String {
    let (adverb, phrase) = phrase.split_at(if phrase.starts_with("fully ") { "fully ".len() } else { 0 });
    let (verb, rest) = phrase.split_at(phrase.find(' ').unwrap_or(phrase.len()));
    format!("{adverb}{}{rest}", change(verb))
}

/// `ending` starts with a vowel.
fn suffixed(verb: &str, ending: &str) -> String {
    let doubles = matches!(verb, "rez" | "derez" | "flip" | "begin");
    format!("{}{}{ending}", verb.trim_end_matches('e'), if doubles { &verb[verb.len() - 1..] } else { "" })
}

/// The form that follows "the Corp".
pub fn third_person(phrase: &str) -> String {
    inflected(phrase, |verb| match verb {
        "be" => "is".into(),
        "may" | "must" | "cannot" => verb.into(),
        _ if verb.ends_with(['z', 's', 'o', 'h']) => suffixed(verb, "es"),
        _ => format!("{verb}s"),
    })
}

fn bygone(phrase: &str, column: usize) -> String {
    inflected(phrase, |verb| {
        IRREGULAR
            .iter()
            .find(|forms| forms[0] == verb)
            .map_or(suffixed(verb, "ed"), |forms| forms[column].into())
    })
}

pub fn participle(phrase: &str) -> String {
    bygone(phrase, 2)
}

fn gerund(phrase: &str) -> String {
    inflected(phrase, |verb| suffixed(verb, "ing"))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tense {
    Present,
    Would,
    Cannot,
    /// This and the next are denied if false.
    Perfect(bool),
    Past(bool),
    /// This and the next leave out the player.
    Gerund,
    Infinitive,
}

pub struct Sentence {
    /// `None` for the passive.
    pub subject: Option<String>,
    /// Any one of them.
    pub verbs: Vec<&'static str>,
    /// Empty if the subject is no player.
    pub object: String,
    pub object_is_plural: bool,
}

impl Sentence {
    pub fn said(&self, tense: Tense) -> String {
        let verbs = |form: fn(&str) -> String| list(self.verbs.iter().map(|verb| form(verb)), "or");
        let (plain, object) = (verbs(str::to_owned), &self.object);
        let text = match (tense, &self.subject) {
            (Tense::Gerund, Some(thing)) if object.is_empty() => format!("having {thing} {plain}"),
            (Tense::Infinitive, Some(thing)) if object.is_empty() => format!("to have {thing} {plain}"),
            (Tense::Gerund, _) => format!("{} {object}", verbs(gerund)),
            (Tense::Infinitive, _) => format!("to {plain} {object}"),
            (_, Some(subject)) => {
                let (subject, tense) = denied_early(subject, tense);
                let predicate = match tense {
                    Tense::Would => format!("would {plain}"),
                    Tense::Cannot if subject.starts_with("no ") => format!("can {plain}"),
                    Tense::Cannot => format!("cannot {plain}"),
                    Tense::Perfect(true) => format!("has {}", verbs(participle)),
                    Tense::Perfect(false) => format!("has not {}", verbs(participle)),
                    Tense::Past(true) => verbs(|verb| bygone(verb, 1)),
                    Tense::Past(false) => format!("did not {plain}"),
                    _ => verbs(third_person),
                };
                format!("{subject} {predicate} {object}")
            }
            (_, None) => {
                let (subject, tense) = denied_early(object, tense);
                let be = match tense {
                    Tense::Cannot if subject.starts_with("no ") => "can be",
                    _ => to_be(tense, self.object_is_plural),
                };
                format!("{subject} {be} {}", verbs(participle))
            }
        };
        text.trim_end().into()
    }
}

/// "No run has succeeded" reads better than "a run has not succeeded".
fn denied_early(subject: &str, tense: Tense) -> (String, Tense) {
    match (subject.strip_prefix("a ").or(subject.strip_prefix("an ")), tense) {
        (Some(noun), Tense::Perfect(false)) => (format!("no {noun}"), Tense::Perfect(true)),
        (Some(noun), Tense::Past(false)) => (format!("no {noun}"), Tense::Past(true)),
        (_, Tense::Cannot) if subject.starts_with("any ") => (subject.replacen("any", "no", 1), tense),
        _ => (subject.into(), tense),
    }
}

fn to_be(tense: Tense, plural: bool) -> &'static str {
    let forms = match tense {
        Tense::Would => ["would be"; 2],
        Tense::Cannot => ["cannot be"; 2],
        Tense::Perfect(true) => ["has been", "have been"],
        Tense::Perfect(false) => ["has not been", "have not been"],
        Tense::Past(true) => ["was", "were"],
        Tense::Past(false) => ["was not", "were not"],
        _ => ["is", "are"],
    };
    forms[usize::from(plural)]
}
