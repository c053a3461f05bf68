//! Who is spoken to, and what the words of an ability stand for at this point of it.

use super::english::{counted, plural};
use super::verbs::third_person;
use netmate_rules::Side;
use netmate_rules::vocab::{Amount, Which};

/// The subject of a trigger, once another card has been spoken of.
pub const TRIGGERING: &str = "the card that triggered this";

/// Something that can be counted: "virus counter", "on this card".
#[derive(Clone, Debug)]
pub struct Noun {
    pub head: String,
    pub tail: String,
}

impl Noun {
    pub fn new(head: impl Into<String>, tail: impl Into<String>) -> Noun {
        Noun { head: head.into(), tail: tail.into() }
    }

    fn with(&self, head: String) -> String {
        format!("{head} {}", self.tail).trim_end().to_owned()
    }

    pub fn bare(&self) -> String {
        self.with(self.head.clone())
    }

    pub fn plural(&self) -> String {
        self.with(plural(&self.head))
    }

    pub fn counted(&self, count: u64) -> String {
        self.with(counted(count, &self.head))
    }

    pub fn one(&self) -> String {
        let vowel = self.head.starts_with(['a', 'e', 'i', 'o', 'u', 'A']) && !self.head.starts_with("uni");
        match self.head.starts_with("other ") {
            true => format!("an{}", self.bare()),
            false => format!("{} {}", if vowel { "an" } else { "a" }, self.bare()),
        }
    }
}

/// What the noted number stands for.
#[derive(Clone, Debug)]
pub enum Noted {
    /// A number that a player has chosen, called X.
    Chosen,
    Amount(Amount),
    /// Its tail follows "was".
    Count(Noun),
}

#[derive(Clone, Debug)]
pub struct Voice {
    /// For each side, whether it is told what to do rather than told of.
    addressed: [bool; 2],
    pub this: String,
    pub it: String,
    pub other: String,
    /// Whose card `it` is, if that is known.
    pub owner: Option<Side>,
    pub noted: Noted,
    /// "A run", or "the run" within one.
    pub run: &'static str,
    /// If a happening has just been spoken of: what its amount counts, if anything.
    pub imminent: Option<String>,
    /// `it` is the subject of the happening.
    pub is_about_trigger: bool,
    /// The source is an event or operation that is being played.
    pub is_played: bool,
}

impl Voice {
    pub fn new(addressed: &[Side]) -> Voice {
        Voice {
            addressed: Side::BOTH.map(|side| addressed.contains(&side)),
            this: "this card".into(),
            it: "that card".into(),
            other: "the first card".into(),
            owner: None,
            noted: Noted::Chosen,
            run: "a run",
            imminent: None,
            is_about_trigger: false,
            is_played: false,
        }
    }

    pub fn addresses(&self, side: Side) -> bool {
        self.addressed[side as usize]
    }

    pub fn addresses_anyone(&self) -> bool {
        self.addressed.contains(&true)
    }

    pub fn in_a_run(&self) -> Voice {
        Voice { run: "the run", ..self.clone() }
    }

    pub fn to(&self, side: Option<Side>) -> Voice {
        Voice { addressed: Side::BOTH.map(|each| Some(each) == side), ..self.clone() }
    }

    pub fn about(&self, it: impl Into<String>) -> Voice {
        Voice { it: it.into(), other: self.it.clone(), is_about_trigger: false, ..self.clone() }
    }

    /// For a card that has just been chosen, which takes the pronoun from any before it.
    pub fn choosing(&self) -> Voice {
        let voice = self.about("it");
        if self.it == "it" { Voice { other: "the earlier card".into(), ..voice } } else { voice }
    }

    pub fn owned_by(&self, owner: Option<Side>) -> Voice {
        Voice { owner, ..self.clone() }
    }

    /// "Its cost", or "the cost of this card".
    pub fn possessed(&self, what: &str, card: Which) -> String {
        match self.which(card) {
            "it" => format!("its {what}"),
            card => format!("the {what} of {card}"),
        }
    }

    pub fn noting(&self, noted: Noted) -> Voice {
        Voice { noted, ..self.clone() }
    }

    pub fn which(&self, which: Which) -> &str {
        match which {
            Which::This => &self.this,
            Which::It => &self.it,
            Which::Other => &self.other,
            Which::Host => "its host",
            Which::CurrentIce => "the ice that the Runner is at",
            Which::AccessedCard => "the accessed card",
            Which::Chosen => "the chosen card",
        }
    }

    /// Gives an instruction its subject.
    pub fn by(&self, side: Side, instruction: impl Into<String>) -> String {
        if self.addresses(side) {
            instruction.into()
        } else {
            format!("the {side} {}", third_person(&instruction.into()))
        }
    }

    pub fn may(&self, side: Side, instruction: &str) -> String {
        // What is offered may be the other player's doing.
        let instruction = &match instruction.strip_prefix(&format!("the {} gains ", side.other())) {
            Some(rest) => format!("let the {} gain {rest}", side.other()),
            None => instruction.to_owned(),
        };
        if self.addresses(side) {
            format!("you may {instruction}")
        } else {
            format!("the {side} may {instruction}")
        }
    }

    pub fn must_or_may(&self, side: Side, optional: bool, instruction: String) -> String {
        if optional { self.may(side, &instruction) } else { self.by(side, instruction) }
    }
}
