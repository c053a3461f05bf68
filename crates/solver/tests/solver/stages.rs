//! Small boards on which a shortcut has moves to prune, and the asker is close to a win.

use crate::boards::{self, Maker, card, hide_some, some};
use fastrand::Rng;
use netmate_cards::pool;
use netmate_files::position::Position;
use netmate_rules::vocab::Span;
use netmate_rules::{Counter::*, *};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// An agenda lies behind ice that the Runner can pay their way through.
    Remote,
    /// The agendas are in the centrals, among cards that the Runner does not know.
    Centrals,
    /// The Runner has no memory to spare for the breaker that they need.
    FullRig,
    /// As `Remote`, with two clicks, but the card is in the Runner's grip.
    Held,
    /// The Corp can score next turn, unless the Runner's one click stops it.
    Threat,
    /// The Corp is about a click short of scoring.
    Scoring,
    /// The Corp can trace for a tag and do damage.
    Killing,
    Rearranging,
}

fn players(rng: &mut Rng, asker: Side) -> Setup {
    let mut setup = Setup::new(asker);
    setup.servers.resize(5, ServerSetup::default());
    let [corp, runner] = &mut setup.players.0;
    (corp.deck, runner.deck) = (vec![card("Hedge Fund").times(4)], vec![card("Sure Gamble").times(3)]);
    (corp.credits, runner.credits) = (rng.u64(..9), rng.u64(..6));
    runner.hand = vec![card("Sure Gamble").times(rng.u64(1..=4))];
    (setup.players[asker].points, setup.players[asker].clicks) = (5, Some(rng.u64(1..=2)));
    setup
}

fn raid(rng: &mut Rng, stage: Stage) -> Setup {
    let mut setup = players(rng, Side::Runner);
    let mut ice = || card(rng.choice(["Wall of Static", "Wall of Static", "Ice Wall", "Enigma"]).unwrap());
    let (outer, inner) = (ice(), ice());
    let target = if stage == Stage::Centrals { rng.usize(..2) } else { 3 };
    setup.servers[target].ice = [outer].into_iter().chain(rng.bool().then_some(inner)).collect();
    setup.servers[target].root = some(rng, 1, &["Manegarm Skunkworks", "Ash 2X3ZB9CY"]);
    setup.servers[target].root.iter_mut().for_each(|upgrade| upgrade.faceup = Some(false));
    setup.bad_publicity = rng.u64(..4).saturating_sub(1);
    setup.rig = vec![card(rng.choice(["Corroder", "Cleaver"]).unwrap()), card("Unity")];
    setup.rig.extend((rng.u8(..4) == 0).then(|| card("Leech").with(Virus, rng.u64(1..3))));
    let (corp, agenda) = (&mut setup.players[Side::Corp], card("Offworld Office"));
    match stage {
        Stage::Centrals => {
            corp.hand = [some(rng, 1, &["Hedge Fund", "Ice Wall"]), vec![agenda.clone()]].concat();
            corp.deck =
                [some(rng, 2, &["Hedge Fund", "Nico Campaign", "Biotic Labor"]), vec![agenda, card("Tithe")]]
                    .concat();
        }
        _ => setup.servers[3].root.push(agenda),
    }
    if stage == Stage::Held {
        setup.players[Side::Runner].clicks = Some(2);
    }
    if stage == Stage::FullRig {
        let runner = &mut setup.players[Side::Runner];
        runner.hand.push(setup.rig.remove(0));
        (setup.rig, runner.clicks) = (vec![card("Unity"), card("Mayfly")], Some(2));
    }
    setup
}

fn push(rng: &mut Rng, stage: Stage) -> Setup {
    let mut setup = players(rng, Side::Corp);
    let corp = &mut setup.players[Side::Corp];
    let clicks = corp.clicks.unwrap() + u64::from(stage == Stage::Killing || rng.bool());
    corp.clicks = Some(clicks);
    corp.discard = some(rng, 1, &["Biotic Labor", "Seamless Launch", "Offworld Office"]);
    if stage == Stage::Killing {
        corp.hand = vec![card("SEA Source"), card("Scorched Earth")];
        let success = Told { at: Some(Server::SOME_REMOTE), ..Told::new(What::Successful) };
        setup.history.push(Past::Happened(success, Span::LastTurn(Side::Runner), 1));
        return setup;
    }
    corp.hand = some(rng, 2, &["Ice Wall", "Nico Campaign", "Seamless Launch", "Hedge Fund"]);
    corp.deck.splice(..0, some(rng, 1, &["Biotic Labor", "Seamless Launch"]));
    let short = (clicks + rng.u64(..2)).min(4);
    setup.servers[3].root = vec![card("Offworld Office").with(Advancement, 4 - short)];
    setup.servers[3].ice = some(rng, 1, &["Ice Wall"]);
    setup.servers[4].root = some(rng, 1, &["Nico Campaign", "Hostile Takeover"]);
    setup
}

fn threat(rng: &mut Rng) -> Position {
    let mut setup = raid(rng, Stage::Remote);
    (setup.players[Side::Corp].points, setup.players[Side::Runner].points) = (5, 0);
    setup.players[Side::Runner].clicks = Some(1);
    setup.servers[3]
        .root
        .last_mut()
        .into_iter()
        .for_each(|agenda| *agenda = agenda.clone().with(Advancement, 3));
    let mut position = Position::new(setup);
    position.side = Side::Corp;
    position
}

/// Puts the card where it can be of some use or harm.
pub fn feature(maker: &mut Maker, setup: &mut Setup, face: Face) {
    let def = pool().def(face);
    let (owner, in_play, rng) = (def.side.unwrap(), maker.in_play(CardSetup::new(face)), &mut maker.rng);
    let busy = (0..setup.servers.len()).find(|&server| !setup.servers[server].ice.is_empty()).unwrap_or(3);
    let is_held =
        def.is(Types::EVENT | Types::OPERATION) || rng.u8(..if owner == setup.turn { 3 } else { 8 }) == 0;
    let player = &mut setup.players[owner];
    match def.kind {
        Types::IDENTITY => player.identity = Some(in_play),
        _ if is_held && rng.u8(..4) == 0 => player.deck.insert(0, CardSetup::new(face)),
        _ if is_held => player.hand.push(CardSetup::new(face)),
        Types::AGENDA if rng.bool() => {
            player.points -= def.points.unwrap();
            player.scored.push(in_play);
        }
        Types::AGENDA => {
            setup.servers[4].root =
                vec![CardSetup::new(face).with(Advancement, def.requirement.unwrap_or(3) - 1)]
        }
        Types::ASSET => setup.servers[4].root = vec![in_play],
        Types::UPGRADE => setup.servers[busy].root.push(in_play),
        Types::ICE => {
            let row = &mut setup.servers[busy].ice;
            row.truncate(1);
            row.insert(rng.usize(..=row.len()), in_play);
        }
        _ if def.has(Subtypes::TROJAN) => {
            setup.servers[busy].ice.iter_mut().take(1).for_each(|ice| ice.hosted.push(in_play.clone()))
        }
        _ => setup.rig.push(in_play),
    }
}

impl Stage {
    /// `None` if the card cannot be where it was put.
    pub fn with(self, face: Face, seed: u64) -> Option<Position> {
        let mut maker = Maker::new(seed * 4096 + u64::from(face.0));
        let mut position = match self {
            Stage::Remote | Stage::Centrals | Stage::FullRig | Stage::Held => {
                Position::new(raid(&mut maker.rng, self))
            }
            Stage::Threat => threat(&mut maker.rng),
            Stage::Scoring | Stage::Killing => Position::new(push(&mut maker.rng, self)),
            Stage::Rearranging => boards::rearranging(3 * maker.rng.u64(..1000) + 1, Side::Runner),
        };
        let def = pool().def(face);
        match self {
            Stage::Held if def.side != Some(Side::Runner) || def.is(Types::IDENTITY) => return None,
            Stage::Held => position.setup.players[Side::Runner].hand.push(CardSetup::new(face)),
            _ => feature(&mut maker, &mut position.setup, face),
        }
        if self == Stage::Centrals {
            hide_some(&mut maker.rng, &mut position.setup, position.side);
        }
        position.start().is_ok().then_some(position)
    }
}
