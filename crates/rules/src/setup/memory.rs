//! What a position remembers beyond its cards: history, choices and lingering effects.

use super::*;
use crate::frame::Lingering;
use crate::meaning::Outline;
use enumset::EnumSet;

/// An installed card, by where it lies. Each number counts from 0, in the order of a position file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spotted {
    /// Among the installed cards of that title. With no number there must be just one.
    Titled(Face, Option<u16>),
    Ice(Server, u16),
    Root(Server, u16),
    Rig(u16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChosenSetup {
    Card(Spotted),
    /// Any but [`Chosen::Card`].
    Other(Chosen),
}

/// A happening, as someone describes it. What is left out matches no pattern that asks about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Told {
    pub what: What,
    pub by: Option<Side>,
    pub card: Option<Face>,
    /// Of `card`.
    pub installed_this_turn: bool,
    pub through: Option<Face>,
    pub from: Option<Zone>,
    /// [`Server::SOME_REMOTE`] will do for a remote.
    pub at: Option<Server>,
    pub how: EnumSet<How>,
    pub amount: u64,
}

impl Told {
    pub fn new(what: What) -> Told {
        let how = EnumSet::empty();
        Told {
            what,
            by: what.doer(),
            card: None,
            installed_this_turn: false,
            through: None,
            from: None,
            at: None,
            how,
            amount: 1,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Past {
    /// So many times in this turn or a last one. It counts in every tally whose pattern it meets.
    Happened(Told, Span, u64),
    /// That tally is at least this.
    Counted(Tally, u64),
    /// The same for one that each server has its own count of.
    CountedAt(Tally, Server, u64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LingeringSetup {
    pub source: Face,
    /// One of the source's [`CardDef::lingering`]; `None` if the source is unsupported.
    pub ability: Option<Ability>,
    pub until: Until,
    /// The card that it is about.
    pub on: Option<Spotted>,
    pub number: u64,
    /// The server that it noted, in place of a number.
    pub at: Option<Server>,
    /// As [`CardSetup::tag`].
    pub tag: usize,
}

impl CardDef {
    /// The effects that it can leave lingering between actions, in the order of its definition.
    pub fn lingering(&self) -> Vec<(Ability, Until)> {
        let mut found = Vec::new();
        for unit in self.units() {
            unit.outline.walk(&unit.scene, &mut |outline, _| match *outline {
                Outline::Creates(_, Some(Until::EncounterEnds | Until::RunEnds)) => {}
                Outline::Creates(ability, Some(until)) if !found.contains(&(ability, until)) => {
                    found.push((ability, until))
                }
                _ => {}
            });
        }
        found
    }

    /// What it can choose to remember; `None` stands for a card.
    pub fn choices(&self) -> Vec<Option<Chosen>> {
        let mut found = Vec::new();
        for unit in self.units() {
            unit.outline.walk(&unit.scene, &mut |outline, _| {
                if let Outline::Remembers(chosen) = *outline {
                    found.push(chosen);
                }
            });
        }
        found
    }

    /// Any choice will do for a `?` or an unsupported card.
    pub fn can_remember(&self, chosen: ChosenSetup) -> bool {
        let kind = match chosen {
            ChosenSetup::Other(Chosen::Server(server)) if server.is_remote() => {
                Some(Chosen::Server(Server::SOME_REMOTE))
            }
            ChosenSetup::Other(chosen) => Some(chosen),
            ChosenSetup::Card(_) => None,
        };
        !self.supported || self.title == "?" || self.choices().contains(&kind)
    }
}

fn fault(tag: usize, cause: String, fix: &str) -> SetupError {
    SetupError { card: Some(tag), side: None, cause, fix: Some(fix.to_owned()) }
}

impl State {
    /// In the order of a position file.
    fn installed_copies(&self, face: Face) -> Vec<CardId> {
        let servers = self.servers().into_iter();
        let corps = servers.flat_map(|server| self.ice(server).iter().rev().chain(self.root(server)));
        self.zone(Zone::Rig).iter().chain(corps).copied().filter(|&id| self.card(id).face == face).collect()
    }

    fn find(&self, spotted: Spotted, tag: usize) -> Result<CardId, SetupError> {
        let found = match spotted {
            Spotted::Ice(server, index) => self.ice(server).iter().rev().nth(index.into()).copied(),
            Spotted::Root(server, index) => self.root(server).get(usize::from(index)).copied(),
            Spotted::Rig(index) => self.zone(Zone::Rig).get(usize::from(index)).copied(),
            Spotted::Titled(face, index) => {
                let (copies, title) = (self.installed_copies(face), self.pool().def(face).title);
                if index.is_none() && copies.len() > 1 {
                    let cause = format!("{} copies of {title} are installed", copies.len());
                    return Err(fault(tag, cause, "say which by its place, such as \"hq ice 1\""));
                }
                copies.get(usize::from(index.unwrap_or(0))).copied()
            }
        };
        found.ok_or_else(|| {
            fault(tag, "no such card is installed".into(), "name an installed card, or give its place")
        })
    }

    pub(super) fn spot(&self, id: CardId) -> Option<Spotted> {
        let card = self.card(id);
        let index = |cards: &[CardId]| cards.iter().position(|&other| other == id).map(|index| index as u16);
        let copies = self.installed_copies(card.face);
        Some(match card.zone {
            _ if copies == [id] && !card.is_unknown() => Spotted::Titled(card.face, None),
            Zone::Ice => Spotted::Ice(
                card.server,
                self.ice(card.server).len() as u16 - 1 - index(self.ice(card.server))?,
            ),
            Zone::Root => Spotted::Root(card.server, index(self.root(card.server))?),
            _ => Spotted::Titled(card.face, Some(index(&copies)?)),
        })
    }

    pub(super) fn recall(&mut self, id: CardId, card: &CardSetup, servers: usize) -> Result<(), SetupError> {
        if self.card(id).zone.is_on_table() {
            card.past.iter().for_each(|&(tally, count)| self.set_at_least(tally, id, None, count));
        }
        match card.chosen {
            Some(ChosenSetup::Other(Chosen::Server(server))) if usize::from(server.0) >= servers => {
                let fix = "remotes are numbered from 1, in the order in which they are listed";
                return Err(fault(card.tag, format!("there is no {server} to have chosen"), fix));
            }
            Some(ChosenSetup::Card(spotted)) => {
                self.remember(id, Chosen::Card(self.find(spotted, card.tag)?))
            }
            Some(ChosenSetup::Other(chosen)) => self.remember(id, chosen),
            None => {}
        }
        Ok(())
    }

    fn set_at_least(&mut self, tally: Tally, card: CardId, server: Option<Server>, count: u64) {
        let fits = |kept: &&Kept| kept.tally == tally && kept.askers.is_empty() != card.is_some();
        if let Some(most) = self.game.fixed.tallies.iter().find(fits).map(|kept| kept.most) {
            self.raise_count(history::Count { tally, card, server, count: count.min(most.into()) as u16 });
        }
    }

    pub(super) fn recall_history(&mut self, history: &[Past]) {
        for past in history {
            if let Past::Happened(told, span, times) = *past
                && self.game.hooks.counted.contains(told.what)
            {
                self.recall_happening(told, span, times);
            }
        }
        for past in history {
            match *past {
                Past::Counted(tally, count) => self.set_at_least(tally, CardId::NONE, None, count),
                Past::CountedAt(tally, server, count) => {
                    self.set_at_least(tally, CardId::NONE, Some(server), count)
                }
                Past::Happened(..) => {}
            }
        }
    }

    /// Plays it out on a copy of the table, with stand-ins for its cards.
    fn recall_happening(&mut self, told: Told, span: Span, times: u64) {
        let mut stage = self.clone();
        let mut stand_in = |face: Option<Face>, zone: Option<Zone>, fresh: bool| {
            let Some(face) = face else { return CardId::NONE };
            let def = stage.pool().def(face);
            let owner = def.side.or(told.by).unwrap_or(Side::Corp);
            let mut card = Card::new(face, owner, zone.unwrap_or(usual_zone(def)));
            card.flags.set(Flags::THIS_TURN, fresh);
            stage.board.add(Card { server: told.at.unwrap_or(Server::SOME_REMOTE), ..card }, None)
        };
        let subject =
            stand_in(told.card, told.from.filter(|_| told.what.takes_card_away()), told.installed_this_turn);
        let through = stand_in(told.through, None, false);
        let Told { what, by, from, at, how, amount, .. } = told;
        stage.record(
            &Happening { what, by, subject, through, from, to: None, at, how, amount },
            times,
            |it| it == span,
        );
        stage.history.retain(|entry| !entry.card.is_some() || entry.card.index() < self.board.len());
        self.history = stage.history;
    }

    /// Its source need not be in the position any more.
    pub(super) fn add_source(&mut self, source: Face) {
        if self.cards().iter().all(|&id| self.card(id).face != source) {
            let owner = self.pool().def(source).side.unwrap_or(Side::Corp);
            self.board.add(Card::new(source, owner, Zone::Removed), None);
        }
    }

    pub(super) fn recall_lingering(&mut self, effect: &LingeringSetup) -> Result<(), SetupError> {
        let LingeringSetup { source, ability, until, on, number, at, tag } = *effect;
        let this =
            self.cards().iter().copied().find(|&id| self.card(id).face == source).expect("it was added");
        let it = on.map_or(Ok(CardId::NONE), |spotted| self.find(spotted, tag))?;
        let ctx = Ctx::of(this).about(it).noting(number);
        let ctx = at.map_or(ctx, |server| ctx.noting_server(server));
        ability.into_iter().for_each(|ability| self.add_lingering(Lingering { ability, ctx, until }));
        Ok(())
    }
}

/// Where a card lies while it is at work.
fn usual_zone(def: &CardDef) -> Zone {
    match def.kind {
        Types::IDENTITY => Zone::Identity,
        Types::ICE => Zone::Ice,
        Types::AGENDA | Types::ASSET | Types::UPGRADE => Zone::Root,
        Types::PROGRAM | Types::HARDWARE | Types::RESOURCE => Zone::Rig,
        _ => Zone::Playing,
    }
}
