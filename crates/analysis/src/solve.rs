//! One question about one position.

use crate::after::After;
use crate::referee::{OwnFault, Referee, check_ending};
use crate::{Answer, FirstMove, Limit, Odds, Options, Stats, Verdict, first_moves, plan_text};
use netmate_files::input::InputError;
use netmate_files::notation;
use netmate_files::position::Position;
use netmate_rules::{State, Step};
use netmate_solver::{Chance, Res, Solver, Stop};
use netmate_words::narration;
use std::slice::from_ref;
use std::time::{Duration, Instant};

/// An answer, with what it was made from.
pub struct Solved {
    pub answer: Answer,
    /// The position with the question that was asked; for a mate, in the fewest turns.
    pub position: Position,
    pub start: State,
    /// The steps of [`Answer::moves`].
    pub steps: Vec<Step>,
    pub solver: Solver,
}

fn verdict_of(won: Res<bool>) -> Verdict {
    won.map_or(Verdict::Unknown, |won| if won { Verdict::Mate } else { Verdict::NoMate })
}

pub fn solve(position: &Position, options: &Options) -> Result<Solved, InputError> {
    solve_with(position, options, Referee::new)
}

pub(crate) fn solve_with(
    position: &Position,
    options: &Options,
    referee: impl FnOnce(&State, &Options) -> Referee,
) -> Result<Solved, InputError> {
    let began = Instant::now();
    let question = Question::new(position, options)?;
    let referee = referee(&question.start, options);
    Ok(question.put_to(referee, began))
}

/// All that can be refused has been, by the time that there is one of these.
struct Question {
    position: Position,
    start: State,
    after: After,
    odds: bool,
    /// If they are to be judged: each in notation and in words.
    first_moves: Option<Vec<(String, String)>>,
}

/// What one search makes of a question.
struct Finding<'a> {
    question: &'a Question,
    answer: Answer,
    /// For a mate, with the fewest turns.
    start: State,
    steps: Vec<Step>,
}

impl Question {
    fn new(position: &Position, options: &Options) -> Result<Question, InputError> {
        if !options.blank_unsupported {
            position.require_supported()?;
        }
        let mut position = position.clone();
        position.side = options.side.map_or(position.side, Into::into);
        position.within = options.within.unwrap_or(position.within);
        let start = position.start()?;
        let after = After::new(options.after.as_deref().unwrap_or_default())?;
        let played = after.play_out(&start)?;
        let first_moves = options.all.then(|| first_moves::list(&played)).transpose()?;
        Ok(Question { position, start, after, odds: options.odds, first_moves })
    }

    fn put_to(self, mut referee: Referee, began: Instant) -> Solved {
        let Finding { mut answer, start, steps, .. } =
            referee.settle(|referee| self.search(referee)).unwrap_or_else(|| {
                let mut nothing = self.nothing_known();
                nothing.answer.limit = Some(Limit::Fault);
                nothing
            });
        answer.stats = Stats { nodes: referee.nodes(), seconds: began.elapsed().as_secs_f64() };
        answer.fault = referee.fault;
        let mut position = self.position;
        position.within = answer.mate_in.unwrap_or(position.within);
        Solved { answer, position, start, steps, solver: referee.solver }
    }

    fn nothing_known(&self) -> Finding<'_> {
        let position = &self.position;
        let answer = Answer {
            verdict: Verdict::Unknown,
            verified: None,
            side: position.side.into(),
            within: position.within,
            mate_in: None,
            line: Vec::new(),
            moves: Vec::new(),
            odds: self.odds.then(|| Odds::between(&Chance::ZERO, &Chance::ONE)),
            first_moves: None,
            limit: None,
            fault: None,
            conditional_on: position.unsupported().into_iter().map(str::to_owned).collect(),
            warnings: position.warnings(),
            assumptions: position.assumptions.clone(),
            stats: Stats::default(),
        };
        Finding { question: self, answer, start: self.start.clone(), steps: Vec::new() }
    }

    fn search(&self, referee: &mut Referee) -> Result<Finding<'_>, OwnFault> {
        let (mut found, began) = (self.nothing_known(), referee.elapsed());
        referee.solver.set_script(self.after.boxed());
        let won = found.find_mate(referee);
        found.answer.verdict = verdict_of(won);
        found.note(won.err());
        if won == Ok(true) {
            // The line comes first, as the check may use up the time.
            let end = found.find_line(referee, true);
            let time = referee.time_to_check(referee.elapsed() - began);
            found.answer.verified = Some(referee.check(from_ref(&found.start), &self.after, time)?);
            check_ending(&end)?;
        } else if won.is_ok() && !self.after.is_empty() {
            found.find_line(referee, false);
        }
        if self.odds {
            found.find_odds(referee, won)?;
        }
        if let Some(candidates) = &self.first_moves {
            found.judge_first_moves(referee, candidates)?;
        }
        Ok(found)
    }

    /// The winning ones share `time`, so that one large plan does not leave the others unchecked.
    fn check_first_moves(
        &self,
        referee: &mut Referee,
        moves: &mut [FirstMove],
        time: Duration,
    ) -> Result<(), OwnFault> {
        let began = referee.elapsed();
        // The second round gives what the small plans left over to the large ones.
        for _ in 0..2 {
            let is_open =
                |first: &&mut FirstMove| first.verdict == Verdict::Mate && first.verified != Some(true);
            let mut open: Vec<_> = moves.iter_mut().filter(is_open).collect();
            while let Some(first) = open.pop() {
                let share = time.saturating_sub(referee.elapsed() - began) / (open.len() as u32 + 1);
                let after = self.after.then_asker(&first.notation);
                referee.solver.set_script(after.boxed());
                first.verified = Some(referee.check(from_ref(&self.start), &after, share)?);
            }
        }
        Ok(())
    }
}

impl Finding<'_> {
    fn note(&mut self, stop: Option<Stop>) {
        self.answer.limit = self.answer.limit.or(stop.map(Limit::of));
    }

    /// Unless the user gave moves, tries fewer turns first, which also finds short mates quickly.
    fn find_mate(&mut self, referee: &Referee) -> Res<bool> {
        let Question { position, after, .. } = self.question;
        for turns in (1..position.within).filter(|_| after.is_empty()) {
            let mut sooner = position.clone();
            sooner.within = turns;
            let start = sooner.start().expect("fewer turns ask no more of a file");
            match referee.wins(from_ref(&start)) {
                Ok(true) => {
                    (self.answer.mate_in, self.start) = (Some(turns), start);
                    return Ok(true);
                }
                Ok(false) | Err(Stop::TooLarge) => {}
                Err(stop) => return Err(stop),
            }
        }
        let won = referee.wins(from_ref(&self.start));
        self.answer.mate_in = (won == Ok(true) && after.is_empty()).then_some(position.within);
        won
    }

    /// Gives the state at its end.
    fn find_line(&mut self, referee: &Referee, won: bool) -> State {
        let steps = referee.solver.line(&self.start, won);
        self.note(steps.as_ref().err().copied());
        self.steps = steps.unwrap_or_default();
        let passages = narration::narrate(&self.start, &self.steps);
        self.answer.line = passages.into_iter().map(|passage| passage.text).collect();
        let mut state = self.start.clone();
        for step in &self.steps {
            self.answer.moves.push(notation::write(&state, step));
            state.take(step);
        }
        state
    }

    fn odds_of(&mut self, referee: &Referee, won: Res<bool>) -> Result<netmate_solver::Odds, OwnFault> {
        if won == Ok(true) {
            return Ok(netmate_solver::Odds {
                low: Chance::ONE,
                high: Chance::ONE,
                plan: None,
                stopped: None,
            });
        }
        let odds = referee.odds(&self.question.start, won)?;
        self.note(odds.stopped);
        Ok(odds)
    }

    fn find_odds(&mut self, referee: &Referee, won: Res<bool>) -> Result<(), OwnFault> {
        let odds = self.odds_of(referee, won)?;
        if odds.high < Chance::ONE {
            self.answer.verdict = Verdict::NoMate;
        }
        if let Some(plan) = &odds.plan {
            self.answer.line = plan_text::lines(&referee.solver, &self.start, plan);
        }
        self.answer.odds = Some(Odds::between(&odds.low, &odds.high));
        Ok(())
    }

    fn judge_first_moves(
        &mut self,
        referee: &mut Referee,
        candidates: &[(String, String)],
    ) -> Result<(), OwnFault> {
        let (question, began) = (self.question, referee.elapsed());
        let mut judged = Vec::new();
        for (notation, label) in candidates.iter().cloned() {
            referee.solver.set_script(question.after.then_asker(&notation).boxed());
            let lost_anyway = self.answer.verdict == Verdict::NoMate;
            let won = if lost_anyway { Ok(false) } else { referee.wins(from_ref(&question.start)) };
            self.note(won.err());
            let odds = question.odds.then(|| self.odds_of(referee, won)).transpose()?;
            let rank = (won != Ok(true), odds.as_ref().map(|odds| -odds.low.clone()), won.is_ok());
            let odds = odds.map(|odds| Odds::between(&odds.low, &odds.high));
            judged
                .push((rank, FirstMove { notation, label, verdict: verdict_of(won), verified: None, odds }));
        }
        judged.sort_by(|a, b| a.0.cmp(&b.0));
        let mut moves: Vec<FirstMove> = judged.into_iter().map(|entry| entry.1).collect();
        let time = referee.time_to_check(referee.elapsed() - began);
        question.check_first_moves(referee, &mut moves, time)?;
        referee.solver.set_script(question.after.boxed());
        self.answer.first_moves = Some(moves);
        Ok(())
    }
}
