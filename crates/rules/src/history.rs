//! What has happened this turn, as far as cards ask.

use crate::Server;

/// Something that is counted over a turn or, for the `Run…` ones, over a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tally {
    Runs,
    RunsOnHq,
    RunsOnRd,
    RunsOnArchives,
    Successes,
    SuccessesOnHq,
    SuccessesOnRd,
    SuccessesOnArchives,
    /// In the Runner's last finished turn.
    SuccessesLastTurn,
    SuccessesAfterSubroutine,
    HqBreaches,
    Encounters,
    /// Of ice whose strength was 0 or less.
    WeakIceBreaks,
    /// Of outermost ice that had been fully broken.
    OutermostBrokenPasses,
    AccessedCardsTrashed,
    /// Corp cards, by the Runner.
    InstalledCardsTrashed,
    StealsAndTrashes,
    /// Scored or stolen.
    AgendasTaken,
    PrintedPointsScored,
    /// Scored, and not installed that turn.
    OldAgendasScored,
    ProgramsInstalled,
    EventsPlayed,
    OperationsPlayed,
    DoublesPlayed,
    ActionsFinished,
    BasicDraws,
    TagsTaken,
    TagsRemoved,
    BadPublicityTaken,
    IceRezzed,
    /// Through an agenda or an operation.
    CardIncomes,
    RunAccesses,
    RunSteals,
    RunSubroutines,
    RunStealthSpends,
}

impl Tally {
    pub(crate) const OF_A_RUN: [Tally; 4] =
        [Tally::RunAccesses, Tally::RunSteals, Tally::RunSubroutines, Tally::RunStealthSpends];

    pub fn runs_on(server: Server) -> Option<Tally> {
        [Tally::RunsOnHq, Tally::RunsOnRd, Tally::RunsOnArchives].get(usize::from(server.0)).copied()
    }

    pub fn successes_on(server: Server) -> Option<Tally> {
        [Tally::SuccessesOnHq, Tally::SuccessesOnRd, Tally::SuccessesOnArchives]
            .get(usize::from(server.0))
            .copied()
    }

    pub const fn bit(self) -> u64 {
        1 << self as u64
    }

    /// Most tallies only tell "never", "once" and "again" apart, which lets more states be equal.
    fn ceiling(self) -> u64 {
        match self {
            Tally::PrintedPointsScored | Tally::RunAccesses => u64::from(u16::MAX),
            Tally::ActionsFinished | Tally::RunSubroutines | Tally::SuccessesLastTurn => 1,
            _ => 2,
        }
    }
}

const TALLIES: usize = Tally::RunStealthSpends as usize + 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct History([u16; TALLIES]);

impl Default for History {
    fn default() -> History {
        History([0; TALLIES])
    }
}

impl History {
    pub fn get(&self, tally: Tally) -> u64 {
        u64::from(self.0[tally as usize])
    }

    pub fn set(&mut self, tally: Tally, count: u64) {
        self.0[tally as usize] = count.min(tally.ceiling()) as u16;
    }

    pub fn add(&mut self, tally: Tally, count: u64) {
        self.set(tally, self.get(tally).saturating_add(count));
    }

    /// Forgets the tallies whose bits are not in `kept`.
    pub fn retain(&mut self, kept: u64) {
        for (index, count) in self.0.iter_mut().enumerate() {
            if kept >> index & 1 == 0 {
                *count = 0;
            }
        }
    }
}
