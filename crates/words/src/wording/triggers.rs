//! The moments that abilities wait for.

use super::voice::{Noted, Noun};
use netmate_rules::vocab::Trigger;

/// What follows "when", with `{}` for the card that it is about, and what that card is in general.
pub fn moment(trigger: Trigger) -> (&'static str, &'static str) {
    let (card, agenda, ice) = ("a card", "an agenda", "a piece of ice");
    match trigger {
        Trigger::CorpTurnBegins => ("the Corp's turn begins", ""),
        Trigger::RunnerTurnBegins => ("the Runner's turn begins", ""),
        Trigger::CorpActionPhaseEnds => ("the Corp's action phase ends", ""),
        Trigger::RunnerActionPhaseEnds => ("the Runner's action phase ends", ""),
        Trigger::CorpTurnEnds => ("the Corp's turn ends", ""),
        Trigger::RunnerTurnEnds => ("the Runner's turn ends", ""),
        Trigger::Installed => ("{} is installed", card),
        Trigger::InstalledFromHeap => ("{} is installed from the heap", card),
        Trigger::Uninstalled => ("{} leaves play while rezzed", card),
        Trigger::Rezzed => ("{} is rezzed", card),
        Trigger::Played => ("{} is played", card),
        Trigger::Advanced => ("{} is advanced", card),
        Trigger::Scored => ("{} is scored", agenda),
        Trigger::OldAgendaScored => ("{} installed in an earlier turn is scored", agenda),
        Trigger::Stolen => ("{} is stolen", agenda),
        Trigger::ScoredOrStolen => ("{} is scored or stolen", agenda),
        Trigger::Forfeited => ("{} is forfeited", agenda),
        Trigger::Flipped => ("{} flips", card),
        Trigger::CountersRemoved => ("counters leave {}", card),
        Trigger::RunBegins => ("a run begins", ""),
        Trigger::Approached => ("{} is approached", ice),
        Trigger::Encountered => ("{} is encountered", ice),
        Trigger::EncounterEnds => ("an encounter with {} ends", ice),
        Trigger::WeakIceBroken => ("a subroutine is broken on {} with strength 0 or less", ice),
        Trigger::FullyBroken => ("{} is fully broken", ice),
        Trigger::Bypassed => ("{} is bypassed", ice),
        Trigger::Passed => ("{} is passed", ice),
        Trigger::OutermostBrokenPassed => {
            ("{} is passed after being fully broken", "a server's outermost ice")
        }
        Trigger::AllIcePassed => ("the Runner passes a server's last ice", ""),
        Trigger::WouldApproachServer => ("the Runner is about to approach a server", ""),
        Trigger::ServerApproached => ("the Runner approaches a server", ""),
        Trigger::RunSuccessful => ("a run succeeds", ""),
        Trigger::Breached => ("the Runner breaches a server", ""),
        Trigger::ArchivesTurnedFaceup => ("Archives is turned faceup", ""),
        Trigger::Accessed => ("{} is accessed", card),
        Trigger::RunEnds => ("a run ends", ""),
        Trigger::TrashedByRunner => ("the Runner trashes {}", card),
        Trigger::AccessedCardTrashed => ("the Runner trashes {} while accessing it", card),
        Trigger::InstalledCardTrashed => ("the Runner trashes {} while it is installed", "a Corp card"),
        Trigger::RunnerStoleOrTrashed => ("the Runner steals or trashes a Corp card", ""),
        Trigger::TrashedFromHq => ("the Corp trashes one or more cards from HQ", ""),
        Trigger::RunnerDiscarded => ("the Runner discards down to their hand size", ""),
        Trigger::CorpDidDamage => ("the Corp deals damage", ""),
        Trigger::TagTaken => ("the Runner takes tags", ""),
        Trigger::TagRemoved => ("tags are removed", ""),
        Trigger::BadPublicityTaken => ("the Corp takes bad publicity", ""),
        Trigger::CardIncome => ("an agenda or operation gives the Corp credits", ""),
        Trigger::SpentOutsidePool => ("the Runner pays with credits from outside their pool", ""),
        Trigger::StealthSpent => ("the Runner pays from a stealth card during a run", ""),
        Trigger::BidsRevealed => ("secret bids are revealed", ""),
    }
}

/// What the number that comes with the trigger counts.
pub fn noted(trigger: Trigger) -> Option<Noted> {
    let (head, tail) = match trigger {
        Trigger::Installed => ("credit", "spent on it"),
        Trigger::Uninstalled => ("bad publicity", "on it"),
        Trigger::Advanced => ("advancement counter", "before"),
        Trigger::Scored => ("advancement counter", "beyond its requirement"),
        Trigger::ArchivesTurnedFaceup => ("facedown card", ""),
        Trigger::RunEnds => ("card", "accessed during the run"),
        Trigger::InstalledCardTrashed => return Some(Noted::Whether(["it was rezzed", "it was unrezzed"])),
        _ => return None,
    };
    Some(Noted::Count(Noun::new(head, tail)))
}
