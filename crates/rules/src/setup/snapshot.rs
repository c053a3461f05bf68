//! The way back from a state to its description.

use super::*;

impl State {
    /// The cards and numbers as they lie. Between actions, with no lingering effect, this starts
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
            hand: pile(Zone::hand(side)),
            deck: pile(Zone::deck(side)),
            discard: pile(Zone::discard(side)),
            unseen: self.unseen(side).map(|(face, count)| CardSetup::new(face).times(count)).collect(),
        };
        let last = self.servers().last().map_or(0, |server| server.0);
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
            history: self.history,
            rig: self.describe_all(
                self.zone(Zone::Rig).iter().copied().filter(|&id| !self.card(id).host.is_some()),
            ),
            servers: (0..=last).map(Server).map(server).collect(),
        }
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
        let lasting = |counter| counter <= Counter::BadPublicity || counter == Counter::Setting;
        let counters = self.board.counters_on(id).iter().filter(|entry| lasting(entry.counter));
        let on_runner_card = card.host.get().is_some_and(|host| self.card(host).zone == Zone::Rig);
        CardSetup {
            face: card.face,
            count: self.copies(id),
            faceup: matches!(card.zone, Zone::Root | Zone::Ice | Zone::Archives | Zone::Stored)
                .then(|| card.is_faceup()),
            flags: card.flags
                & (Flags::THIS_TURN | Flags::USED | Flags::USED_SECOND | Flags::FLIPPED | Flags::SHUFFLED),
            counters: counters.map(|entry| (entry.counter, entry.count)).collect(),
            hosted: if card.zone.is_on_table() { self.describe_all(self.guests(id)) } else { Vec::new() },
            installed: on_runner_card.then_some(card.zone == Zone::Rig),
            tag: 0,
        }
    }
}
