//! Plays a plan against every reply and every chance, keeping together the lines that the asker
//! cannot tell apart. Writing a proof and checking one are this walk with different guides.
//!
//! Lines are sorted by what the asker has seen at three kinds of moment: the asker's own decisions,
//! the opponent's open moves, and just before the opponent's actions, which are all open. Lines that
//! differ there differ for good, so each group is a problem of its own, and one that has come up
//! before is not played again.

use crate::file::NodeId;
use crate::guard::Guard;
use crate::{Failure, Fault, thrift};
use netmate_files::notation;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Move, Outcome, Prompt, Side, State, Status, Step, Witness};
use std::collections::HashMap;
use std::rc::Rc;

/// The most steps that writing or checking a proof may play.
pub const MAX_STEPS: u64 = 2_000_000;
/// On a large board, a step counts once more for each so many cards.
const CARDS_PER_STEP: usize = 200;
/// The most memory for the states of unfinished lines.
const MAX_HELD_BYTES: usize = 1 << 30;
const BYTES_PER_CARD: usize = 32;

/// A state, which counts against the memory limit for as long as it is kept.
#[derive(Clone)]
pub struct Held {
    pub state: State,
    /// The key of all but the opponent's pool, and that pool.
    pub key: (Key, u64),
    _count: Rc<()>,
}

/// A state, the node of the plan that is to win it, and how play got there.
#[derive(Clone)]
pub struct Line {
    pub held: Rc<Held>,
    pub node: NodeId,
    seen: Witness,
    /// Which of the walk's starts it comes from.
    origin: usize,
    /// The last entry of [`Walk::trail`] on the way here.
    trail: Option<usize>,
}

/// What moves that the user gave make of one moment. The lemmas do not hold while there are any left,
/// as a player who must follow them cannot copy another line.
pub struct Cue {
    /// The only step that may be taken, if they settle that.
    pub step: Option<Step>,
    /// The state's bookmark after the next step.
    pub bookmark: u16,
}

/// `None` where play is free for good.
pub type Cues<'a> = &'a dyn Fn(&State) -> Option<Cue>;

/// A fault in one of the lines of a decision, by its index.
pub type LineFault = (usize, Fault);

/// Says what the plan does. It is trusted only to give the asker legal moves.
pub trait Guide {
    /// The asker's move and the next node in each line. The walk checks that the moves look alike.
    fn moves(&mut self, lines: &[Line]) -> Result<Vec<(Move, NodeId)>, LineFault>;
    /// The next node for each step.
    fn replies(&mut self, state: &State, node: NodeId, steps: &[Step]) -> Result<Vec<NodeId>, Fault>;
    /// Where the asker knows the whole state: credits to give the opponent, and the next node.
    fn concession(&mut self, held: &Held, node: NodeId) -> Result<Option<(u64, NodeId)>, Fault>;
    /// Lines in the same situation are played once if this is equal for their nodes. So that a loop
    /// is not taken for a win, no line of a proof that is being checked may come to one twice.
    fn identity(&self, node: NodeId) -> Option<NodeId>;
    /// The node is not visited, as an earlier one was in the same situation.
    fn repeats(&mut self, _node: NodeId, _earlier: NodeId) {}
    /// The node has won a state that the asker knew whole, with this [`Held::key`].
    fn proved(&mut self, _key: (Key, u64), _node: NodeId) {}
}

enum Edge {
    Step(Step),
    Concession(u64),
}

/// A line, a step from it, and the node that follows.
type Onward = (Line, Step, NodeId);

enum Task {
    Enter(Vec<Line>),
    /// Steps that look alike.
    Take(Vec<Onward>),
    Proved((Key, u64), NodeId),
}

type Walked<T> = Result<T, Box<Failure>>;
type Met = HashMap<Key, NodeId, Mixing>;

pub struct Walk<'a, G> {
    pub guide: G,
    /// Whether a reply was left out on the strength of the thrift lemma.
    pub relied_on_thrift: bool,
    pub steps: u64,
    pub cues: Cues<'a>,
    pub max_held_bytes: usize,
    max_steps: u64,
    thrift: Option<&'a Guard>,
    interrupted: &'a dyn Fn() -> bool,
    starts: &'a [State],
    tasks: Vec<Task>,
    entered: Met,
    trail: Vec<(Option<usize>, Edge)>,
    held: Rc<()>,
}

/// Items by their look, in the order in which the looks first came.
struct Groups<T>(HashMap<Key, usize, Mixing>, Vec<Vec<T>>);

impl<T> Groups<T> {
    fn new() -> Groups<T> {
        Groups(HashMap::default(), Vec::new())
    }

    fn add(&mut self, look: Key, item: T) {
        let index = *self.0.entry(look).or_insert(self.1.len());
        match self.1.get_mut(index) {
            Some(group) => group.push(item),
            None => self.1.push(vec![item]),
        }
    }
}

fn is_askers(line: &Line) -> bool {
    line.held.state.status() == Status::Decision(line.held.state.asker())
}

fn is_opponents_action(line: &Line) -> bool {
    let state = &line.held.state;
    state.status() == Status::Decision(state.asker().other()) && matches!(state.prompt(), Prompt::Action)
}

/// How the opponent's move looks, if it is an action or is made in a paid ability window. The
/// asker always sees that such a move is made.
fn open_look(state: &State, step: &Step) -> Option<Key> {
    let mv = step.as_move().filter(|&mv| *mv != Move::Pass)?;
    matches!(state.prompt(), Prompt::Action | Prompt::Window { .. }).then(|| match *step {
        Step::Claim { card, face, .. } => state.claims(card, face).0.seen_move(state.asker(), mv),
        _ => state.seen_move(state.asker(), mv),
    })
}

fn key_and_pool(state: &mut State) -> (Key, u64) {
    let opponent = state.asker().other();
    let pool = state.credits(opponent);
    state.set_credits(opponent, 0);
    let key = state.exact_key();
    state.set_credits(opponent, pool);
    (key, pool)
}

fn concede(state: &mut State, credits: u64) {
    let opponent = state.asker().other();
    state.set_credits(opponent, state.credits(opponent) + credits);
}

impl<'a, G: Guide> Walk<'a, G> {
    pub fn new(
        starts: &'a [State],
        guide: G,
        thrift: Option<&'a Guard>,
        max_steps: u64,
        interrupted: &'a dyn Fn() -> bool,
    ) -> Walk<'a, G> {
        let (tasks, entered, trail, held) = Default::default();
        let (relied_on_thrift, steps) = (false, 0);
        Walk {
            guide,
            relied_on_thrift,
            steps,
            cues: &|_| None,
            max_held_bytes: MAX_HELD_BYTES,
            max_steps,
            thrift,
            interrupted,
            starts,
            tasks,
            entered,
            trail,
            held,
        }
    }

    /// Begins each start at the node of its index, and succeeds if every line is won.
    pub fn run(&mut self) -> Walked<()> {
        let first = |(origin, start): (usize, &State)| Line {
            held: self.hold(start.clone()),
            node: origin,
            seen: self.witness(),
            origin,
            trail: None,
        };
        self.enter(self.starts.iter().enumerate().map(first).collect())?;
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Enter(lines) => self.enter(lines)?,
                Task::Take(steps) => {
                    let take = |(line, step, node)| self.go(line, Edge::Step(step), node);
                    let lines = steps.into_iter().map(take).collect::<Walked<_>>()?;
                    self.enter(lines)?;
                }
                Task::Proved(key, node) => self.guide.proved(key, node),
            }
        }
        Ok(())
    }

    fn asker(&self) -> Side {
        self.starts[0].asker()
    }

    fn witness(&self) -> Witness {
        Witness::new(self.asker())
    }

    fn uninterrupted(&self, line: &Line) -> Walked<()> {
        if (self.interrupted)() { Err(self.fail(line, Fault::Interrupted)) } else { Ok(()) }
    }

    fn hold(&self, mut state: State) -> Rc<Held> {
        Rc::new(Held { key: key_and_pool(&mut state), state, _count: self.held.clone() })
    }

    /// The state is copied only if another line still needs it.
    fn go(&mut self, mut line: Line, edge: Edge, node: NodeId) -> Walked<Line> {
        let bytes = size_of::<State>() + line.held.state.cards().len() * BYTES_PER_CARD;
        if Rc::strong_count(&self.held) * bytes > self.max_held_bytes {
            let cause =
                format!("unfinished lines need more than the limit of {} MiB", self.max_held_bytes >> 20);
            return Err(self.fail(&line, Fault::TooLarge(cause)));
        }
        self.uninterrupted(&line)?;
        let Held { state, key, .. } = Rc::make_mut(&mut line.held);
        if let Some(cue) = (self.cues)(state) {
            state.set_bookmark(cue.bookmark);
        }
        match &edge {
            Edge::Step(step) => state.take_logged(step, &mut line.seen),
            Edge::Concession(credits) => concede(state, *credits),
        }
        *key = key_and_pool(state);
        self.trail.push((line.trail, edge));
        Ok(Line { node, trail: Some(self.trail.len() - 1), ..line })
    }

    /// Counts a step that is to be played, and says whether it is within the limit.
    fn count_step(&mut self, state: &State) -> bool {
        self.steps += 1 + (state.cards().len() / CARDS_PER_STEP) as u64;
        self.steps <= self.max_steps
    }

    fn too_long(&self, line: &Line) -> Box<Failure> {
        let cause = format!("the plan has more than the limit of {} steps to play", self.max_steps);
        self.fail(line, Fault::TooLarge(cause))
    }

    fn counted(&mut self, line: &Line) -> Walked<()> {
        if self.count_step(&line.held.state) { Ok(()) } else { Err(self.too_long(line)) }
    }

    /// Whether the game is still going. It is a failure for it to have ended in anything but a win.
    fn goes_on(&self, line: &Line) -> Walked<bool> {
        match line.held.state.status() {
            Status::Over(Outcome::Won(side, _)) if side == self.asker() => Ok(false),
            Status::Over(outcome) => Err(self.fail(line, Fault::NotWon(outcome))),
            _ => Ok(true),
        }
    }

    /// The line's key, unless an equal line is in `met`.
    fn key_if_new(&mut self, line: &Line, met: &mut Met) -> Option<Key> {
        let key = Key::of((line.held.key, line.seen.digest(), self.guide.identity(line.node)));
        match met.get(&key) {
            Some(&earlier) => self.guide.repeats(line.node, earlier),
            None => return met.insert(key, line.node).is_none().then_some(key),
        }
        None
    }

    /// `lines` are all the lines that the asker may be in, given what they saw before the last step.
    fn enter(&mut self, lines: Vec<Line>) -> Walked<()> {
        let mut going = Vec::new();
        for line in lines {
            going.extend(self.goes_on(&line)?.then_some(line));
        }
        // What all lines have seen tells them nothing, and forgetting it lets transpositions meet.
        let alike = going.windows(2).all(|pair| pair[0].seen.digest() == pair[1].seen.digest());
        going.iter_mut().filter(|_| alike).for_each(|line| line.seen = self.witness());

        let mut met = Met::default();
        let (keys, lines): (Vec<Key>, Vec<Line>) =
            going.into_iter().filter_map(|line| Some((self.key_if_new(&line, &mut met)?, line))).unzip();
        if lines.is_empty() || self.was_entered(&keys, &lines) {
            return Ok(());
        }
        if let [only] = &lines[..]
            && (self.cues)(&only.held.state).is_none()
        {
            let concession = self.guide.concession(&only.held, only.node);
            if let Some((credits, node)) = concession.map_err(|fault| self.fail(only, fault))? {
                self.counted(only)?;
                let richer = self.go(only.clone(), Edge::Concession(credits), node)?;
                self.tasks.push(Task::Enter(vec![richer]));
                return Ok(());
            }
            self.tasks.push(Task::Proved(only.held.key, only.node));
        }
        if alike && lines.iter().all(is_askers) {
            return self.decide(lines);
        }
        let are_sorted = alike && lines.iter().all(is_opponents_action);
        self.spread(lines, met, are_sorted)
    }

    /// Notes the situation that these lines make together, and says whether it has come up before.
    fn was_entered(&mut self, keys: &[Key], lines: &[Line]) -> bool {
        let situation: Key = keys.iter().copied().sum();
        let mut repeated = true;
        for (key, line) in keys.iter().zip(lines) {
            match self.entered.get(&Key::of((situation, key))) {
                Some(&earlier) => self.guide.repeats(line.node, earlier),
                None => {
                    self.entered.insert(Key::of((situation, key)), line.node);
                    repeated = false;
                }
            }
        }
        repeated
    }

    fn decide(&mut self, lines: Vec<Line>) -> Walked<()> {
        let moves = self.guide.moves(&lines).map_err(|(index, fault)| self.fail(&lines[index], fault))?;
        let look = |index: usize| lines[index].held.state.seen_move(self.asker(), &moves[index].0);
        if let Some(odd) = (1..lines.len()).find(|&index| look(index) != look(0)) {
            let text = |at: usize| notation::write(&lines[at].held.state, &Step::Move(moves[at].0.clone()));
            let fault = Fault::Peeks { text: text(odd), other_text: text(0), other_node: lines[0].node };
            let mut failure = self.fail(&lines[odd], fault);
            failure.other_line = self.history(&lines[0]);
            return Err(failure);
        }
        lines.iter().try_for_each(|line| self.counted(line))?;
        let onward = lines.into_iter().zip(moves).map(|(line, (mv, node))| (line, Step::Move(mv), node));
        self.tasks.push(Task::Take(onward.collect()));
        Ok(())
    }

    /// Plays on through chance and the opponent's other moves, to the next moments of sorting.
    /// `are_sorted` if the lines are one group that waits for the opponent's action.
    fn spread(&mut self, mut lines: Vec<Line>, mut met: Met, are_sorted: bool) -> Walked<()> {
        let (mut decisions, mut open_moves, mut actions) = (Groups::new(), Groups::new(), Groups::new());
        while let Some(line) = lines.pop() {
            let (state, seen) = (&line.held.state, line.seen.digest());
            if is_askers(&line) {
                decisions.add(seen, line);
                continue;
            }
            if !are_sorted && is_opponents_action(&line) {
                actions.add(seen, line);
                continue;
            }
            let steps = self.replies(&line)?;
            let nodes =
                self.guide.replies(state, line.node, &steps).map_err(|fault| self.fail(&line, fault))?;
            let copies = std::iter::repeat_n(line, steps.len());
            for ((step, node), line) in steps.into_iter().zip(nodes).zip(copies) {
                if let Some(look) = open_look(&line.held.state, &step) {
                    self.uninterrupted(&line)?;
                    open_moves.add(Key::of((seen, look)), (line, step, node));
                    continue;
                }
                let next = self.go(line, Edge::Step(step), node)?;
                if self.goes_on(&next)? && self.key_if_new(&next, &mut met).is_some() {
                    lines.push(next);
                }
            }
        }
        self.tasks.extend(open_moves.1.into_iter().rev().map(Task::Take));
        self.tasks.extend(decisions.1.into_iter().rev().map(Task::Enter));
        // These come first: an opponent who has only passed is the richest, and so stands for the rest.
        self.tasks.extend(actions.1.into_iter().rev().map(Task::Enter));
        Ok(())
    }

    /// Every step of the opponent's or of chance that the plan has to answer.
    fn replies(&mut self, line: &Line) -> Walked<Vec<Step>> {
        let state = &line.held.state;
        let guard = match (self.cues)(state) {
            Some(Cue { step: Some(step), .. }) => return self.counted(line).map(|()| vec![step]),
            Some(_) => None,
            None => self.thrift,
        };
        let thrifty = guard.and_then(|guard| thrift::choices(state, guard));
        self.relied_on_thrift |= thrifty.is_some();
        let mut steps = Vec::new();
        let add = |step| {
            steps.push(step);
            self.count_step(state) && !(self.interrupted)()
        };
        let whole = match thrifty {
            Some(choices) => choices.moves().map(Step::Move).all(add),
            None => state.each_step(add),
        };
        assert!(!steps.is_empty(), "the rules give a step wherever the game is not over");
        match whole {
            true => Ok(steps),
            false if self.steps > self.max_steps => Err(self.too_long(line)),
            false => Err(self.fail(line, Fault::Interrupted)),
        }
    }

    fn history(&self, line: &Line) -> Vec<String> {
        let entries: Vec<usize> = std::iter::successors(line.trail, |&entry| self.trail[entry].0).collect();
        let mut state = self.starts[line.origin].clone();
        let replay = |entry: usize| match &self.trail[entry].1 {
            Edge::Step(step) => {
                let text = notation::write(&state, step);
                state.take(step);
                text
            }
            Edge::Concession(credits) => {
                concede(&mut state, *credits);
                format!("(concede {credits})")
            }
        };
        entries.into_iter().rev().map(replay).collect()
    }

    fn fail(&self, line: &Line, fault: Fault) -> Box<Failure> {
        Box::new(Failure { line: self.history(line), node: line.node, fault, other_line: Vec::new() })
    }
}
