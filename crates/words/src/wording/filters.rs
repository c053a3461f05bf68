//! Descriptions of cards, as noun phrases.

use super::english::{list, zone_name};
use super::happenings::ICE;
use super::voice::{Noun, Voice};
use netmate_rules::vocab::{Amount, Cond, Filter, Which};
use netmate_rules::{Flags, Side, Subtypes, Types, What, Zone, Zones};

/// The subtypes that are nouns in their own right.
const NOUN_SUBTYPES: Subtypes = Subtypes::BARRIER
    .union(Subtypes::CODE_GATE)
    .union(Subtypes::SENTRY)
    .union(Subtypes::ICEBREAKER)
    .union(Subtypes::FRACTER)
    .union(Subtypes::DECODER)
    .union(Subtypes::KILLER)
    .union(Subtypes::TROJAN);

#[derive(Default)]
pub struct Cards {
    /// Set if the filter is one particular card.
    pub pronoun: Option<String>,
    adjectives: Vec<String>,
    kinds: Vec<String>,
    kind: Option<String>,
    piles: Vec<&'static str>,
    tails: Vec<String>,
    /// Whose installed cards they are, which a type makes needless to say.
    owner: Option<&'static str>,
    subtype_is_noun: bool,
    ice: bool,
}

impl Cards {
    /// With what they are known to be, if the filter gives no type.
    pub fn being(mut self, general: &str) -> Cards {
        self.ice |= general == ICE;
        if self.kind.is_none() && !self.ice && general != "card" {
            self.kind = Some(general.into());
        }
        self
    }

    /// `preposition` comes before the piles that they lie in.
    pub fn located(&self, preposition: &str) -> Noun {
        let kind = match &self.kind {
            _ if self.subtype_is_noun => None,
            Some(kind) => Some(kind.clone()),
            None if self.ice => Some(ICE.into()),
            None => Some(self.owner.map_or("card".into(), |owner| format!("{owner} card"))),
        };
        let head = self.adjectives.iter().chain(&self.kinds).cloned().chain(kind);
        Noun::new(head.collect::<Vec<_>>().join(" "), self.tail(preposition))
    }

    fn tail(&self, preposition: &str) -> String {
        let piles = (!self.piles.is_empty()).then(|| format!("{preposition} {}", list(&self.piles, "or")));
        piles.into_iter().chain(self.tails.iter().cloned()).collect::<Vec<_>>().join(" ")
    }

    pub fn one(&self, preposition: &str) -> String {
        self.pronoun.clone().unwrap_or_else(|| self.located(preposition).one())
    }

    pub fn each(&self, preposition: &str) -> String {
        self.pronoun.clone().unwrap_or_else(|| format!("each {}", self.located(preposition).bare()))
    }

    pub fn any(&self, preposition: &str) -> String {
        self.pronoun.clone().unwrap_or_else(|| format!("any {}", self.located(preposition).bare()))
    }

    /// What follows "it is".
    pub fn complement(&self) -> String {
        let needs_noun = self.adjectives.iter().any(|adjective| adjective.starts_with("non-"));
        if needs_noun || self.pronoun.is_some() || self.kind.is_some() || self.ice || !self.kinds.is_empty() {
            return self.one("in");
        }
        format!("{} {}", self.adjectives.join(" and "), self.tail("in")).trim().to_owned()
    }
}

impl Voice {
    pub fn cards(&self, filter: &Filter) -> Cards {
        let mut cards = Cards::default();
        self.narrow(&mut cards, filter);
        if let Some((card, rest)) = self.one_card(filter) {
            cards.pronoun = Some(format!("{card} (if it is {rest})"));
        }
        cards
    }

    /// If the filter is one particular card and asks more of it: the card, and what follows "it is".
    pub fn one_card(&self, filter: &Filter) -> Option<(&str, String)> {
        let mut parts = conjuncts(filter);
        let index = parts.iter().position(|part| matches!(part, Filter::Is(_)))?;
        let Filter::Is(card) = *parts.remove(index) else { return None };
        let mut rest = Cards::default();
        parts.into_iter().for_each(|part| self.narrow(&mut rest, part));
        let rest = match (rest.complement(), rest.ice) {
            (_, true) if rest.one("in") == "a piece of ice" => "installed".to_owned(),
            (words, _) => words.strip_prefix("that ").map_or(words.clone(), |_| format!("one {words}")),
        };
        (!rest.is_empty()).then(|| (self.which(card), rest))
    }

    pub fn narrow(&self, cards: &mut Cards, filter: &Filter) {
        let mut tail = |text: String| cards.tails.push(text);
        match *filter {
            Filter::Any => {}
            Filter::Owner(side) => cards.owner = Some(if side == Side::Corp { "Corp" } else { "Runner" }),
            Filter::In(_) | Filter::AsIfInGrip => lying_in(cards, filter.zones()),
            Filter::Either(_) if is_only_zones(filter) => lying_in(cards, filter.zones()),
            Filter::Either([a, b]) => {
                tail(format!("that is {} or {}", self.cards(a).complement(), self.cards(b).complement()))
            }
            Filter::Both(parts) => parts.iter().for_each(|part| self.narrow(cards, part)),
            Filter::Type(types) => {
                cards.adjectives.retain(|adjective| adjective != "non-ice");
                cards.kind = Some(type_names(types));
            }
            Filter::Has(subtypes) => {
                cards.subtype_is_noun = NOUN_SUBTYPES.contains(subtypes);
                cards.kinds.push(subtype_names(subtypes, "or"));
            }
            Filter::Scorable => tail("that can be scored".into()),
            Filter::FactionOf(side) => tail(format!("of the {side}'s faction")),
            Filter::Resolving => tail("resolving a subroutine".into()),
            Filter::Named => tail("with that name".into()),
            Filter::Those => tail("among those cards".into()),
            Filter::Not(Filter::Those) => tail("other than those cards".into()),
            Filter::LastEncountered => cards.pronoun = Some("the last ice that was encountered".into()),
            Filter::HasTrashAbility => tail("with an ability that is paid for by trashing it".into()),
            Filter::Spare => tail(format!("that {} does not need for its requirement", self.this)),
            Filter::CanReplace(others) => {
                tail(format!("that can take the place of {}", self.cards(others).one("in")))
            }
            Filter::ReplaceableBy(card) => tail(format!("whose place {} can take", self.which(card))),
            Filter::Unique => cards.adjectives.push("unique".into()),
            Filter::Marked(flags) => marked(cards, flags, true),
            Filter::Rezzed => cards.adjectives.push("rezzed".into()),
            Filter::Advanceable => tail("that can be advanced".into()),
            Filter::Rezzable(_) => cards.adjectives.push("unrezzed".into()),
            Filter::Allows(What::Forfeited, _) => {
                (cards.kind, cards.piles) = (Some("agenda".into()), Vec::new())
            }
            // It goes without saying that what is forbidden is not done.
            Filter::Allows(..) => {}
            Filter::Is(card) => cards.pronoun = Some(self.which(card).into()),
            Filter::CopyOf(card) => cards.kind = Some(format!("copy of {}", self.which(card))),
            Filter::HostedOn(card) => tail(format!("hosted on {}", self.which(card))),
            Filter::At(site) if cards.adjectives.iter().any(|adjective| adjective == "non-ice") => {
                cards.adjectives.retain(|adjective| adjective != "non-ice");
                tail(format!("in the root of {}", self.site(&site)))
            }
            Filter::At(site) => {
                tail(format!("{} {}", if cards.ice { "protecting" } else { "in" }, self.site(&site)))
            }
            Filter::Outermost => {
                cards.ice = true;
                cards.adjectives.push("outermost".into());
            }
            Filter::Chosen => tail(format!("that fits the choice made for {}", self.this)),
            Filter::Where(cond) => {
                let statement = self.about("it").cond(cond);
                tail(match (statement.strip_prefix("its "), statement.strip_prefix("there is ")) {
                    (Some(rest), _) => format!("whose {rest}"),
                    (_, Some(rest)) => format!("with {rest}"),
                    _ if statement.starts_with("it holds ") && !statement.contains(" it ") => {
                        statement.replacen("it holds", "holding", 1)
                    }
                    _ => format!("such that {statement}"),
                })
            }
            Filter::Not(&Filter::Is(_)) => cards.adjectives.insert(0, "other".into()),
            Filter::Not(&Filter::In(zone)) if !zone.is_on_table() => {
                tail(format!("outside {}", zone_name(zone)))
            }
            Filter::Not(&Filter::Rezzed) => cards.adjectives.push("unrezzed".into()),
            Filter::Not(&Filter::Marked(flags)) => marked(cards, flags, false),
            Filter::Not(&Filter::Type(types)) => cards.adjectives.push(format!("non-{}", type_names(types))),
            Filter::Not(&Filter::Has(subtypes)) => {
                cards.adjectives.push(format!("non-{}", subtype_names(subtypes, "or")))
            }
            Filter::Not(Filter::Where(cond)) if has_a_picked_copy(cond) => {
                tail("(no two with the same name)".into())
            }
            Filter::Not(other) => tail(format!("that is not {}", self.cards(other).complement())),
        }
    }
}

fn conjuncts(filter: &Filter) -> Vec<&Filter> {
    match filter {
        Filter::Both(parts) => parts.iter().flat_map(conjuncts).collect(),
        _ => vec![filter],
    }
}

fn has_a_picked_copy(cond: &Cond) -> bool {
    let Cond::AtLeast(&[Amount::Count(others), Amount::Fixed(1)]) = *cond else { return false };
    [Filter::Marked(Flags::PICKED), Filter::CopyOf(Which::It)]
        .iter()
        .all(|it| conjuncts(others).contains(&it))
}

/// Whose cards they must be, going by where they lie.
pub fn owner(filter: &Filter) -> Option<Side> {
    let owns = |&side: &Side| {
        let table = if side == Side::Corp { Zone::Root | Zone::Ice } else { Zone::Rig.into() };
        let own = table | Zone::hand(side) | Zone::deck(side) | Zone::discard(side);
        filter.zones().iter().all(|zone| own.has(zone))
    };
    Side::BOTH.into_iter().find(owns)
}

fn is_only_zones(filter: &Filter) -> bool {
    match filter {
        Filter::Either(parts) => parts.iter().all(is_only_zones),
        _ => matches!(filter, Filter::In(_) | Filter::AsIfInGrip),
    }
}

fn lying_in(cards: &mut Cards, zones: Zones) {
    let within = |zone: Zone| zones.has(zone);
    match (within(Zone::Root), within(Zone::Ice), within(Zone::Rig)) {
        (false, false, false) => {}
        (false, true, false) => cards.ice = true,
        (true, false, false) => cards.adjectives.push("non-ice".into()),
        (corp, _, runner) => {
            cards.adjectives.push("installed".into());
            cards.owner = (corp != runner).then_some(if corp { "Corp" } else { "Runner" });
        }
    }
    // Stored cards are told by their host, or count as part of the grip.
    let piles =
        Zone::ALL.into_iter().filter(|&zone| within(zone) && !zone.is_installed() && zone != Zone::Stored);
    cards.piles.extend(piles.map(zone_name));
}

fn marked(cards: &mut Cards, flags: Flags, set: bool) {
    let not = if set { "" } else { "not " };
    match flags {
        Flags::FACEUP => cards.adjectives.push(if set { "faceup" } else { "facedown" }.into()),
        Flags::SHOWN_TO_CORP | Flags::SHOWN_TO_RUNNER => {
            cards.piles.clear();
            cards.adjectives.push(format!("{not}looked-at"));
        }
        Flags::THIS_TURN => cards.tails.push(format!("{not}installed this turn")),
        Flags::DISCARDED => cards.tails.push(format!("that was {not}just discarded")),
        Flags::USED => cards.tails.push(format!("{not}used this turn")),
        Flags::USED_THIS_BREACH => cards.tails.push(format!("{not}used during this breach")),
        Flags::ACCESSED => cards.tails.push(format!("{not}accessed during this run")),
        _ => cards.adjectives.push(format!("{not}{}", flag_names(flags.iter_names(), "or"))),
    }
}

fn flag_names<T>(names: impl Iterator<Item = (&'static str, T)>, last_word: &str) -> String {
    let word =
        |name: &str| if name.len() <= 2 { name.to_owned() } else { name.to_lowercase().replace('_', " ") };
    list(names.map(|(name, _)| word(name)), last_word)
}

pub fn subtype_names(subtypes: Subtypes, last_word: &str) -> String {
    flag_names(subtypes.iter_names(), last_word)
}

pub fn type_name(types: Types) -> String {
    flag_names(types.iter_names(), "or")
}

fn type_names(types: Types) -> String {
    let noun = |kind| match kind {
        Types::ICE | Types::HARDWARE => format!("piece of {}", type_name(kind)),
        _ => type_name(kind),
    };
    list(types.iter().map(noun), "or")
}
