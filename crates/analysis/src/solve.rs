//! One question about one position.

use crate::after::After;
use crate::{Answer, FirstMove, Limit, Odds, Options, Stats, Verdict, first_moves, plan_text};
use netmate_files::input::InputError;
use netmate_files::notation;
use netmate_files::position::Position;
use netmate_rules::{State, Step};
use netmate_solver::{Chance, Res, Solver, Stop};
use netmate_words::narration;
use std::time::Instant;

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
    let began = Instant::now();
    if !options.blank_unsupported {
        position.require_supported()?;
    }
    let mut position = position.clone();
    position.side = options.side.map_or(position.side, Into::into);
    position.within = options.within.unwrap_or(position.within);
    let whole = position.start()?;
    let after = After::new(options.after.as_deref().unwrap_or_default())?;
    let played = after.play_out(&whole)?;
    let candidates = options.all.then(|| first_moves::list(&played)).transpose()?;

    let mut solver = Solver::new(&whole, options.settings());
    solver.set_script(after.boxed());
    let answer = Answer {
        verdict: Verdict::Unknown,
        side: position.side.into(),
        within: position.within,
        mate_in: None,
        line: Vec::new(),
        moves: Vec::new(),
        odds: None,
        first_moves: None,
        limit: None,
        conditional_on: position.unsupported().into_iter().map(str::to_owned).collect(),
        assumptions: position.assumptions.clone(),
        stats: Stats::default(),
    };
    let mut solved = Solved { answer, position, start: whole.clone(), steps: Vec::new(), solver };
    let won = solved.find_mate(after.boxed().is_none())?;
    solved.answer.verdict = verdict_of(won);
    solved.note(won.err());
    if let Some(won) = won.ok().filter(|&won| won || after.boxed().is_some()) {
        solved.find_line(won);
    }
    if options.odds {
        solved.find_odds(won);
    }
    if let Some(candidates) = candidates {
        solved.judge_first_moves(&whole, &after, candidates, options.odds);
    }
    solved.answer.stats = Stats { nodes: solved.solver.nodes(), seconds: began.elapsed().as_secs_f64() };
    Ok(solved)
}

impl Solved {
    fn note(&mut self, stop: Option<Stop>) {
        self.answer.limit = self.answer.limit.or(stop.map(Limit::of));
    }

    /// With `soonest`, tries fewer turns first, which also finds short mates quickly.
    fn find_mate(&mut self, soonest: bool) -> Result<Res<bool>, InputError> {
        let within = self.position.within;
        let mut sooner = self.position.clone();
        for turns in (1..within).filter(|_| soonest) {
            sooner.within = turns;
            let start = sooner.start()?;
            match self.solver.wins(std::slice::from_ref(&start)) {
                Ok(true) => {
                    (self.answer.mate_in, self.position, self.start) = (Some(turns), sooner, start);
                    return Ok(Ok(true));
                }
                Ok(false) | Err(Stop::TooLarge) => {}
                Err(stop) => return Ok(Err(stop)),
            }
        }
        let won = self.solver.wins(std::slice::from_ref(&self.start));
        self.answer.mate_in = (won == Ok(true) && soonest).then_some(within);
        Ok(won)
    }

    fn find_line(&mut self, won: bool) {
        let steps = self.solver.line(&self.start, won);
        self.note(steps.as_ref().err().copied());
        self.steps = steps.unwrap_or_default();
        let passages = narration::narrate(&self.start, &self.steps);
        self.answer.line = passages.into_iter().map(|passage| passage.text).collect();
        let mut state = self.start.clone();
        for step in &self.steps {
            self.answer.moves.push(notation::write(&state, step));
            state.take(step);
        }
    }

    fn odds_of(&mut self, state: &State, won: Res<bool>) -> netmate_solver::Odds {
        if won == Ok(true) {
            return netmate_solver::Odds { low: Chance::ONE, high: Chance::ONE, plan: None, stopped: None };
        }
        let odds = self.solver.odds(state);
        self.note(odds.stopped);
        odds
    }

    fn find_odds(&mut self, won: Res<bool>) {
        let odds = self.odds_of(&self.start.clone(), won);
        if odds.high < Chance::ONE {
            self.answer.verdict = Verdict::NoMate;
        }
        if let Some(plan) = &odds.plan {
            self.answer.line = plan_text::lines(&self.solver, &self.start, plan);
        }
        self.answer.odds = Some(Odds::between(&odds.low, &odds.high));
    }

    fn judge_first_moves(
        &mut self,
        start: &State,
        after: &After,
        candidates: Vec<(String, String)>,
        with_odds: bool,
    ) {
        let mut judged = Vec::new();
        for (notation, label) in candidates {
            self.solver.set_script(after.then_asker(&notation).boxed());
            let lost_anyway = self.answer.verdict == Verdict::NoMate;
            let won = if lost_anyway { Ok(false) } else { self.solver.wins(std::slice::from_ref(start)) };
            self.note(won.err());
            let odds = with_odds.then(|| self.odds_of(start, won));
            let rank = (won != Ok(true), odds.as_ref().map(|odds| -odds.low.clone()), won.is_ok());
            let odds = odds.map(|odds| Odds::between(&odds.low, &odds.high));
            judged.push((rank, FirstMove { notation, label, verdict: verdict_of(won), odds }));
        }
        judged.sort_by(|a, b| a.0.cmp(&b.0));
        self.solver.set_script(after.boxed());
        self.answer.first_moves = Some(judged.into_iter().map(|entry| entry.1).collect());
    }
}
