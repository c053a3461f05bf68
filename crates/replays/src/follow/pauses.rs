//! The moments between the actions of a followed turn.

use super::Line;
use super::insight::Insight;
use super::picture::Picture;
use super::sightings::Sightings;
use super::trail::{Traces, Trail};
use netmate_rules::{Event, Log, State, Status, TurnStep};

pub struct Pause {
    pub state: State,
    pub seen: Sightings,
    pub insight: Insight,
    /// The site's frame with the same board.
    pub frame: usize,
}

/// The first moment after so many actions that the site shows too, or why there is none.
pub fn after(line: &Line, trail: &Trail, actions: usize, insight: Insight) -> Result<Pause, String> {
    let mut finder = Finder {
        start: &line.start,
        trail,
        wanted: actions,
        finished: 0,
        mark: 0,
        traces: Traces::default(),
        seen: Sightings::default(),
        insight,
        found: None,
    };
    let mut state = line.start.clone();
    for step in &line.steps {
        state.take_logged(step, &mut finder);
        let is_before_an_action = state.step() == TurnStep::Action && state.is_between_actions();
        if is_before_an_action && matches!(state.status(), Status::Decision(_)) {
            finder.look(&state);
        }
    }
    finder.found.ok_or_else(|| match finder.finished {
        finished if finished < actions => format!("its player finishes only {finished}"),
        _ => "the site shows no board between that action and what follows".to_owned(),
    })
}

struct Finder<'a> {
    start: &'a State,
    trail: &'a Trail,
    wanted: usize,
    finished: usize,
    /// How far along the trail the line has come.
    mark: usize,
    traces: Traces,
    seen: Sightings,
    insight: Insight,
    found: Option<Pause>,
}

impl Finder<'_> {
    fn look(&mut self, state: &State) {
        let picture = Picture::of_state(state, self.start);
        let fits = |&mark: &usize| self.trail.distance(&picture, &self.traces, mark) == 0;
        let Some(mark) = (self.mark..=self.trail.last()).find(fits) else { return };
        self.mark = mark;
        if self.found.is_none() && self.finished == self.wanted && state.turn() == self.start.turn() {
            let pause = |frame| Pause {
                state: state.clone(),
                seen: self.seen.clone(),
                insight: self.insight.clone(),
                frame,
            };
            self.found = self.trail.marks[mark].quiet_frame.map(pause);
        }
    }
}

impl Log for Finder<'_> {
    fn event(&mut self, state: &State, event: Event) {
        self.traces.event(state, event);
        self.seen.event(state, event);
        self.insight.event(state, event);
        // After the last action, the rules may ask for no decision before the turn is over.
        if let Event::ActionFinished(_) = event {
            self.finished += 1;
            self.look(state);
        }
    }
}
