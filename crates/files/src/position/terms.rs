//! The words for happenings and durations. Stored files use them, so none may change.

use netmate_rules::vocab::Until;
use netmate_rules::{How, Side, What, Zone};

pub const KINDS: [(&str, What); 58] = [
    ("game_begins", What::GameBegins),
    ("turn_begins", What::TurnBegins),
    ("action_finished", What::ActionFinished),
    ("action_phase_ends", What::ActionPhaseEnds),
    ("turn_ends", What::TurnEnds),
    ("installed", What::Installed),
    ("played", What::Played),
    ("rezzed", What::Rezzed),
    ("derezzed", What::Derezzed),
    ("advanced", What::Advanced),
    ("used", What::Used),
    ("opted_in", What::OptedIn),
    ("resolved", What::Resolved),
    ("scored", What::Scored),
    ("stolen", What::Stolen),
    ("forfeited", What::Forfeited),
    ("trashed", What::Trashed),
    ("discarded", What::Discarded),
    ("moved", What::Moved),
    ("drawn", What::Drawn),
    ("revealed", What::Revealed),
    ("turned_faceup", What::TurnedFaceup),
    ("flipped", What::Flipped),
    ("relocated", What::Relocated),
    ("spent_from", What::SpentFrom),
    ("counters_removed", What::CountersRemoved),
    ("purged", What::Purged),
    ("credits_gained", What::CreditsGained),
    ("credits_lost", What::CreditsLost),
    ("credits_spent", What::CreditsSpent),
    ("charged", What::Charged),
    ("clicks_spent", What::ClicksSpent),
    ("clicks_gained", What::ClicksGained),
    ("clicks_lost", What::ClicksLost),
    ("tags_taken", What::TagsTaken),
    ("tags_removed", What::TagsRemoved),
    ("bad_publicity_taken", What::BadPublicityTaken),
    ("bad_publicity_removed", What::BadPublicityRemoved),
    ("damage", What::Damage),
    ("bids_revealed", What::BidsRevealed),
    ("trace_begins", What::TraceBegins),
    ("run_begins", What::RunBegins),
    ("approached", What::Approached),
    ("encountered", What::Encountered),
    ("when_encountered", What::WhenEncountered),
    ("broken", What::Broken),
    ("fully_broken", What::FullyBroken),
    ("bypassed", What::Bypassed),
    ("subroutine_resolves", What::SubroutineResolves),
    ("encounter_ends", What::EncounterEnds),
    ("passed", What::Passed),
    ("all_ice_passed", What::AllIcePassed),
    ("server_approached", What::ServerApproached),
    ("successful", What::Successful),
    ("breached", What::Breached),
    ("accessed", What::Accessed),
    ("run_stopped", What::RunStopped),
    ("run_ends", What::RunEnds),
];

pub const MANNERS: [(&str, How); 24] = [
    ("net", How::Net),
    ("meat", How::Meat),
    ("core", How::Core),
    ("basic", How::Basic),
    ("as_cost", How::AsCost),
    ("trash_cost", How::TrashCost),
    ("while_installing", How::WhileInstalling),
    ("revealed", How::Revealed),
    ("pool", How::Pool),
    ("outside_pool", How::OutsidePool),
    ("stealth", How::Stealth),
    ("action", How::Action),
    ("window", How::Window),
    ("mid_access", How::MidAccess),
    ("interrupt", How::Interrupt),
    ("subroutine", How::Subroutine),
    ("printed", How::Printed),
    ("advancements", How::Advancements),
    ("viruses", How::Viruses),
    ("power_counters", How::PowerCounters),
    ("agenda_counters", How::AgendaCounters),
    ("hosted_credits", How::HostedCredits),
    ("hosted_bad_publicity", How::HostedBadPublicity),
    ("after_breaking", How::AfterBreaking),
];

pub const DOERS: [(&str, Option<Side>); 3] =
    [("runner", Some(Side::Runner)), ("corp", Some(Side::Corp)), ("rules", None)];

/// The zones that a card can come from.
pub const ORIGINS: [(&str, Zone); 15] = [
    ("hq", Zone::Hq),
    ("rd", Zone::Rd),
    ("archives", Zone::Archives),
    ("root", Zone::Root),
    ("ice", Zone::Ice),
    ("grip", Zone::Grip),
    ("stack", Zone::Stack),
    ("heap", Zone::Heap),
    ("rig", Zone::Rig),
    ("corp_scored", Zone::CorpScore),
    ("runner_scored", Zone::RunnerScore),
    ("play_area", Zone::Playing),
    ("hosted", Zone::Stored),
    ("aside", Zone::SetAside),
    ("removed", Zone::Removed),
];

/// Those that can last from one action to the next.
pub const DURATIONS: [(&str, Until); 5] = [
    ("turn_ends", Until::TurnEnds),
    ("next_runner_turn_begins", Until::NextTurnBegins(Side::Runner)),
    ("next_corp_turn_begins", Until::NextTurnBegins(Side::Corp)),
    ("next_runner_turn_ends", Until::NextTurnEnds(Side::Runner)),
    ("next_corp_turn_ends", Until::NextTurnEnds(Side::Corp)),
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::position::keys::word;

    #[test]
    fn every_kind_and_manner_of_happening_has_a_word() {
        for what in What::Played | !What::Played {
            assert!(word(&KINDS, what).is_some(), "{what:?}");
        }
        for how in How::Net | !How::Net {
            assert!(word(&MANNERS, how).is_some(), "{how:?}");
        }
    }
}
