//! The games that a player cannot tell apart, played forward together.

use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Choice, Event, Log, Move, Prompt, State, Status, Step, Witness};
use std::collections::HashSet;

const MOST_STATES: usize = 50_000;
const MOST_WORLDS: usize = 2_000;
/// Secret amounts are small, so a longer range holds nothing that looks like another amount.
const LONGEST_RANGE: usize = 8;

/// One way in which the game may have gone.
#[derive(Clone)]
pub struct World {
    pub state: State,
    pub steps: Vec<Step>,
}

impl World {
    pub fn after(&self, step: &Step, log: &mut dyn Log) -> World {
        let mut next = self.clone();
        next.state.take_logged(step, log);
        next.steps.push(step.clone());
        next
    }
}

/// Whether the asker can tell that the game is at such a moment, whatever is hidden from them.
pub fn is_pause(state: &State) -> bool {
    match state.status() {
        Status::Over(_) => true,
        Status::Chance => false,
        Status::Decision(side) => side == state.asker() || matches!(state.prompt(), Prompt::Action),
    }
}

/// Some steps from one pause to the next, and all that the asker saw on the way.
struct Guide<'a> {
    steps: &'a [Step],
    witness: Witness,
    digests: HashSet<Key, Mixing>,
}

impl Log for Guide<'_> {
    fn event(&mut self, state: &State, event: Event) {
        self.witness.event(state, event);
        self.digests.insert(self.witness.digest());
    }
}

/// The first world after `steps`, which lead to the next pause, and then every world that looks
/// like it. The flag is false if there were too many to list.
pub fn follow(worlds: &[World], steps: &[Step]) -> (Vec<World>, bool) {
    let witness = Witness::new(worlds[0].state.asker());
    let digests = [witness.digest()].into_iter().collect();
    let mut guide = Guide { steps, witness, digests };
    let mut real = worlds[0].clone();
    steps.iter().for_each(|step| real.state.take_logged(step, &mut guide));
    real.steps.extend_from_slice(steps);
    let own = steps[0].as_move().filter(|_| worlds[0].state.status() == Status::Decision(real.state.asker()));
    let look = (guide.witness.digest(), real.state.status());
    let Some(groups) = spread(worlds, own, Some(&guide)).filter(|_| is_pause(&real.state)) else {
        return (vec![real], false);
    };
    let key = real.state.exact_key();
    let alike = groups.into_iter().filter(|group| group.0 == look).flat_map(|group| group.1);
    let all: Vec<World> =
        [real].into_iter().chain(alike.filter(|world| world.state.exact_key() != key)).collect();
    (all, true)
}

/// What may have happened by the next pause, grouped by how it looks. `own` is the asker's move.
pub fn outlooks(worlds: &[World], own: Option<&Move>) -> Vec<Vec<World>> {
    spread(worlds, own, None).into_iter().flatten().map(|group| group.1).collect()
}

type Group = ((Key, Status), Vec<World>);

fn spread(worlds: &[World], own: Option<&Move>, guide: Option<&Guide>) -> Option<Vec<Group>> {
    let first = &worlds[0].state;
    let known = guide.map_or(&[][..], |guide| guide.steps);
    let mut open = Vec::new();
    for world in worlds.iter().rev() {
        let steps = match own {
            Some(mv) => same_move(first, mv, &world.state).map(Step::Move).into_iter().collect(),
            None => steps_from(&world.state, known),
        };
        open.push((world.clone(), Witness::new(first.asker()), steps));
    }
    let (mut groups, mut met) = (Vec::<Group>::new(), HashSet::<(Key, Key), Mixing>::default());
    while let Some((world, witness, steps)) = open.pop() {
        for step in steps {
            let mut witness = witness.clone();
            let next = world.after(&step, &mut witness);
            let (digest, status) = (witness.digest(), next.state.status());
            // Chance may come amid things that are seen together, in any order.
            let strays =
                status != Status::Chance && guide.is_some_and(|guide| !guide.digests.contains(&digest));
            if strays || !met.insert((next.state.exact_key(), digest)) {
                continue;
            }
            if !is_pause(&next.state) {
                let steps = steps_from(&next.state, known);
                open.push((next, witness, steps));
                continue;
            }
            match groups.iter_mut().find(|group| group.0 == (digest, status)) {
                Some(group) if group.1.len() == MOST_WORLDS => return None,
                Some(group) => group.1.push(next),
                None => groups.push(((digest, status), vec![next])),
            }
        }
        if met.len() > MOST_STATES || groups.len() > MOST_WORLDS {
            return None;
        }
    }
    Some(groups)
}

/// The asker's move, given as it is in `first`, as it is in `state`.
fn same_move(first: &State, mv: &Move, state: &State) -> Option<Move> {
    if mv.subject().is_none() || std::ptr::eq(first, state) {
        return state.is_legal(mv).then(|| mv.clone());
    }
    let wanted = first.seen_move(first.asker(), mv);
    let mut moves =
        state.choices().list.into_iter().map(|choice| choice.first.with_amount(mv.amount().unwrap_or(0)));
    moves.find(|other| state.seen_move(first.asker(), other) == wanted && state.is_legal(other))
}

/// The steps of the opponent or of chance. Of long ranges and arrangements, only those in `known`.
fn steps_from(state: &State, known: &[Step]) -> Vec<Step> {
    if state.status() == Status::Chance {
        return state.chances().into_iter().map(Step::Luck).collect();
    }
    let known = || known.iter().filter_map(Step::as_move);
    let moves = |choice: &Choice| {
        let named = known().filter_map(Move::amount).chain([choice.most]);
        let named = named.map(|amount| choice.first.with_amount(amount)).filter(|mv| choice.contains(mv));
        let mut moves: Vec<Move> = choice.moves().take(LONGEST_RANGE).chain(named).collect();
        moves.sort_by_key(Move::amount);
        moves.dedup();
        moves
    };
    let choices = state.choices();
    let arrangements = known().filter(|mv| matches!(mv, Move::Arrange(_)) && state.is_legal(mv)).cloned();
    let mut steps: Vec<Step> =
        choices.list.iter().flat_map(moves).chain(arrangements).map(Step::Move).collect();
    for &card in &choices.open {
        for face in state.possible_faces(card) {
            let claims = state.claims(card, face).1;
            steps.extend(claims.list.iter().flat_map(moves).map(|mv| Step::Claim { card, face, mv }));
        }
    }
    steps
}
