//! One question about one position.

use crate::after::After;
use crate::referee::{OwnFault, Referee, check_ending};
use crate::trials::{self, Setting, Trial};
use crate::{Answer, FirstMove, Limit, Odds, Options, Stats, Verdict, first_moves, plan};
use netmate_files::input::InputError;
use netmate_files::notation;
use netmate_files::position::Position;
use netmate_rules::{State, Step};
use netmate_solver::{Chance, Goal, Odds as Bounds, Res, Solver, Stop};
use netmate_words::narration;
use std::slice::from_ref;
use std::time::{Duration, Instant};

/// With odds to find as well, the search for a mate has this long to itself.
const HEAD_START: Duration = Duration::from_millis(20);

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
    /// If the odds are wanted.
    goal: Option<Goal>,
    odds_time: Duration,
    whole_plan: bool,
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
        Ok(Question {
            position,
            start,
            after,
            goal: options.odds.then(|| options.goal()),
            odds_time: options.odds_time,
            whole_plan: options.whole_plan,
            first_moves,
        })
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
            odds: self.goal.map(|_| Odds::between(&Chance::ZERO, &Chance::ONE)),
            plan: None,
            risk: None,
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
        let (won, odds) = match self.goal {
            Some(goal) => found.find_mate_and_odds(referee, goal).map(|(won, odds)| (won, Some(odds)))?,
            None => (found.find_mate(referee), None),
        };
        found.answer.verdict = Verdict::of(won);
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
        let mut best = odds.map(|odds| Best { odds, script: self.after.clone() });
        if let Some(candidates) = &self.first_moves {
            // Where a move may be a mate, finding that out is not part of the odds.
            let time = if won == Ok(false) { self.odds_time.saturating_mul(2) } else { Duration::MAX };
            referee
                .for_at_most(time, |referee| found.judge_first_moves(referee, candidates, best.as_mut()))?;
        }
        best.iter().for_each(|best| found.show(referee, best));
        referee.solver.set_script(self.after.boxed());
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

    /// Either search may settle whether there is a mate, so neither waits long for the other.
    fn find_mate_and_odds(
        &mut self,
        referee: &mut Referee,
        goal: Goal,
    ) -> Result<(Res<bool>, Bounds), OwnFault> {
        let question = self.question;
        let mut won = match referee.solver.is_plain() {
            true => self.find_mate(referee),
            false => referee.for_at_most(HEAD_START, |referee| self.find_mate(referee)),
        };
        if won == Ok(true) {
            return Ok((won, Bounds::certain()));
        }
        let time = if question.first_moves.is_some() { referee.time_left() / 3 } else { Duration::MAX };
        let (time, goal) = (time.min(question.odds_time), Goal { is_watched: true, ..goal });
        let odds = referee
            .for_at_most(time, |referee| referee.odds(&question.start, won, Bounds::default(), goal))?;
        if odds.high < Chance::ONE {
            won = Ok(false);
        } else if won.is_err() {
            won = self.find_mate(referee);
        }
        Ok((won, if won == Ok(true) { Bounds::certain() } else { odds }))
    }

    fn show(&mut self, referee: &mut Referee, Best { odds, script }: &Best) {
        referee.solver.set_script(script.boxed());
        if let Some(place) = &odds.plan {
            let solver = &referee.solver;
            self.answer.risk = plan::risk(solver, place);
            self.answer.line = plan::summary(solver, place, self.answer.risk.as_ref());
            self.answer.plan = self.question.whole_plan.then(|| plan::whole(solver, place));
        }
        self.answer.odds = Some(Odds::between(&odds.low, &odds.high));
        self.note(odds.stopped);
    }

    fn judge_first_moves(
        &mut self,
        referee: &mut Referee,
        candidates: &[(String, String)],
        best: Option<&mut Best>,
    ) -> Result<(), OwnFault> {
        let (Question { start, after, goal, .. }, began) = (self.question, referee.elapsed());
        let won = if self.answer.verdict == Verdict::NoMate { Ok(false) } else { Err(Stop::Time) };
        let place = best.as_ref().and_then(|best| best.odds.plan.as_ref()).filter(|_| after.is_empty());
        let opening = place.and_then(|place| plan::opening(&referee.solver, place));
        let known = |notation: &String| {
            let Bounds { low, high, .. } = &best.as_ref()?.odds;
            let low = if opening.as_ref() == Some(notation) { low.clone() } else { Chance::ZERO };
            Some(Bounds::between(low, high.clone()))
        };
        let mut trials: Vec<Trial> = candidates.iter().map(|it| Trial::new(it, won, known(&it.0))).collect();
        trials::hold(&mut trials, referee, &Setting { start, after, goal: *goal })?;
        trials.iter().for_each(|trial| self.note(trial.stopped()));
        if let Some((best, goal)) = best.zip(*goal) {
            trials.first().into_iter().for_each(|trial| best.learn_from(trial, after));
            if best.odds.stopped.is_some() && referee.has_time() {
                referee.solver.set_script(after.boxed());
                let odds = referee.odds(start, won, best.odds.clone(), Goal { is_watched: true, ..goal })?;
                if odds.low > best.odds.low {
                    best.script = after.clone();
                }
                best.odds = odds;
            }
        }
        let mut moves: Vec<FirstMove> = trials.into_iter().map(Trial::into_first_move).collect();
        let time = referee.time_to_check(referee.elapsed() - began);
        self.question.check_first_moves(referee, &mut moves, time)?;
        self.answer.first_moves = Some(moves);
        Ok(())
    }
}

/// The odds so far, and the script under which their plan was made.
struct Best {
    odds: Bounds,
    script: After,
}

impl Best {
    fn learn_from(&mut self, trial: &Trial, after: &After) {
        if let Some(odds) = trial.odds.as_ref().filter(|odds| odds.low > self.odds.low && odds.plan.is_some())
        {
            (self.odds.low, self.odds.plan) = (odds.low.clone(), odds.plan.clone());
            self.script = after.then_asker(&trial.candidate.0);
        }
    }
}
