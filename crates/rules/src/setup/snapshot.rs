//! The way back from a state to its description.

use super::*;

impl State {
    /// The cards and numbers as they lie. Between actions this starts
    /// the same game again, except that a `?` forgets where it has been.
    pub fn snapshot(&self) -> Setup {
        let pile = |zone| self.describe_all(self.zone(zone).iter().copied());
        let player = |side: Side| PlayerSetup {
            identity: self.identity(side).map(|id| self.describe(id)),
            clicks: Some(self.clicks(side)),
            next_clicks: self.next_clicks(side),
            credits: self.credits(side),
            points: self.unnamed_points(side),
            scored: pile(Zone::score(side)),
            play_area: self.describe_all(
                self.zone(Zone::Playing).iter().copied().filter(|&id| self.stays_for(side, id)),
            ),
            hand: pile(Zone::hand(side)),
            deck: pile(Zone::deck(side)),
            discard: pile(Zone::discard(side)),
            unseen: self.unseen(side).map(|(face, count)| CardSetup::new(face).times(count)).collect(),
        };
        // A chosen server may have ceased to exist.
        let chosen = self.remembered.iter().filter_map(|entry| match entry.1 {
            Chosen::Server(server) => Some(server),
            _ => None,
        });
        let last = self.servers().into_iter().chain(chosen).max().map_or(0, |server| server.0);
        let server = |server| ServerSetup {
            ice: self.describe_all(self.ice(server).iter().rev().copied()),
            root: self.describe_all(self.root(server).iter().copied()),
        };
        Setup {
            turn: self.turn,
            phase: if self.step == TurnStep::GainClicks { Phase::Start } else { Phase::Action },
            points_to_win: self.points_to_win(),
            players: PerSide(Side::BOTH.map(player)),
            tags: self.tags,
            core_damage: self.core_damage,
            bad_publicity: self.bad_publicity,
            mark: self.mark,
            history: self.counts(CardId::NONE).filter_map(|entry| self.describe_count(entry)).collect(),
            lingering: self.lingering.iter().filter_map(|effect| self.describe_lingering(effect)).collect(),
            rig: self.describe_all(
                self.zone(Zone::Rig).iter().copied().filter(|&id| !self.card(id).host.is_some()),
            ),
            servers: (0..=last).map(Server).map(server).collect(),
        }
    }

    fn stays_for(&self, side: Side, id: CardId) -> bool {
        self.card(id).owner() == side && (self.def(id).stays_in_play || !self.def(id).supported)
    }

    /// Those of this turn and the last ones.
    fn counts(&self, card: CardId) -> impl Iterator<Item = &history::Count> {
        let lasts = move |entry: &&history::Count| {
            entry.card == card && matches!(entry.tally.span, Span::Turn | Span::LastTurn(_))
        };
        self.history.iter().filter(lasts)
    }

    fn describe_count(&self, &history::Count { tally, server, count, .. }: &history::Count) -> Option<Past> {
        match server {
            None => Some(Past::Counted(tally, count.into())),
            Some(server) => {
                self.server_exists(server).then_some(Past::CountedAt(tally, server, count.into()))
            }
        }
    }

    fn describe_lingering(&self, effect: &crate::frame::Lingering) -> Option<LingeringSetup> {
        let crate::frame::Lingering { ability, ctx, until } = *effect;
        let on = ctx.it.get().and_then(|card| self.spot(card));
        let described = LingeringSetup {
            source: self.card(ctx.this).face,
            ability: Some(ability),
            until,
            on,
            number: if ctx.held == Held::Number { ctx.n } else { 0 },
            at: ctx.server().filter(|&server| self.server_exists(server)),
            tag: 0,
        };
        (!matches!(until, Until::EncounterEnds | Until::RunEnds)).then_some(described)
    }

    /// Joins neighbours that are alike.
    fn describe_all(&self, cards: impl Iterator<Item = CardId>) -> Vec<CardSetup> {
        let mut list: Vec<CardSetup> = Vec::new();
        for card in cards.map(|id| self.describe(id)) {
            match list.last_mut() {
                Some(last) if last.clone().times(card.count) == card => last.count += card.count,
                _ => list.push(card),
            }
        }
        list
    }

    fn describe(&self, id: CardId) -> CardSetup {
        let card = self.card(id);
        let lasting = |counter| counter <= Counter::BadPublicity;
        let counters = self.board.counters_on(id).iter().filter(|entry| lasting(entry.counter));
        let on_runner_card = card.host.get().is_some_and(|host| self.card(host).zone == Zone::Rig);
        CardSetup {
            face: card.face,
            count: self.copies(id),
            faceup: matches!(card.zone, Zone::Root | Zone::Ice | Zone::Archives | Zone::Stored)
                .then(|| card.is_faceup()),
            flags: card.flags
                & (Flags::THIS_TURN | Flags::USED | Flags::SECOND_USED | Flags::FLIPPED | Flags::SHUFFLED),
            counters: counters.map(|entry| (entry.counter, entry.count)).collect(),
            chosen: self.chosen(id).and_then(|chosen| match chosen {
                Chosen::Card(card) => self.spot(card).map(ChosenSetup::Card),
                other => Some(ChosenSetup::Other(other)),
            }),
            past: self.counts(id).map(|entry| (entry.tally, entry.count.into())).collect(),
            hosted: if card.zone.is_on_table() { self.describe_all(self.guests(id)) } else { Vec::new() },
            installed: on_runner_card.then_some(card.zone == Zone::Rig),
            tag: 0,
        }
    }
}
