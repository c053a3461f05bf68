//! One moment of a replay, as the setup of a position.

use crate::View;
use crate::follow::Recall;
use crate::knowledge::Knowledge;
use crate::scan::Moment;
use crate::table::{Card, Place};
use crate::unseen::Counts;
use netmate_cards::pool;
use netmate_rules::vocab::{Kind, Modifier};
use netmate_rules::{
    CardSetup, Chosen, ChosenSetup, Face, LingeringSetup, PerSide, PlayerSetup, Server, ServerSetup, Setup,
    Side, Spotted, Types,
};

pub struct Board<'a> {
    moment: &'a Moment,
    view: View,
    /// `None` where only the log tells what came before.
    recall: Option<&'a Recall>,
    /// That of the player whose turn it is.
    knowledge: &'a Knowledge,
    /// For each card of the table, whether the position names it.
    named: Vec<bool>,
}

impl<'a> Board<'a> {
    pub fn new(moment: &'a Moment, view: View, recall: Option<&'a Recall>) -> Board<'a> {
        let knowledge = &recall.map_or(&moment.knowledge, |it| &it.knowledge)[moment.table.turn.side];
        let known = knowledge.knows(&moment.table);
        let named = known.iter().zip(&moment.table.cards);
        let is_exposed = |card: &Card| recall.is_some_and(|it| it.exposed.contains(&(card.cid, card.place)));
        let named = named.map(|(&known, card)| {
            (known || is_exposed(card) || view == View::Open) && card.face != Face::UNKNOWN
        });
        Board { moment, view, recall, knowledge, named: named.collect() }
    }

    /// `decks` are the cards that each side began with.
    pub fn setup(&self, decks: PerSide<Counts>) -> Setup {
        let table = &self.moment.table;
        let server = |server| ServerSetup {
            ice: self.list(Place::Ice(server)).into_iter().rev().collect(),
            root: self.list(Place::Root(server)),
        };
        let mut setup = Setup {
            players: PerSide(Side::BOTH.map(|side| self.player(side, decks[side].clone()))),
            tags: table.tags,
            core_damage: table.core_damage,
            bad_publicity: table.bad_publicity,
            mark: table.mark,
            history: self.moment.memory.history(),
            lingering: self.recall.iter().flat_map(|it| &it.lingering).map(|it| self.lingering(it)).collect(),
            rig: self.list(Place::Rig),
            servers: Server::CENTRALS.into_iter().chain(self.moment.table.remotes()).map(server).collect(),
            points_to_win: i64::MAX,
            ..Setup::new(table.turn.side)
        };
        // The site counts the points that an unsupported card adds or takes away.
        let counted = setup.lay_out(pool(), setup.turn, None).ok();
        setup.points_to_win = table.players.0.iter().map(|player| player.points_to_win).max().unwrap_or(7);
        for (side, counted) in Side::BOTH.into_iter().filter_map(|side| Some((side, counted.as_ref()?))) {
            // A supported card lowers the goal by itself.
            let lowered = counted.points_to_win() - counted.goal(side);
            let head_start = setup.points_to_win - table.players[side].points_to_win - lowered;
            setup.players[side].points = table.players[side].points + head_start - counted.points(side);
        }
        if let Some(recall) = self.recall {
            recall.correct_history(&mut setup);
        }
        setup
    }

    /// A card that the view does not name goes by its place.
    fn lingering(&self, effect: &LingeringSetup) -> LingeringSetup {
        let Some(Spotted::Titled(face, _)) = effect.on else { return *effect };
        let mut cards = self.moment.table.cards.iter().zip(&self.named);
        let hidden = cards.find(|&(card, &named)| card.installed && card.face == face && !named);
        LingeringSetup { on: hidden.and_then(|(card, _)| self.spot(card)).or(effect.on), ..*effect }
    }

    fn player(&self, side: Side, mut unseen: Counts) -> PlayerSetup {
        let Moment { table, memory, .. } = self.moment;
        let numbers = table.players[side];
        let top = &self.knowledge.tops[side].known;
        let below = numbers.deck_size.saturating_sub(top.len() as u64);
        let mut unknowns = below;
        let mut account_for = |face: Face| {
            unseen.entry(face).and_modify(|copies| *copies = copies.saturating_sub(1));
        };
        top.iter().for_each(|&face| account_for(face));
        for (card, &named) in table.cards.iter().zip(&self.named).filter(|(card, _)| card.owner == side) {
            match card.place {
                Place::Deck(_) | Place::Identity(_) => {}
                _ if named => account_for(card.face),
                _ => unknowns += 1,
            }
        }
        unseen.insert(Face::BLANK, unknowns.saturating_sub(unseen.values().sum()));
        unseen.retain(|_, copies| *copies > 0);
        let mut unseen: Vec<_> = unseen.into_iter().map(|(face, n)| CardSetup::new(face).times(n)).collect();
        unseen.sort_by_key(|card| card.face == Face::BLANK);

        let deck = top.iter().map(|&face| CardSetup::new(face));
        let deck = deck.chain((below > 0).then(|| CardSetup::new(Face::UNKNOWN).times(below)));
        let (play_area, spent): (Vec<_>, Vec<_>) =
            self.list(Place::Playing(side)).into_iter().partition(|card| can_stay_in_play(card.face));
        let discard = [self.list(Place::Discard(side)), spent].concat();
        PlayerSetup {
            identity: self.list(Place::Identity(side)).pop().filter(|card| card.face != Face::UNKNOWN),
            clicks: Some(if side == table.turn.side { numbers.clicks } else { 0 }),
            next_clicks: match self.recall {
                Some(recall) => recall.next_clicks[side],
                None if side == Side::Runner => memory.runner_next_clicks,
                None => 0,
            },
            credits: numbers.credits,
            points: 0,
            scored: self.list(Place::Scored(side)),
            play_area,
            hand: pile(self.list(Place::Hand(side))),
            deck: deck.collect(),
            discard: pile(discard),
            unseen,
        }
    }

    fn list(&self, place: Place) -> Vec<CardSetup> {
        let cards = self.moment.table.cards.iter().enumerate();
        let here = cards.filter(|&(index, card)| card.place == place && !self.is_left_out(index));
        here.map(|(index, card)| self.describe(index, card)).collect()
    }

    /// A position has no place for these.
    fn is_left_out(&self, index: usize) -> bool {
        let card = &self.moment.table.cards[index];
        match card.place {
            Place::FacedownRig | Place::Aside => true,
            Place::Hosted(host) => {
                let can_host = is_on_table(&self.moment.table.cards[host]) && !self.is_left_out(host);
                !can_host || !self.named[index] && card.owner == Side::Corp
            }
            _ => false,
        }
    }

    fn describe(&self, index: usize, card: &Card) -> CardSetup {
        let mut setup = CardSetup::new(if self.named[index] { card.face } else { Face::UNKNOWN });
        let is_stored = matches!(card.place, Place::Hosted(_)) && !card.installed;
        if is_stored || matches!(card.place, Place::Ice(_) | Place::Root(_) | Place::Discard(Side::Corp)) {
            setup.faceup = Some(card.faceup);
        }
        if let Place::Hosted(host) = card.place {
            setup.installed = (self.moment.table.cards[host].owner == Side::Runner).then_some(card.installed);
        }
        if is_on_table(card) {
            setup.counters = card.counters.clone();
            setup.chosen = self.chosen(card).filter(|_| self.named[index]);
            setup.flags = self.moment.memory.flags(card);
            if let Some(recalled) = self.recall.and_then(|recall| recall.cards.get(&card.cid)) {
                setup.flags = recalled.flags;
                setup.past = if self.named[index] { recalled.past.clone() } else { Vec::new() };
            }
            setup.hosted = self.list(Place::Hosted(index));
        }
        setup
    }

    fn chosen(&self, card: &Card) -> Option<ChosenSetup> {
        let table = &self.moment.table;
        let in_the_know = self.view == View::Open || card.owner == table.turn.side || card.flipped;
        let chosen = match card.chosen {
            _ if card.def().secret_choice.is_some() && !in_the_know => None,
            Some(Chosen::Server(server)) => {
                Some(ChosenSetup::Other(Chosen::Server(self.renumbered(server)?)))
            }
            Some(other) => Some(ChosenSetup::Other(other)),
            None => {
                let target = table.cards.iter().find(|other| other.chosen_by.contains(&card.cid))?;
                self.spot(target).map(ChosenSetup::Card)
            }
        };
        chosen.filter(|&chosen| card.def().can_remember(chosen))
    }

    /// `None` for a card that is not in a server.
    fn spot(&self, card: &Card) -> Option<Spotted> {
        let row: Vec<&Card> = self.moment.table.at(card.place).collect();
        let index = row.iter().position(|other| other.cid == card.cid)?;
        match card.place {
            Place::Ice(server) => {
                Some(Spotted::Ice(self.renumbered(server)?, (row.len() - 1 - index) as u16))
            }
            Place::Root(server) => Some(Spotted::Root(self.renumbered(server)?, index as u16)),
            _ => None,
        }
    }

    /// `None` for a remote that no longer exists.
    fn renumbered(&self, server: Server) -> Option<Server> {
        let remotes = (1..).map(Server::remote).zip(self.moment.table.remotes());
        let mut all = Server::CENTRALS.into_iter().zip(Server::CENTRALS).chain(remotes);
        all.find(|&(_, theirs)| theirs == server).map(|(ours, _)| ours)
    }

    /// Where the position differs from the replay's board.
    pub fn assumptions(&self) -> Vec<String> {
        let table = &self.moment.table;
        let all = [
            (
                table.cards.iter().any(|card| matches!(card.place, Place::Playing(_)) && !is_on_table(card)),
                "An event or operation that stayed in play is in its discard pile, and has no effect.",
            ),
            (
                (0..table.cards.len()).any(|index| self.is_left_out(index)),
                "Cards that are set aside, facedown in the rig, or hosted where a position cannot have them are left out.",
            ),
            (
                table.players[Side::Corp].points_to_win != table.players[Side::Runner].points_to_win
                    && !table.at(Place::Identity(Side::Corp)).any(changes_the_goal),
                "The player who needs fewer agenda points to win is given the difference as points.",
            ),
        ];
        all.into_iter().filter(|case| case.0).map(|case| case.1.to_owned()).collect()
    }

    /// A position numbers its remotes from 1, and the site's numbers have gaps.
    pub fn renumbering(&self) -> Option<String> {
        let remotes = (1..)
            .map(Server::remote)
            .zip(self.moment.table.remotes())
            .filter(|(ours, theirs)| ours != theirs);
        let pairs: Vec<String> = remotes.map(|(ours, theirs)| format!("{ours} is its {theirs}")).collect();
        (!pairs.is_empty())
            .then(|| format!("jinteki.net numbers the remotes differently: {}.", pairs.join(", ")))
    }
}

fn changes_the_goal(card: &Card) -> bool {
    card.def().abilities.iter().any(|it| matches!(it.kind, Kind::Static { modifier: Modifier::CorpGoal, .. }))
}

fn can_stay_in_play(face: Face) -> bool {
    let def = pool().def(face);
    def.is(Types::EVENT | Types::OPERATION) && (def.stays_in_play || !def.supported)
}

/// Whether a position lets it hold counters and cards.
fn is_on_table(card: &Card) -> bool {
    match card.place {
        Place::Identity(_) | Place::Scored(_) => true,
        Place::Playing(_) => can_stay_in_play(card.face),
        Place::Hosted(_) => card.installed && card.owner == Side::Runner,
        _ => card.installed,
    }
}

/// Sorts and joins alike cards, so that their order tells nothing.
fn pile(mut cards: Vec<CardSetup>) -> Vec<CardSetup> {
    cards.sort_by_key(|card| (card.face == Face::UNKNOWN, card.faceup == Some(false), card.face));
    cards.dedup_by(|next, kept| {
        let alike = (next.face, next.faceup) == (kept.face, kept.faceup);
        kept.count += if alike { next.count } else { 0 };
        alike
    });
    cards
}
