//! Finds what is read, by changing one part of the state at a time and seeing whether the answer changes.

use super::writes::COUNTERS;
use crate::key::Key;
use crate::meaning::{Part, Parts};
use crate::vocab::*;
use crate::*;

/// More than any card asks for.
const PLENTY: u64 = 20;

pub fn undeclared(
    state: &State,
    allowed: Parts,
    recalls: bool,
    ctx: Ctx,
    value: &dyn Fn(&State) -> Key,
) -> Vec<String> {
    let expected = value(state);
    if expected == Key::default() {
        return Vec::new();
    }
    // Whatever adds or takes away a card in a server also declares that it changes the servers.
    let allowed = if allowed.contains(Part::Servers) { allowed | Part::Ice | Part::Roots } else { allowed };
    let matters = |&part: &Part| varied(state, part, ctx).is_some_and(|other| value(&other) != expected);
    let mut faults: Vec<_> = (!allowed).iter().filter(matters).map(|part| format!("read {part:?}")).collect();
    if !recalls && !state.history.is_empty() {
        let forgetful = State { history: Default::default(), ..state.clone() };
        faults.extend((value(&forgetful) != expected).then(|| "read history".to_owned()));
    }
    faults
}

/// All that a word works out from the state before it acts.
pub fn of_word(state: &State, effect: Effect, ctx: Ctx) -> Key {
    let amount = |amount: Amount| Key::of(state.amount(amount, ctx));
    let cards = |filter: &Filter| Key::of(state.count(filter, ctx));
    match *effect.get() {
        Op::If(ref cond, ..) => Key::of(state.holds(cond, ctx)),
        Op::With(value, _)
        | Op::Repeat(value, _)
        | Op::Number(_, value, _)
        | Op::Prevent(value)
        | Op::Increase(value)
        | Op::Gain(_, value)
        | Op::Lose(_, value)
        | Op::Draw(_, value)
        | Op::Damage(_, _, value)
        | Op::Place(_, _, value)
        | Op::Remove(_, _, value)
        | Op::ExtraAccesses(_, value)
        | Op::Rez(Some(value), _) => amount(value),
        Op::Pick(ref pick) => Key::of((cards(&pick.from), amount(pick.least), amount(pick.most))),
        Op::Each(ref from, _) | Op::Install(Install { ref from, .. }) | Op::Play(Play { ref from, .. }) => {
            cards(from)
        }
        Op::Choose(choose) => {
            Key::of(Vec::from_iter(choose.modes.iter().map(|mode| state.holds(&mode.only_if, ctx))))
        }
        Op::Offer(offer) => Key::of(Vec::from_iter(
            offer.costs.iter().map(|cost| state.most_payments(offer.payer, cost, ctx) > 0),
        )),
        Op::Run(ref site, _) => Key::of(Server::CENTRALS.map(|server| site.admits(state, server, ctx))),
        _ => Key::default(),
    }
}

pub fn pattern(ability: Ability) -> Option<&'static Pattern> {
    match &ability.get().kind {
        Kind::Forbids(on) | Kind::Costs(on, _) | Kind::Credits(Some(on)) => Some(on),
        Kind::Paid { timing: Timing::Interrupt(on), .. } => Some(on),
        _ => ability.waits_for(),
    }
}

/// All that an ability with a pattern makes of a happening.
pub fn of_listener(state: &State, ability: Ability, happening: &Happening, ctx: Ctx) -> Key {
    let pattern = pattern(ability).expect("it listens");
    let amount = match ability.kind {
        Kind::Triggered { noted, .. } => noted,
        Kind::Costs(_, Charge::Credits(Shift::Up(amount) | Shift::Down(amount))) => amount,
        Kind::Costs(_, Charge::Also(cost)) => cost.credits,
        _ => 0.into(),
    };
    let amount = state.amount(amount, pattern.bind(happening, ctx));
    Key::of((state.meets(happening, pattern, ctx), state.holds(&ability.only_if, ctx), amount))
}

/// All that an ability without a pattern makes of a state. It is asked about each card that is
/// on the table in `real` and has stayed there.
pub fn of_standing(state: &State, real: &State, ability: Ability, ctx: Ctx) -> Key {
    let over = |cards: &Filter, amount: Amount| {
        let answer =
            |state: &State, id| state.matches(id, cards, ctx).then(|| state.amount(amount, ctx.about(id)));
        let is_asked = |&&id: &&CardId| ability.scope != Scope::Itself || id == ctx.this;
        let answers = real
            .board
            .through(Zone::Ice)
            .iter()
            .filter(is_asked)
            .map(|&id| answer(if state.card(id).zone == real.card(id).zone { state } else { real }, id));
        Key::of(Vec::from_iter(answers))
    };
    let own = match ability.kind {
        Kind::Static { on, shift: Shift::Up(amount) | Shift::Down(amount), .. }
        | Kind::Gains(on, Gift::Subroutines { count: amount, .. }) => over(&on, amount),
        Kind::Gains(on, _) | Kind::Blanks(on) => over(&on, 0.into()),
        Kind::Break(Breaker { on, .. }) | Kind::Weaken { on, .. } => {
            Key::of(real.encounter().map(|encounter| state.matches(encounter.ice, &on, ctx)))
        }
        Kind::Watch { cond, .. } => Key::of(state.holds(&cond, ctx)),
        Kind::Paid { noted: amount, .. } | Kind::Boost { amount, .. } => Key::of(state.amount(amount, ctx)),
        _ => Key::default(),
    };
    let user = ability.user.unwrap_or(state.card(ctx.this).owner());
    let payments = ability.cost().map(|cost| state.most_payments(user, cost, ctx));
    Key::of((own, payments, state.holds(&ability.only_if, ctx)))
}

pub fn of_playing(state: &State, def: &CardDef, ctx: Ctx) -> Key {
    Key::of((
        def.play_only_if.map(|cond| state.holds(&cond, ctx)),
        def.most_x.map(|most| state.amount(most, ctx)),
    ))
}

/// A state that differs in that part alone, if one is easily made. Cards that the words can name
/// stay where they are.
fn varied(state: &State, part: Part, ctx: Ctx) -> Option<State> {
    let mut other = state.clone();
    let opposite = |number: u64| if number == 0 { PLENTY } else { 0 };
    let table = state.board.through(Zone::Ice);
    if let Some(counter) = COUNTERS.into_iter().find(|&counter| Part::counter(counter) == part) {
        table
            .iter()
            .for_each(|&id| other.board.set_counter(id, counter, opposite(state.counter(id, counter))));
        return Some(other);
    }
    let named = [
        Which::This,
        Which::It,
        Which::Other,
        Which::Host,
        Which::CurrentIce,
        Which::AccessedCard,
        Which::Chosen,
    ]
    .map(|card| state.which(card, ctx));
    let attacked = state.run.map(|run| run.server);
    let is_free = |id: CardId| {
        let card = state.card(id);
        // The Runner's position counts the ice of the attacked server.
        !named.contains(&Some(id))
            && state.guests(id).next().is_none()
            && (card.zone != Zone::Ice || Some(card.server) != attacked)
    };
    let mut flip = |cards: &[CardId], flags| cards.iter().for_each(|&id| other.board[id].flags ^= flags);
    match part {
        Part::IceFacing => flip(state.zone(Zone::Ice), Flags::FACEUP),
        Part::RootFacing => flip(state.zone(Zone::Root), Flags::FACEUP),
        Part::Flags => flip(
            state.cards(),
            Flags::THIS_TURN | Flags::USED | Flags::FLIPPED | Flags::ACCESSED | Flags::DISCARDED,
        ),
        Part::CorpPool => other.players[Side::Corp].credits = opposite(state.credits(Side::Corp)),
        Part::RunnerPool => other.players[Side::Runner].credits = opposite(state.credits(Side::Runner)),
        Part::CorpClicks => other.players[Side::Corp].clicks = opposite(state.clicks(Side::Corp)),
        Part::RunnerClicks => other.players[Side::Runner].clicks = opposite(state.clicks(Side::Runner)),
        Part::CoreDamage => other.core_damage = opposite(state.core_damage),
        Part::Tags => other.tags = opposite(state.tags),
        Part::BadPublicity => other.bad_publicity = opposite(state.bad_publicity),
        Part::Turn => other.turn = state.turn.other(),
        Part::Choices => (other.remembered, other.mark) = Default::default(),
        Part::Run => other.run.as_mut()?.successful ^= true,
        Part::Attacked => {
            let run = other.run.as_mut().filter(|run| run.position.is_none())?;
            run.server = if run.server == Server::HQ { Server::ARCHIVES } else { Server::HQ };
        }
        Part::Identities | Part::Removed => return None,
        _ => {
            let mut emptied = state
                .cards()
                .iter()
                .filter(|&&id| Part::zone(state.card(id).zone) == part && is_free(id))
                .peekable();
            emptied.peek()?;
            emptied.for_each(|&id| other.board.shift(id, None, |card| card.zone = Zone::Removed));
        }
    }
    other.list_influences();
    Some(other)
}
