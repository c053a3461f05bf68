//! What lies on the table, with nothing left to look up.

use super::history::{self, HistoryView};
use super::lingering::{self, LingeringView};
use crate::narration::names;
use crate::wording::{self, english::counter_noun};
use netmate_files::notation::{place_of, server_name};
use netmate_rules::{CardId, Counter, Flags, Server, Side, State, Subtypes, Types, Zone};
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;
use std::fmt;

/// A number that is serialised as a decimal string, as JavaScript would round it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Big(pub i128);

impl Serialize for Big {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

fn big(number: impl Into<i128>) -> Big {
    Big(number.into())
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct BoardView {
    /// `"corp"` or `"runner"`, as is `asker`.
    pub turn: &'static str,
    pub asker: &'static str,
    pub points_to_win: Big,
    pub corp: PlayerView,
    pub runner: PlayerView,
    pub bad_publicity: Big,
    pub tags: Big,
    pub core_damage: Big,
    pub link: u64,
    pub memory_used: Big,
    pub memory_limit: Big,
    /// HQ, R&D, Archives, then the remotes.
    pub servers: Vec<ServerView>,
    pub rig: Vec<CardView>,
    pub run: Option<RunView>,
    /// The [`ServerView::name`] of this turn's mark.
    pub mark: Option<String>,
    pub history: Vec<HistoryView>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct PlayerView {
    pub identity: Option<CardView>,
    pub credits: Big,
    pub clicks: Big,
    /// The change to the clicks allotted next turn.
    pub next_clicks: Big,
    pub points: Big,
    /// The points that this player needs, after what cards do to [`BoardView::points_to_win`].
    pub goal: Big,
    pub hand_size: Big,
    pub hand: Vec<CardView>,
    /// Top first.
    pub deck: Vec<CardView>,
    pub discard: Vec<CardView>,
    pub scored: Vec<CardView>,
    /// In the play area, or being installed.
    pub playing: Vec<CardView>,
    pub set_aside: Vec<CardView>,
    pub removed: Vec<CardView>,
    /// Those that this player's cards have made.
    pub lingering: Vec<LingeringView>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ServerView {
    pub name: String,
    /// Its name in the notation.
    pub place: String,
    /// Outermost first.
    pub ice: Vec<CardView>,
    pub root: Vec<CardView>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct RunView {
    /// The [`ServerView::name`] of the attacked server.
    pub server: String,
    /// The Runner's position, counted from 1 at the outermost ice; `None` once past it all.
    pub position: Option<usize>,
    pub encountering: bool,
    pub successful: bool,
    pub bad_publicity_credits: Big,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct CounterView {
    /// In the singular, such as "virus counter" or "credit".
    pub name: &'static str,
    pub count: Big,
}

/// One card, or neighbours that are alike.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct CardView {
    /// `None` for a `?`. Present for every other card, so check `visible` before showing it in play.
    pub title: Option<&'static str>,
    pub count: Big,
    /// Where the first of them lies, in the notation.
    pub place: String,
    #[serde(rename = "type")]
    pub kind: Option<String>,
    pub subtypes: Vec<String>,
    /// NetrunnerDB's id for it.
    pub faction: Option<&'static str>,
    pub unique: bool,
    pub cost: Option<u64>,
    pub memory: Option<u64>,
    pub trash_cost: Option<u64>,
    /// This and the next three are as they stand now, for a card on the table.
    pub requirement: Option<u64>,
    pub points: Option<i64>,
    pub strength: Option<Big>,
    pub subroutines: Option<Big>,
    pub counters: Vec<CounterView>,
    /// What it has chosen and remembers, unless that is a secret from the asker.
    pub chosen: Option<String>,
    /// Such as "installed this turn".
    pub marks: Vec<&'static str>,
    /// Sentences on what it has counted about itself this turn.
    pub history: Vec<String>,
    pub installed: bool,
    pub faceup: bool,
    /// Whether the rules let the asker look at it now.
    pub visible: bool,
    pub flipped: bool,
    /// In the part of a deck whose order is not settled.
    pub shuffled: bool,
    /// The Runner is at this ice, or is accessing this card.
    pub current: bool,
    pub hosted: Vec<CardView>,
}

pub fn view(state: &State) -> BoardView {
    let mut guests: BTreeMap<CardId, Vec<CardId>> = BTreeMap::new();
    for &id in [Zone::Rig, Zone::Condition, Zone::Stored].iter().flat_map(|&zone| state.zone(zone)) {
        state.card(id).host.get().into_iter().for_each(|host| guests.entry(host).or_default().push(id));
    }
    let table = Table { state, guests };
    let side_id = |side| if side == Side::Corp { "corp" } else { "runner" };
    BoardView {
        turn: side_id(state.turn()),
        asker: side_id(state.asker()),
        points_to_win: big(state.points_to_win()),
        corp: table.player(Side::Corp),
        runner: table.player(Side::Runner),
        bad_publicity: big(state.bad_publicity()),
        tags: big(state.tags()),
        core_damage: big(state.core_damage()),
        link: state.link(),
        memory_used: big(state.memory_used()),
        memory_limit: big(state.memory_limit()),
        servers: state.servers().into_iter().map(|server| table.server(server)).collect(),
        rig: table.row(state.zone(Zone::Rig).iter(), |id| !state.card(id).host.is_some()),
        run: state.run().map(|run| RunView {
            server: run.server.to_string(),
            position: run
                .position
                .map(|inward| state.ice(run.server).len().saturating_sub(inward.into()).max(1)),
            encountering: state.encounter().is_some(),
            successful: run.successful,
            bad_publicity_credits: big(run.fund),
        }),
        mark: state.mark().map(|server| server.to_string()),
        history: history::of_game(state),
    }
}

struct Table<'a> {
    state: &'a State,
    guests: BTreeMap<CardId, Vec<CardId>>,
}

impl Table<'_> {
    fn player(&self, side: Side) -> PlayerView {
        let state = self.state;
        let all = |zone| self.row(state.zone(zone).iter(), |_| true);
        let own = |zone| self.row(state.zone(zone).iter(), |id| state.card(id).owner() == side);
        PlayerView {
            identity: own(Zone::Identity).pop(),
            credits: big(state.credits(side)),
            clicks: big(state.clicks(side)),
            next_clicks: big(state.next_clicks(side)),
            points: big(state.points(side)),
            goal: big(state.goal(side)),
            hand_size: big(state.hand_size(side)),
            hand: all(Zone::hand(side)),
            deck: all(Zone::deck(side)),
            discard: all(Zone::discard(side)),
            scored: all(Zone::score(side)),
            playing: [own(Zone::Playing), own(Zone::Installing)].concat(),
            set_aside: own(Zone::SetAside),
            removed: own(Zone::Removed),
            lingering: lingering::of(state, side),
        }
    }

    fn server(&self, server: Server) -> ServerView {
        ServerView {
            name: server.to_string(),
            place: server_name(self.state, server),
            ice: self.row(self.state.ice(server).iter().rev(), |_| true),
            root: self.row(self.state.root(server).iter(), |_| true),
        }
    }

    /// `cards` are a whole zone, or a server's part of one, in the order that the notation counts.
    fn row<'a>(
        &self,
        cards: impl Iterator<Item = &'a CardId>,
        wanted: impl Fn(CardId) -> bool,
    ) -> Vec<CardView> {
        // `place_of` counts from the start each time, so it is asked only until it gives a number.
        let mut stem: Option<String> = None;
        let placed = (1usize..).zip(cards).filter(|&(_, &id)| wanted(id)).map(|(number, &id)| match &stem {
            Some(stem) if !self.state.card(id).is(Flags::SHUFFLED) => (id, format!("{stem}{number}")),
            _ => {
                let place = place_of(self.state, id);
                stem = place.strip_suffix(&number.to_string()).map(str::to_owned).or(stem.take());
                (id, place)
            }
        });
        self.folded(placed)
    }

    fn folded(&self, cards: impl Iterator<Item = (CardId, String)>) -> Vec<CardView> {
        let mut entries: Vec<CardView> = Vec::new();
        for (id, place) in cards {
            let card = self.card(id, place);
            match entries.last_mut() {
                Some(last) if last.is_like(&card) => last.count.0 += card.count.0,
                _ => entries.push(card),
            }
        }
        entries
    }

    fn card(&self, id: CardId, place: String) -> CardView {
        let (state, card, def) = (self.state, self.state.card(id), self.state.def(id));
        let installed = card.zone.is_installed();
        let scored = matches!(card.zone, Zone::CorpScore | Zone::RunnerScore);
        let kinds = [
            Counter::Advancement,
            Counter::Virus,
            Counter::Power,
            Counter::Agenda,
            Counter::Credit,
            Counter::BadPublicity,
        ];
        let counters =
            kinds.map(|kind| CounterView { name: counter_noun(kind), count: big(state.counter(id, kind)) });
        let gained = if installed { state.subtypes(id) - def.subtypes } else { Subtypes::empty() };
        let gained = gained.iter().map(|subtype| wording::subtype_names(subtype, ""));
        let guests = self.guests.get(&id).into_iter().flatten();
        CardView {
            title: (!card.is_unknown()).then_some(def.title),
            count: big(state.copies(id)),
            place,
            kind: (!def.kind.is_empty()).then(|| wording::type_name(def.kind)),
            subtypes: wording::subtypes(def).into_iter().chain(gained).collect(),
            faction: Some(def.faction).filter(|faction| !faction.is_empty()),
            unique: def.unique,
            cost: def.cost,
            memory: def.memory,
            trash_cost: def.trash_cost,
            requirement: def
                .requirement
                .map(|printed| if installed { state.requirement(id) } else { printed }),
            points: if scored { Some(state.worth(id)) } else { def.points },
            strength: def.strength.map(|printed| big(if installed { state.strength(id) } else { printed })),
            subroutines: (def.is(Types::ICE) && def.supported)
                .then(|| Big(state.subroutines(id).iter().map(|sub| i128::from(sub.left)).sum())),
            counters: counters.into_iter().filter(|counter| counter.count.0 > 0).collect(),
            chosen: names::choice(state, state.asker(), id),
            marks: history::marks(state, id),
            history: if card.zone.is_on_table() { history::of_card(state, id) } else { Vec::new() },
            installed,
            faceup: card.is_faceup(),
            visible: state.can_see(state.asker(), id),
            flipped: card.is(Flags::FLIPPED),
            shuffled: card.is(Flags::SHUFFLED),
            current: [state.current_ice(), state.accessing()].contains(&Some(id)),
            hosted: self.folded(guests.map(|&guest| (guest, place_of(state, guest)))),
        }
    }
}

impl CardView {
    fn is_like(&self, other: &CardView) -> bool {
        self.title == other.title
            && *self == CardView { count: self.count, place: self.place.clone(), ..other.clone() }
    }
}
