//! The English for each kind of happening, and for each manner of one.

use netmate_rules::vocab::Pattern;
use netmate_rules::{How, Side, What, Zones};

/// In a template, `{card}` is the subject of the happening, `{server}` its server, `{run}` the run
/// on that server, `{player}` whoever does it, and `{sort}` the manners that are adjectives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// A player does it to the card. With no one named it reads best in the passive.
    ToCard,
    /// A player does it to this template.
    To(&'static str),
    /// A player does it to an amount of the unit.
    ToAmount,
    /// This template does it.
    By(&'static str),
}

#[derive(Clone, Copy)]
pub struct Phrase {
    pub verb: &'static str,
    pub shape: Shape,
    /// What its subject is, where the pattern does not say.
    pub card: &'static str,
    /// What its amount counts, if anything.
    pub unit: &'static str,
}

const CARD: &str = "card";
const AGENDA: &str = "agenda";
pub const ICE: &str = "piece of ice";

pub fn phrase(what: What, by: Option<Side>) -> Phrase {
    let to_card = |verb, card| Phrase { verb, shape: Shape::ToCard, card, unit: card };
    let to = |verb, object| Phrase { verb, shape: Shape::To(object), card: CARD, unit: "" };
    let to_amount = |verb, unit| Phrase { verb, shape: Shape::ToAmount, card: CARD, unit };
    let done_by = |subject, verb| Phrase { verb, shape: Shape::By(subject), card: CARD, unit: "" };
    match what {
        What::GameBegins => done_by("the game", "begin"),
        What::TurnBegins => done_by("{player}'s turn", "begin"),
        What::ActionFinished => to("finish", "an action"),
        What::ActionPhaseEnds => done_by("{player}'s action phase", "end"),
        What::TurnEnds => done_by("{player}'s turn", "end"),

        What::Installed => Phrase { unit: "credit", ..to_card("install", CARD) },
        What::Played => to_card("play", CARD),
        What::Rezzed => to_card("rez", CARD),
        What::Derezzed => to_card("derez", CARD),
        What::Advanced => to_card("advance", CARD),
        What::Used => to("use", "a paid ability of {card}"),
        What::OptedIn => to("take", "an option that {card} offers"),
        What::Resolved => to("finish", "resolving {card}"),
        What::Scored => to_card("score", AGENDA),
        What::Stolen => to_card("steal", AGENDA),
        What::Forfeited => to_card("forfeit", AGENDA),
        What::Trashed => to_card("trash", CARD),
        What::Discarded => to_card("discard", CARD),
        What::Moved => to_card("move", CARD),
        What::Drawn => to_amount("draw", CARD),
        What::Revealed => to_card("reveal", CARD),
        What::TurnedFaceup => Phrase { unit: CARD, ..done_by("Archives", "turn faceup") },
        What::Flipped => done_by("{card}", "flip"),
        What::CountersRemoved => done_by("{card}", "lose counters"),
        What::Purged => to("purge", "virus counters"),

        What::CreditsGained => to_amount("gain", "credit"),
        What::CreditsLost => to_amount("lose", "credit"),
        What::CreditsSpent => to_amount("spend", "credit"),
        What::SpentFrom => to("spend", "credits from {card}"),
        What::Relocated => done_by("{card}", "change servers"),
        What::Charged => to("pay", "credits for an ability"),
        What::ClicksSpent => to_amount("spend", "click"),
        What::ClicksGained => to_amount("gain", "click"),
        What::ClicksLost => to_amount("lose", "click"),
        What::TagsTaken => to_amount("take", "tag"),
        What::TagsRemoved => to_amount("remove", "tag"),
        What::BadPublicityTaken => to_amount("take", "bad publicity"),
        What::BadPublicityRemoved => to_amount("remove", "bad publicity"),
        What::Damage => to_amount(if by == Some(Side::Runner) { "suffer" } else { "deal" }, "damage"),
        What::BidsRevealed => to("reveal", "secret bids"),

        What::TraceBegins => to("start", "a trace"),
        What::WhenEncountered => Phrase { card: ICE, ..done_by("an encounter ability of {card}", "resolve") },
        What::RunBegins => to("begin", "{run}"),
        What::Approached => to_card("approach", ICE),
        What::Encountered => to_card("encounter", ICE),
        What::Broken => {
            Phrase { card: ICE, unit: "subroutine", ..to("break", "a {sort}subroutine on {card}") }
        }
        What::FullyBroken => to_card("fully break", ICE),
        What::Bypassed => to_card("bypass", ICE),
        What::SubroutineResolves => Phrase { card: ICE, ..done_by("a {sort}subroutine on {card}", "fire") },
        What::EncounterEnds => Phrase { card: ICE, ..done_by("an encounter with {card}", "end") },
        What::Passed => to_card("pass", ICE),
        What::AllIcePassed => to("pass", "the last ice of {server}"),
        What::ServerApproached => to("approach", "{server}"),
        What::Successful => done_by("{run}", "succeed"),
        What::Breached => to("breach", "{server}"),
        What::Accessed => to_card("access", CARD),
        What::RunStopped => to("end", "{run}"),
        What::RunEnds => done_by("{run}", "end"),
    }
}

/// Several kinds that a player thinks of as one.
pub fn leaving_play(pattern: &Pattern) -> Option<Phrase> {
    let all_ways = What::Trashed | What::Moved | What::Scored | What::Stolen;
    (pattern.what == all_ways && pattern.from == Some(Zones::INSTALLED) && pattern.by.is_none())
        .then_some(Phrase { verb: "leave play", shape: Shape::By("{card}"), card: CARD, unit: "" })
}

pub enum Manner {
    Adjective(&'static str),
    /// Comes after the object.
    Adverb(&'static str),
}

pub fn manner(how: How, what: What) -> Manner {
    let harm = |adjective, adverb| match what {
        What::Damage => Manner::Adjective(adjective),
        _ => Manner::Adverb(adverb),
    };
    match how {
        How::Net => harm("net", "by net damage"),
        How::Meat => harm("meat", "by meat damage"),
        How::Core => harm("core", "by core damage"),
        How::Basic => Manner::Adverb("with a basic action"),
        How::AsCost => Manner::Adverb("as a cost"),
        How::TrashCost => Manner::Adverb("on access"),
        How::WhileInstalling => Manner::Adverb("to make way for another card"),
        How::Revealed => Manner::Adverb("faceup"),
        How::Pool => Manner::Adverb("from the credit pool"),
        How::OutsidePool => Manner::Adverb("from outside the credit pool"),
        How::Stealth => Manner::Adverb("from a stealth card"),
        How::Action => Manner::Adverb("as an action"),
        How::Window => Manner::Adverb("in a paid ability window"),
        How::MidAccess => Manner::Adverb("while accessing a card"),
        How::Interrupt => Manner::Adverb("as an interrupt"),
        How::Advancements => Manner::Adverb("that are advancement counters"),
        How::Viruses => Manner::Adverb("that are virus counters"),
        How::PowerCounters => Manner::Adverb("that are power counters"),
        How::AgendaCounters => Manner::Adverb("that are agenda counters"),
        How::HostedCredits => Manner::Adverb("that are credits"),
        How::HostedBadPublicity => Manner::Adverb("that are bad publicity"),
        How::Subroutine => Manner::Adverb("by a subroutine's damage"),
        How::Printed => Manner::Adjective("printed"),
        How::AfterBreaking => Manner::Adverb("after being fully broken"),
    }
}
