//! Random positions small enough for the plain search, and near enough to a win to test it.

use fastrand::Rng;
use netmate_bench::games;
use netmate_cards::pool;
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_rules::meaning::Outline;
use netmate_rules::vocab::{Span, Which};
use netmate_rules::{Counter::*, *};

pub fn card(title: &str) -> CardSetup {
    CardSetup::new(pool().titled(title).unwrap())
}

pub fn some(rng: &mut Rng, most: usize, titles: &[&str]) -> Vec<CardSetup> {
    (0..rng.usize(..=most)).map(|_| card(rng.choice(titles).unwrap())).collect()
}

fn paper_ice(rng: &mut Rng, awkward: bool) -> CardSetup {
    let boosts = card("Sub Boost").times(rng.u64(..3));
    match rng.u8(..if awkward { 12 } else { 9 }) {
        0..=2 => card("Ice Wall").with(Advancement, rng.u64(..6)),
        3..=6 => card("Wall of Static").hosting(boosts),
        7 => card("Enigma"),
        8 => card("Archer"),
        9 => card("Archer").hosting(card("Sub Boost")),
        10 => card("Enigma").hosting(boosts),
        _ => CardSetup { faceup: Some(false), ..card("Wall of Static") },
    }
}

/// The paper's cards, with a rearrangement for the asker. Every third has what defeats the tolls.
pub fn rearranging(seed: u64, side: Side) -> Position {
    let rng = &mut Rng::with_seed(seed);
    let awkward = seed.is_multiple_of(3);
    let mut setup = Setup::new(side);
    setup.servers.resize(5, ServerSetup::default());
    for _ in 0..rng.usize(2..=4) {
        let server = *rng
            .choice(if side == Side::Runner { &[0, 1, 3, 3, 4, 4][..] } else { &[1, 3, 3, 4, 4] })
            .unwrap();
        let ice = paper_ice(rng, awkward);
        let spoils_tolls = side == Side::Corp && !awkward && ice.face == card("Ice Wall").face;
        setup.servers[server].ice.push(if spoils_tolls { card("Wall of Static") } else { ice });
    }
    setup.rig = vec![card(["Aurora", "Aurora", "Corroder", "Cleaver"][rng.usize(..4)])];
    setup.rig.extend((awkward && rng.bool()).then(|| card("Grappling Hook")));
    setup.rig.extend((rng.u8(..4) == 0).then(|| card("Datasucker").with(Virus, rng.u64(..4))));
    setup.bad_publicity = rng.u64(..6).saturating_sub(3);
    let [corp, runner] = &mut setup.players.0;
    corp.deck = vec![card("Hedge Fund").times(3)];
    if side == Side::Runner {
        setup.rig.extend(rng.bool().then(|| card("Pheromones").with(Credit, rng.u64(..5))));
        runner.hand = vec![card("Escher").times(1 + rng.u64(..8) / 7)];
        (runner.credits, runner.clicks, runner.points, corp.credits) =
            (rng.u64(3..13), Some(rng.u64(2..=3)), rng.i64(2..=4), rng.u64(..5));
        corp.hand = some(rng, 2, &["Priority Requisition", "Hedge Fund"]);
        setup.servers[0].root = some(rng, 1, &["Strongbox", "Navi Mumbai City Grid"]);
        setup.servers[3].root = [
            vec![card("Priority Requisition")],
            some(rng, 1, &["K. P. Lynn", "Strongbox", "Navi Mumbai City Grid"]),
        ]
        .concat();
        setup.servers[4].root =
            some(rng, 1, &["Medical Breakthrough", "Priority Requisition", "Dedicated Response Team"]);
        return Position::new(setup);
    }
    (corp.credits, corp.clicks, corp.points) = (rng.u64(3..7), Some(rng.u64(1..=2)), 3);
    (runner.credits, runner.points, runner.next_clicks) = (rng.u64(..9), 5, -2);
    setup.servers[3].root = vec![card("Mandatory Seed Replacement").with(Advancement, rng.u64(3..=4))];
    setup.servers[4].root = vec![card("Priority Requisition").with(Advancement, rng.u64(1..=3))];
    corp.hand = some(rng, 1, &["Medical Breakthrough", "Hedge Fund"]);
    let mut position = Position::new(setup);
    position.within = 2;
    position
}

pub struct Maker {
    pub rng: Rng,
    supported: Vec<Face>,
}

impl Maker {
    pub fn new(seed: u64) -> Maker {
        let supported = pool().cards().filter(|card| card.1.supported).map(|card| card.0).collect();
        Maker { rng: Rng::with_seed(seed), supported }
    }

    /// Draws on these cards alone.
    pub fn with_cards(seed: u64, supported: Vec<Face>) -> Maker {
        Maker { rng: Rng::with_seed(seed), supported }
    }

    fn any(&mut self, wanted: impl Fn(&CardDef) -> bool) -> CardSetup {
        let fitting: Vec<Face> =
            self.supported.iter().copied().filter(|&face| wanted(pool().def(face))).collect();
        CardSetup::new(*self.rng.choice(&fitting).unwrap())
    }

    pub fn pile(
        &mut self,
        sizes: std::ops::RangeInclusive<usize>,
        side: Side,
        types: Types,
    ) -> Vec<CardSetup> {
        (0..self.rng.usize(sizes)).map(|_| self.any(|def| def.side == Some(side) && def.is(types))).collect()
    }

    /// With the counters that its abilities mention.
    pub fn in_play(&mut self, mut card: CardSetup) -> CardSetup {
        let def = pool().def(card.face);
        let mut mentioned = Vec::new();
        for unit in def.units() {
            unit.outline.walk(&unit.scene, &mut |outline, _| match *outline {
                Outline::Places(Which::This, counter, _) | Outline::CountsCounters(Which::This, counter) => {
                    mentioned.push(counter)
                }
                _ => {}
            });
        }
        for counter in [Advancement, Virus, Power, Agenda, Credit]
            .into_iter()
            .filter(|counter| mentioned.contains(counter))
        {
            card = card.with(counter, self.rng.u64(..4));
        }
        if def.is(Types::ASSET | Types::UPGRADE | Types::ICE) {
            card.faceup = Some(self.rng.bool());
        }
        card
    }

    fn table(&mut self, sizes: std::ops::RangeInclusive<usize>, side: Side, types: Types) -> Vec<CardSetup> {
        self.pile(sizes, side, types).into_iter().map(|card| self.in_play(card)).collect()
    }

    pub fn setup(&mut self, side: Side, clicks: u64) -> Setup {
        let mut setup = Setup::new(side);
        let any = !Types::IDENTITY;
        for owner in Side::BOTH {
            let mut scored = self.table(0..=1, Side::Corp, Types::AGENDA);
            scored.truncate(usize::from(self.rng.u8(..3) == 0));
            let points = scored.first().map_or(0, |card| pool().def(card.face).points.unwrap());
            setup.players[owner] = PlayerSetup {
                identity: self.pile(0..=1, owner, Types::IDENTITY).pop(),
                credits: self.rng.u64(..if owner == side { 10 } else { 7 }),
                points: self.rng.i64(if owner == side { 3..=6 } else { 0..=6 }) - points,
                scored,
                hand: self.pile(0..=3, owner, any),
                deck: self.pile(2..=4, owner, any),
                discard: self.pile(0..=2, owner, any),
                ..PlayerSetup::default()
            };
        }
        setup.players[side].clicks = Some(clicks);
        setup.tags = u64::from(self.rng.u8(..4) == 0);
        setup.bad_publicity = u64::from(self.rng.u8(..5) == 0) * 2;
        for (what, card) in [(What::Successful, None), (What::Stolen, pool().titled("Offworld Office"))] {
            let told = Told { card, at: Some(Server::SOME_REMOTE), ..Told::new(what) };
            setup.history.extend(self.rng.bool().then_some(Past::Happened(
                told,
                Span::LastTurn(Side::Runner),
                1,
            )));
        }
        setup.rig = self.table(0..=3, Side::Runner, Types::PROGRAM | Types::HARDWARE | Types::RESOURCE);
        for _ in 0..self.rng.usize(..=2) {
            let breaker = self.any(|def| def.has(Subtypes::ICEBREAKER));
            setup.rig.push(self.in_play(breaker));
        }
        setup.servers.resize(3 + self.rng.usize(1..=2), ServerSetup::default());
        for index in 0..setup.servers.len() {
            let server = &mut setup.servers[index];
            server.ice = self.table(0..=if index == 3 { 2 } else { 1 }, Side::Corp, Types::ICE);
            server.root = self.table(0..=usize::from(index % 3 == 0), Side::Corp, Types::UPGRADE);
            if index >= 3 {
                let mut main = self
                    .table(
                        1..=1,
                        Side::Corp,
                        if index == 3 { Types::AGENDA } else { Types::AGENDA | Types::ASSET },
                    )
                    .remove(0);
                if let Some(requirement) = pool().def(main.face).requirement {
                    main.counters =
                        vec![(Advancement, requirement.saturating_sub(self.rng.u64(1..=clicks + 2)))];
                }
                server.root.push(main);
            }
        }
        let (trojans, rig) = std::mem::take(&mut setup.rig)
            .into_iter()
            .partition(|card| pool().def(card.face).has(Subtypes::TROJAN));
        setup.rig = rig;
        setup.servers[3].ice.iter_mut().take(1).for_each(|ice| ice.hosted = Vec::clone(&trojans));
        setup
    }
}

pub fn hide_some(rng: &mut Rng, setup: &mut Setup, asker: Side) {
    for side in Side::BOTH {
        let player = &mut setup.players[side];
        games::hide(&mut player.deck, &mut player.unseen, |_| rng.u8(..3) > 0);
        games::hide(&mut player.hand, &mut player.unseen, |_| side != asker && rng.bool());
    }
    for cards in setup
        .servers
        .iter_mut()
        .flat_map(|server| [&mut server.ice, &mut server.root])
        .filter(|_| asker == Side::Runner)
    {
        games::hide(cards, &mut setup.players[Side::Corp].unseen, |card| {
            let def = pool().def(card.face);
            card.faceup != Some(true) && !def.has(Subtypes::PUBLIC) && rng.bool()
        });
    }
}

/// Any supported cards.
pub fn small(seed: u64, side: Side, within: u32, hidden: bool) -> Position {
    let mut maker = Maker::new(seed);
    loop {
        let clicks = if within == 1 { maker.rng.u64(1..=3) } else { 1 };
        let mut setup = maker.setup(side, clicks);
        if within > 1 {
            // Short turns keep three of them within the plain search's reach.
            setup.players[Side::Corp].next_clicks = -2;
            setup.players[Side::Runner].next_clicks = -3;
        } else if maker.rng.u8(..6) == 0 {
            (setup.phase, setup.players[side].clicks, setup.players[side].next_clicks) =
                (Phase::Start, None, -2);
        }
        if hidden {
            hide_some(&mut maker.rng, &mut setup, side);
        }
        let mut position = Position::new(setup);
        position.within = within;
        if position.start().is_ok() {
            return position;
        }
    }
}

/// A late position of a seeded game, with two clicks left.
pub fn from_game(seed: u64, view: View) -> Option<Position> {
    let state = games::action_phases(seed).into_iter().rfind(games::is_critical)?;
    let mut position = games::position(&state, view);
    position.setup.players[state.turn()].clicks = Some(1 + seed % 2);
    Some(position)
}
