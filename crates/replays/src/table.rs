//! What netmate keeps of one state: cards and numbers, and no text.

use crate::Turn;
use netmate_cards::pool;
use netmate_files::position::kind_named;
use netmate_files::spelling::fold;
use netmate_rules::{CardDef, Chosen, Counter, Face, PerSide, Server, Side, Types};
use serde_json::Value;
use std::collections::{BTreeSet, HashMap};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::LazyLock;

/// Several times the cards of two real decks.
const MAX_CARDS: usize = 600;
/// More cards than ever choose the same one.
const MAX_ICONS: usize = 8;
const MAX_AMOUNT: i64 = 1_000_000;
/// Longer than any title, cid or server's name. Each is read again at every entry.
const MAX_NAME: usize = 100;

/// The site's name for one card, for as long as it stays in or out of the hands, decks and discard piles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cid(u64);

impl Cid {
    pub fn of(card: &Value) -> Cid {
        Cid::named(&card["cid"])
    }

    fn named(cid: &Value) -> Cid {
        let mut hasher = DefaultHasher::new();
        let name = cid.as_str().map(|name| &name.as_bytes()[..name.len().min(MAX_NAME)]);
        (name, cid.as_i64()).hash(&mut hasher);
        Cid(hasher.finish())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Identity(Side),
    Hand(Side),
    /// Shown only while its owner looks through it.
    Deck(Side),
    Discard(Side),
    Scored(Side),
    /// Innermost first, and by the site's numbers for the remotes.
    Ice(Server),
    Root(Server),
    Rig,
    FacedownRig,
    /// On the card with this index in the table.
    Hosted(usize),
    /// An event or operation that is resolving, or stays in play.
    Playing(Side),
    Aside,
    Removed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Card {
    pub cid: Cid,
    /// Unknown if the replay does not name it.
    pub face: Face,
    pub owner: Side,
    pub place: Place,
    /// Both players see it.
    pub faceup: bool,
    pub installed: bool,
    pub installed_this_turn: bool,
    pub flipped: bool,
    pub counters: Vec<(Counter, u64)>,
    /// Any but a card. A remote has the site's number.
    pub chosen: Option<Chosen>,
    /// The cards that have chosen this one.
    pub chosen_by: Vec<Cid>,
}

impl Card {
    pub fn def(&self) -> &'static CardDef {
        pool().def(self.face)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Player {
    pub clicks: u64,
    pub credits: u64,
    pub points: i64,
    pub points_to_win: i64,
    pub deck_size: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub turn: Turn,
    pub between_turns: bool,
    /// The attacked server.
    pub run: Option<Server>,
    pub mark: Option<Server>,
    pub players: PerSide<Player>,
    pub tags: u64,
    pub core_damage: u64,
    pub bad_publicity: u64,
    pub cards: Vec<Card>,
}

pub fn key(side: Side) -> &'static str {
    ["corp", "runner"][side as usize]
}

pub fn side_named(name: &Value) -> Option<Side> {
    Side::BOTH
        .into_iter()
        .find(|&side| name.as_str().is_some_and(|name| name.eq_ignore_ascii_case(key(side))))
}

/// An empty zone may be missing or null.
pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub fn is_set(value: &Value) -> bool {
    !matches!(value, Value::Null | Value::Bool(false))
}

fn signed(value: &Value) -> i64 {
    value.as_i64().unwrap_or(0).clamp(-MAX_AMOUNT, MAX_AMOUNT)
}

pub fn amount(value: &Value) -> u64 {
    signed(value).max(0).unsigned_abs()
}

fn total(value: &Value) -> u64 {
    match value {
        Value::Object(parts) => {
            parts.get("total").map_or(amount(&value["base"]) + amount(&value["additional"]), amount)
        }
        _ => amount(value),
    }
}

pub fn server_named(name: &str) -> Option<Server> {
    match name {
        "hq" | "HQ" => Some(Server::HQ),
        "rd" | "R&D" => Some(Server::RD),
        "archives" | "Archives" => Some(Server::ARCHIVES),
        _ if name.len() > MAX_NAME => None,
        _ => {
            let number = name.strip_prefix("remote").or(name.strip_prefix("Server "))?.parse().ok()?;
            (1..u16::MAX - 2).contains(&number).then(|| Server::remote(number))
        }
    }
}

/// By printing code or exact title, which is quick.
pub fn face_titled(name: &str) -> Option<Face> {
    static EXACT: LazyLock<HashMap<String, Face>> = LazyLock::new(|| {
        let names = |(face, def): (Face, &'static CardDef)| {
            let names = def.codes.split(' ').chain([def.title]).map(str::to_owned);
            // The site writes straight quotes.
            let straight = def.title.replace('’', "'").replace(['“', '”'], "\"");
            names.chain([straight]).map(move |name| (name, face))
        };
        pool().cards().flat_map(names).collect()
    });
    EXACT.get(name).copied()
}

/// Also by a title that is spelt another way.
pub fn face_named(name: &str) -> Option<Face> {
    static FOLDED: LazyLock<HashMap<String, Face>> =
        LazyLock::new(|| pool().cards().map(|(face, def)| (fold(def.title), face)).collect());
    let short = name.len() < MAX_NAME;
    short.then(|| face_titled(name).or_else(|| FOLDED.get(&fold(name)).copied())).flatten()
}

/// A card that has become a counter or an agenda may have lost its title, and old titles have changed.
pub fn face_of(card: &Value) -> Result<Face, String> {
    let names = || ["printed-title", "title", "code"].into_iter().filter_map(|key| card[key].as_str());
    match (names().find_map(face_named), names().next()) {
        (Some(face), _) => Ok(face),
        (None, None) => Ok(Face::UNKNOWN),
        (None, Some(name)) => {
            Err(format!("netmate knows no card called {:?}", name.chars().take(60).collect::<String>()))
        }
    }
}

fn counters(card: &Value) -> Vec<(Counter, u64)> {
    let kind = |name| amount(&card["counter"][name]);
    let all = [
        (Counter::Advancement, amount(&card["advance-counter"])),
        (Counter::Virus, kind("virus")),
        (Counter::Power, kind("power")),
        (Counter::Agenda, kind("agenda")),
        (Counter::Credit, kind("credit") + kind("recurring")),
        (Counter::BadPublicity, kind("bad-publicity")),
    ];
    all.into_iter().filter(|counter| counter.1 > 0).collect()
}

fn chosen(card: &Value) -> Option<Chosen> {
    let mut targets = ["melies-target", "card-target", "server-target", "subtype-target"].into_iter();
    let name = targets.find_map(|key| card[key].as_str()).filter(|name| name.len() < MAX_NAME)?;
    let title = || face_named(name).map(Chosen::Title);
    server_named(name).map(Chosen::Server).or_else(title).or_else(|| kind_named(name))
}

/// The site puts an icon on a chosen card: a letter, the chooser's cid and a colour.
fn choosers(card: &Value) -> Vec<Cid> {
    list(&card["icon"]).iter().take(MAX_ICONS).map(|icon| Cid::named(&icon[1])).collect()
}

impl Table {
    pub fn read(state: &Value) -> Result<Table, String> {
        let (corp, runner) = (&state["corp"], &state["runner"]);
        let player = |side| {
            let player = &state[key(side)];
            Player {
                clicks: amount(&player["click"]),
                credits: amount(&player["credit"]),
                points: signed(&player["agenda-point"]),
                points_to_win: player.get("agenda-point-req").map_or(7, signed).max(1),
                deck_size: player.get("deck-count").map_or(list(&player["deck"]).len() as u64, amount),
            }
        };
        let mut table = Table {
            turn: Turn {
                number: amount(&state["turn"]) as u32,
                side: side_named(&state["active-player"]).unwrap_or(Side::Runner),
            },
            between_turns: is_set(&state["end-turn"]),
            run: state["run"]["server"][0].as_str().and_then(server_named),
            mark: state["mark"].as_str().and_then(server_named).filter(|mark| !mark.is_remote()),
            players: PerSide(Side::BOTH.map(player)),
            tags: total(&runner["tag"]),
            core_damage: amount(&runner["brain-damage"]),
            bad_publicity: total(&corp["bad-publicity"]),
            cards: Vec::new(),
        };
        for side in Side::BOTH {
            table.add_zones(&state[key(side)], side)?;
        }
        for (name, contents) in corp["servers"].as_object().into_iter().flatten().take(MAX_CARDS) {
            let server = server_named(name).ok_or("a server is neither central nor a numbered remote")?;
            table.add(list(&contents["ices"]), Side::Corp, Place::Ice(server))?;
            table.add(list(&contents["content"]), Side::Corp, Place::Root(server))?;
        }
        for row in ["program", "hardware", "resource"] {
            table.add(list(&runner["rig"][row]), Side::Runner, Place::Rig)?;
        }
        table.add(list(&runner["rig"]["facedown"]), Side::Runner, Place::FacedownRig)?;
        Ok(table)
    }

    fn add_zones(&mut self, player: &Value, side: Side) -> Result<(), String> {
        if player["identity"].is_object() {
            self.add(std::slice::from_ref(&player["identity"]), side, Place::Identity(side))?;
        }
        let zones = [
            ("hand", Place::Hand(side)),
            ("deck", Place::Deck(side)),
            ("discard", Place::Discard(side)),
            ("scored", Place::Scored(side)),
            ("play-area", Place::Playing(side)),
            ("current", Place::Playing(side)),
            ("set-aside", Place::Aside),
            ("rfg", Place::Removed),
        ];
        zones.into_iter().try_for_each(|(zone, place)| self.add(list(&player[zone]), side, place))
    }

    fn add(&mut self, cards: &[Value], side: Side, place: Place) -> Result<(), String> {
        for card in cards {
            if self.cards.len() == MAX_CARDS {
                return Err(format!("the game has more than {MAX_CARDS} cards"));
            }
            let face = face_of(card)?;
            let def = pool().def(face);
            let owner = def.side.or(side_named(&card["side"])).unwrap_or(side);
            let installed = match place {
                Place::Hosted(_) => is_set(&card["installed"]),
                _ => matches!(place, Place::Ice(_) | Place::Root(_) | Place::Rig | Place::FacedownRig),
            };
            let faceup = match place {
                Place::Hand(_) | Place::Deck(_) | Place::Aside | Place::FacedownRig => false,
                Place::Discard(Side::Corp) => is_set(&card["seen"]),
                _ if installed && owner == Side::Corp && card["type"] != "Counter" => {
                    is_set(&card["rezzed"]) || def.is(Types::AGENDA) && is_set(&card["seen"])
                }
                _ => !is_set(&card["facedown"]),
            };
            self.cards.push(Card {
                cid: Cid::of(card),
                face,
                owner,
                place,
                faceup: faceup && face != Face::UNKNOWN,
                installed,
                installed_this_turn: card["installed"] == "this-turn",
                flipped: is_set(&card["flipped"])
                    || card["face"].as_str().is_some_and(|face| face != "front"),
                counters: counters(card),
                chosen: chosen(card),
                chosen_by: choosers(card),
            });
            self.add(list(&card["hosted"]), side, Place::Hosted(self.cards.len() - 1))?;
        }
        Ok(())
    }

    pub fn at(&self, place: Place) -> impl Iterator<Item = &Card> {
        self.cards.iter().filter(move |card| card.place == place)
    }

    pub fn remotes(&self) -> BTreeSet<Server> {
        let servers = self.cards.iter().filter_map(|card| match card.place {
            Place::Ice(server) | Place::Root(server) => Some(server),
            _ => None,
        });
        servers.filter(|server| server.is_remote()).collect()
    }

    pub fn card(&self, cid: Cid) -> Option<&Card> {
        self.cards.iter().find(|card| card.cid == cid)
    }
}
