//! What a card is: its printed numbers and its abilities, as data.

use crate::key::Key;
use crate::vocab::*;
use crate::{Counter, Fit, Hooks, Servers, Side, What};
use std::sync::OnceLock;

/// A title in the [`Pool`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Face(pub u16);

impl Face {
    /// A `?`.
    pub const UNKNOWN: Face = Face(0);
    /// Can be drawn, discarded and accessed, and nothing else.
    pub const BLANK: Face = Face(1);
    /// Stands for all the ice of a server. See [`crate::State::merge_ice`].
    pub const TOLL: Face = Face(2);
}

bitflags::bitflags! {
    /// A card has one of these types, or none if it is blank or unknown.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Types: u16 {
        const IDENTITY = 1;
        const AGENDA = 1 << 1;
        const ASSET = 1 << 2;
        const UPGRADE = 1 << 3;
        const ICE = 1 << 4;
        const OPERATION = 1 << 5;
        const EVENT = 1 << 6;
        const HARDWARE = 1 << 7;
        const PROGRAM = 1 << 8;
        const RESOURCE = 1 << 9;
    }
}

bitflags::bitflags! {
    /// Every subtype that is printed on a card.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Subtypes: u128 {
        const BARRIER = 1;
        const CODE_GATE = 1 << 1;
        const SENTRY = 1 << 2;
        const BIOROID = 1 << 3;
        const ICEBREAKER = 1 << 4;
        const FRACTER = 1 << 5;
        const AI = 1 << 6;
        const VIRUS = 1 << 7;
        const TROJAN = 1 << 8;
        const CONSOLE = 1 << 9;
        const REGION = 1 << 10;
        const PUBLIC = 1 << 11;
        const TRANSACTION = 1 << 12;
        const DOUBLE = 1 << 13;
        const RUN = 1 << 14;
        const STEALTH = 1 << 15;
        const CONNECTION = 1 << 16;
        const COMPANION = 1 << 17;
        const JOB = 1 << 18;
        const LIABILITY = 1 << 19;
        const BLACK_OPS = 1 << 20;
        const GRAY_OPS = 1 << 21;
        const ACADEMIC = 1 << 22;
        const ADVERTISEMENT = 1 << 23;
        const ALLIANCE = 1 << 24;
        const AMBUSH = 1 << 25;
        const AP = 1 << 26;
        const BEANSTALK = 1 << 27;
        const CAISSA = 1 << 28;
        const CAST = 1 << 29;
        const CHARACTER = 1 << 30;
        const CHIP = 1 << 31;
        const CLAN = 1 << 32;
        const CLONE = 1 << 33;
        const CLOUD = 1 << 34;
        const CONDITION = 1 << 35;
        const CONSUMER_GRADE = 1 << 36;
        const CORP = 1 << 37;
        const CORPORATION = 1 << 38;
        const CURRENT = 1 << 39;
        const CYBERNETIC = 1 << 40;
        const CYBORG = 1 << 41;
        const DAEMON = 1 << 42;
        const DECODER = 1 << 43;
        const DEEP_NET = 1 << 44;
        const DEFLECTOR = 1 << 45;
        const DESTROYER = 1 << 46;
        const DEVA = 1 << 47;
        const DIGITAL = 1 << 48;
        const DIRECTIVE = 1 << 49;
        const DIVISION = 1 << 50;
        const ENFORCER = 1 << 51;
        const EXECUTIVE = 1 << 52;
        const EXPANSION = 1 << 53;
        const EXPENDABLE = 1 << 54;
        const FACILITY = 1 << 55;
        const GEAR = 1 << 56;
        const GENETICS = 1 << 57;
        const GOVERNMENT = 1 << 58;
        const GRAIL = 1 << 59;
        const G_MOD = 1 << 60;
        const HARMONIC = 1 << 61;
        const HOSTILE = 1 << 62;
        const INDUSTRIAL = 1 << 63;
        const INITIATIVE = 1 << 64;
        const KILLER = 1 << 65;
        const LINK = 1 << 66;
        const LOCATION = 1 << 67;
        const LOCKDOWN = 1 << 68;
        const MANDATE = 1 << 69;
        const MEGACORP = 1 << 70;
        const MOD = 1 << 71;
        const MORPH = 1 << 72;
        const MYTHIC = 1 << 73;
        const NATURAL = 1 << 74;
        const NEXT = 1 << 75;
        const OBSERVER = 1 << 76;
        const OFF_SITE = 1 << 77;
        const ORGCRIME = 1 << 78;
        const POLICE_DEPARTMENT = 1 << 79;
        const POLITICAL = 1 << 80;
        const PRIORITY = 1 << 81;
        const PSI = 1 << 82;
        const REMOTE = 1 << 83;
        const REPRISAL = 1 << 84;
        const RESEARCH = 1 << 85;
        const RITZY = 1 << 86;
        const SABOTAGE = 1 << 87;
        const SECURITY = 1 << 88;
        const SECURITY_PROTOCOL = 1 << 89;
        const SEEDY = 1 << 90;
        const SENSIE = 1 << 91;
        const SOURCE = 1 << 92;
        const SUBSIDIARY = 1 << 93;
        const SYSOP = 1 << 94;
        const TERMINAL = 1 << 95;
        const TRACER = 1 << 96;
        const TRAP = 1 << 97;
        const TRIPLE = 1 << 98;
        const UNORTHODOX = 1 << 99;
        const UNSUBSTANTIATED = 1 << 100;
        const VEHICLE = 1 << 101;
        const VIRTUAL = 1 << 102;
        const WEAPON = 1 << 103;
    }
}

/// The facts on the card's frame.
#[derive(Clone, Debug, Default)]
pub struct Printed {
    pub title: &'static str,
    /// NetrunnerDB's id for the title.
    pub id: &'static str,
    /// Printing codes, separated by spaces.
    pub codes: &'static str,
    /// `None` for a blank or a `?`, which either side may have.
    pub side: Option<Side>,
    pub kind: Types,
    pub faction: &'static str,
    /// Every subtype's id, separated by spaces.
    pub subtype_ids: &'static str,
    pub subtypes: Subtypes,
    pub unique: bool,
    pub cost: Option<u64>,
    pub strength: Option<i64>,
    pub memory: Option<u64>,
    pub trash_cost: Option<u64>,
    pub requirement: Option<u64>,
    pub points: Option<i64>,
    pub link: Option<u64>,
}

/// One way to pay for rezzing a card.
#[derive(Clone, Copy, Debug)]
pub struct RezWay {
    pub deed: Option<Effect>,
    pub discount: u64,
}

/// What a card gives its host once it has become a condition counter.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    pub subtypes: Subtypes,
    pub subroutine: Effect,
}

/// Which cards may be installed onto a card, and how much cheaper.
#[derive(Clone, Copy, Debug)]
pub struct Hosting {
    pub guests: Filter,
    pub discount: u64,
}

#[derive(Clone, Debug, Default)]
pub struct CardDef {
    pub printed: Printed,
    /// Whether the abilities below are the whole card. An unsupported card has none.
    pub supported: bool,
    pub abilities: Vec<Ability>,
    /// Each subroutine, with how many times in a row it is printed.
    pub subroutines: Vec<(Effect, u64)>,
    pub play: Option<Effect>,
    pub play_only_if: Option<Cond>,
    /// For a play cost of X: the most that X can be. The additional costs and instructions have it as `N`.
    pub most_x: Option<Amount>,
    /// It is not trashed once it has resolved.
    pub stays_in_play: bool,
    /// Once it has resolved.
    pub ends_action_phase: bool,
    /// Empty for a card that is rezzed for credits alone.
    pub rez_ways: Vec<RezWay>,
    /// Ice that can be rezzed whenever other cards can, in a run on its server.
    pub rezzes_early: bool,
    /// One of its abilities has the trash symbol, though its definition trashes the card later than a cost would.
    pub has_late_trash_cost: bool,
    /// It has the subtypes that it remembers, even if it loses its abilities.
    pub has_chosen_subtypes: bool,
    /// rule_lingering_effect_maintaining_choice_turn_begins_duration
    pub chooses_for_the_turn: bool,
    pub advanceable: bool,
    pub recurring: Option<Amount>,
    /// The roots that an upgrade is limited to.
    pub only_in: Option<Servers>,
    /// The ice that a trojan is limited to.
    pub only_on: Option<Filter>,
    pub condition: Option<Condition>,
    pub hosting: Option<Hosting>,
    /// Cards stored on it can be played and installed as if from the grip.
    pub stores_as_grip: bool,
    /// What it is worth in a score area, when it is no agenda.
    pub as_agenda: Option<i64>,
    /// The subtypes and link that are printed on an identity's other side, if they differ.
    pub back: Option<(Subtypes, u64)>,
    /// Makes its secret choice, where a position does not give one.
    pub secret_choice: Option<Effect>,
    /// Worked out by the [`Pool`].
    pub hooks: Hooks,
    /// Those of its printed abilities that are not only about the card itself.
    pub table_hooks: Hooks,
    /// It has such abilities.
    pub has_influence: bool,
    /// The history that it asks about, and how far it counts.
    pub tallies: Vec<(Tally, u16)>,
}

impl std::ops::Deref for CardDef {
    type Target = Printed;
    fn deref(&self) -> &Printed {
        &self.printed
    }
}

impl CardDef {
    /// rule_trash_ability
    pub(crate) fn has_trash_ability(&self) -> bool {
        self.has_late_trash_cost || self.abilities.iter().any(|ability| ability.has_trash_symbol())
    }

    pub fn is(&self, types: Types) -> bool {
        self.kind.intersects(types)
    }

    pub fn has(&self, subtypes: Subtypes) -> bool {
        self.subtypes.intersects(subtypes)
    }

    /// Its class, for dealing it to a `?`.
    pub fn fit(&self) -> Fit {
        match self.kind {
            Types::ICE => Fit::ICE,
            Types::AGENDA | Types::ASSET if !self.has(Subtypes::PUBLIC) => Fit::AGENDA_OR_ASSET,
            Types::UPGRADE if self.has(Subtypes::REGION) && self.only_in == Some(Servers::REMOTE) => {
                Fit::REMOTE_REGION
            }
            Types::UPGRADE if self.has(Subtypes::REGION) => Fit::REGION,
            Types::UPGRADE => match self.only_in {
                Some(Servers::CENTRAL) => Fit::CENTRAL_UPGRADE,
                Some(Servers::HQ_OR_RD) => Fit::HQ_OR_RD_UPGRADE,
                _ => Fit::UPGRADE,
            },
            _ => Fit::OTHER,
        }
    }
}

/// Every card that a game can hold.
pub struct Pool {
    /// By face, as are the other lists.
    defs: Vec<OnceLock<Box<CardDef>>>,
    titles: Vec<&'static str>,
    keys: Vec<Key>,
    define: fn(usize) -> CardDef,
}

const FIRST_CARD: usize = Face::TOLL.0 as usize + 1;

impl Pool {
    pub fn new(cards: impl IntoIterator<Item = CardDef>) -> Pool {
        let defs = [built_in("?"), built_in("Blank"), toll()].into_iter().chain(cards);
        let (titles, defs): (Vec<_>, _) = defs.map(|def| (def.title, OnceLock::from(complete(def)))).unzip();
        let keys = (0..titles.len()).map(Key::of).collect();
        Pool { defs, titles, keys, define: |_| unreachable!("every card is defined") }
    }

    /// A card is defined, by its index among `titles`, when it is first asked for. Most never are.
    pub fn on_demand(titles: impl IntoIterator<Item = &'static str>, define: fn(usize) -> CardDef) -> Pool {
        let mut pool = Pool { define, ..Pool::new([]) };
        pool.titles.extend(titles);
        pool.defs.resize_with(pool.titles.len(), OnceLock::new);
        pool.keys.extend((FIRST_CARD..pool.titles.len()).map(Key::of));
        pool
    }

    #[inline]
    pub fn def(&self, face: Face) -> &CardDef {
        match self.defs[usize::from(face.0)].get() {
            Some(def) => def,
            None => self.define(face),
        }
    }

    #[cold]
    fn define(&self, Face(face): Face) -> &CardDef {
        self.defs[usize::from(face)].get_or_init(|| complete((self.define)(usize::from(face) - FIRST_CARD)))
    }

    /// A number for each face, which behaves as a random one.
    pub(crate) fn face_keys(&self) -> &[Key] {
        &self.keys
    }

    /// How many faces there are, the built-in ones included.
    pub fn face_count(&self) -> usize {
        self.defs.len()
    }

    /// The real cards, supported or not.
    pub fn cards(&self) -> impl Iterator<Item = (Face, &CardDef)> {
        self.titles().map(|(face, _)| (face, self.def(face)))
    }

    /// Those of [`Pool::cards`], without the work of defining them.
    pub fn titles(&self) -> impl Iterator<Item = (Face, &'static str)> {
        (0..).map(Face).zip(self.titles.iter().copied()).skip(FIRST_CARD)
    }

    pub fn titled(&self, title: &str) -> Option<Face> {
        self.titles().find(|entry| entry.1 == title).map(|(face, _)| face)
    }
}

fn complete(mut def: CardDef) -> Box<CardDef> {
    if def.supported {
        crate::hooks::derive(&mut def);
    }
    Box::new(def)
}

fn built_in(title: &'static str) -> CardDef {
    CardDef { printed: Printed { title, ..Printed::default() }, supported: true, ..CardDef::default() }
}

/// Its counters say how it stops the Runner; [`crate::Toll`] puts them there.
fn toll() -> CardDef {
    let mut def = built_in("Toll");
    def.printed.kind = Types::ICE;
    def.printed.subtypes = Subtypes::BARRIER | Subtypes::CODE_GATE | Subtypes::SENTRY;
    let price = hosted(Counter::Credit);
    let gate = if_else(
        hosted(Counter::Agenda).at_least(1),
        end_run(),
        only_if(price.at_least(1), unless(Side::Runner, &[credits(price)], end_run())),
    );
    let strength = raises(Modifier::Strength, Filter::Any, hosted(Counter::Advancement));
    def.abilities = vec![when(What::Encountered, gate).own(), strength.own()];
    def.subroutines = vec![(end_run(), 0)];
    def
}
