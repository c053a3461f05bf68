//! Descriptions of cards.

use super::*;
use crate::frame::Frame;
use crate::meaning::{Facet, Outline, Outline::*, Part};
use crate::{CardDef, Counter, Flags, Happening, Subtypes, Types, What, Zone, Zones};
use std::ops::{BitAnd, BitOr, Not};

words! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Filter;
    pub(crate) fn test(state: &State, id: CardId, ctx: Ctx) -> Option<bool>;

    Any => true, touches All(vec![]);
    In(zone: Zone) => state.card(id).zone == zone, touches All(vec![]);
    Owner(side: Side) => state.card(id).owner() == side, touches All(vec![]);
    /// Has any of these types.
    Type(types: Types) => face(state, id)?.is(types), touches All(vec![]);
    /// Has any of these subtypes, printed or gained.
    Has(subtypes: Subtypes) => face(state, id).map(|_| state.subtypes(id))?.intersects(subtypes),
        touches All(vec![Examines(Facet::Subtypes(subtypes)), Reads(Part::Subtypes)]);
    Unique => face(state, id)?.unique, touches Examines(Facet::Unique);
    Marked(flags: Flags) => state.card(id).is(flags), touches Marks(flags);
    Rezzed => state.is_rezzed(id), touches Marks(Flags::FACEUP);
    Advanceable => state.card(id).in_server() && face(state, id).map(|def| def.is(Types::AGENDA) || def.advanceable && !state.is_blank(id))?,
        touches All(vec![Examines(Facet::Advanceable), Reads(Part::Abilities)]);
    /// The Corp could pay to rez it, with this discount.
    Rezzable(discount: u64) =>
        state.card(id).in_server() && !state.card(id).is_faceup() && face(state, id).map(|_| state.can_rez(id, discount))?,
        touches All(vec![Examines(Facet::Title), Marks(Flags::FACEUP), Affords(Side::Corp)]);
    /// An installed agenda that the Corp could score.
    Scorable => state.card(id).zone == Zone::Root && face(state, id)?.is(Types::AGENDA) && state.can_score(id),
        touches All(vec![Examines(Facet::Title), Reads(Part::Advancement), Reads(Part::Requirement), Reads(Part::Rules), Affords(Side::Corp)]);
    /// Of the faction of that player's identity.
    FactionOf(side: Side) => {
        let faction = face(state, id)?.faction;
        state.identity(side).is_some_and(|identity| state.def(identity).faction == faction)
    }, touches Examines(Facet::Title);
    /// One of its subroutines is resolving.
    Resolving =>
        state.frames.iter().any(|frame| matches!(*frame, Frame::Resolving { card, .. } if card == id)),
        touches All(vec![Reads(Part::Encounter), Outline::minds(on(What::SubroutineResolves))]);
    /// Nothing forbids that player to do this to it.
    Allows(what: What, side: Side) => !state.forbids(&Happening::new(what, side).of(id).from(state.card(id).zone)),
        touches Reads(Part::Rules);
    /// Stored on a card that lets it be played or installed as if from the grip.
    AsIfInGrip => state.card(id).zone == Zone::Stored && state.def(state.card(id).host).stores_as_grip
        && !state.is_blank(state.card(id).host),
        touches Reads(Part::Abilities);
    Is(card: Which) => state.which(card, ctx) == Some(id), touches Names(card);
    CopyOf(card: Which) =>
        face(state, id).map(|_| state.which(card, ctx))?.is_some_and(|card| state.card(card).face == state.card(id).face),
        touches All(vec![Examines(Facet::Title), Inspects(card, Facet::Title)]);
    HostedOn(card: Which) => state.which(card, ctx).is_some_and(|card| card == state.card(id).host),
        touches All(vec![Names(card), Reads(Part::Places)]);
    At(site: Site) => state.server_of(id).is_some_and(|server| site.admits(state, server, ctx)),
        touches All(vec![Reads(Part::Places), site.outline()]);
    /// The outermost piece of ice of its server.
    Outermost => state.card(id).zone == Zone::Ice && state.ice(state.card(id).server).last() == Some(&id),
        touches All(vec![Reads(Part::Places), Reads(Part::Ice)]);
    /// It is, lies in, or has whatever the source remembers.
    Chosen => state.fits_choice(id, ctx.this)?,
        touches All(vec![Names(Which::This), Examines(Facet::Title), Reads(Part::Choices), Reads(Part::Places), Reads(Part::Subtypes)]);
    /// It has the title that was named.
    Named => face(state, id).map(|_| ctx.title() == Some(state.card(id).face))?, touches Examines(Facet::Title);
    /// One of the cards that the ability keeps track of, or that met its "one or more" condition.
    Those => state.is_member(ctx.this, id), touches Reads(Part::Group);
    /// The last ice that was encountered in the run, or in the run that has just ended.
    LastEncountered => state.is_member(CardId::NONE, id), touches All(vec![Reads(Part::LastIce), Reads(Part::Run)]);
    HasTrashAbility => face(state, id)?.has_trash_ability(), touches Examines(Facet::Title);
    /// Without it, the source would still meet its advancement requirement (rule_cost_restrictions).
    Spare => !state.is_active(id) || state.can_spare(id, ctx.this),
        touches All(vec![Marks(Flags::FACEUP), Reads(Part::Requirement), CountsCounters(Which::This, Counter::Advancement)]);
    /// It could lie where one of these installed cards does (rule_swap_only_to_valid_location).
    CanReplace(cards: &'static Filter) => face(state, id)
        .map(|_| state.candidates(cards).any(|old| state.matches(old, cards, ctx) && state.can_replace(id, old)))?,
        touches All(vec![Examines(Facet::Title), Counts(*cards), Reads(Part::Roots), Reads(Part::Places)]);
    /// That card could lie where this installed one does.
    ReplaceableBy(card: Which) => state.which(card, ctx).is_some_and(|new| state.can_replace(new, id)),
        touches All(vec![Inspects(card, Facet::Title), Reads(Part::Roots), Reads(Part::Places)]);
    /// The condition holds with this card as `It`.
    Where(cond: &'static Cond) => (!state.card(id).is_unknown() || cond.reads_only_counters())
        .then(|| state.holds(cond, ctx.about(id)))?,
        touches Where(*cond);
    Not(filter: &'static Filter) => !filter.test(state, id, ctx)?, touches filter.outline();
    Both(pair: &'static [Filter; 2]) => test_either(pair, state, id, ctx, false),
        touches All(pair.iter().map(Filter::outline).collect());
    Either(pair: &'static [Filter; 2]) => test_either(pair, state, id, ctx, true),
        touches All(pair.iter().map(Filter::outline).collect());
}

/// A test is `None` if the answer depends on the face of a `?`.
fn face(state: &State, id: CardId) -> Option<&'static CardDef> {
    (!state.card(id).is_unknown()).then(|| state.def(id))
}

/// `decisive` if either filter gives it, whatever the other does.
fn test_either([a, b]: &[Filter; 2], state: &State, id: CardId, ctx: Ctx, decisive: bool) -> Option<bool> {
    let first = a.test(state, id, ctx);
    if first == Some(decisive) {
        return first;
    }
    let second = b.test(state, id, ctx);
    if second == Some(decisive) { second } else { first.and(second) }
}

impl State {
    pub fn matches(&self, id: CardId, filter: &Filter, ctx: Ctx) -> bool {
        filter.test(self, id, ctx) == Some(true)
    }

    /// The cards in the zones where the filter can match.
    pub(crate) fn candidates(&self, filter: &Filter) -> impl Iterator<Item = CardId> + '_ {
        filter.zones().iter().flat_map(|zone| self.zone(zone)).copied()
    }

    pub(crate) fn count(&self, filter: &Filter, ctx: Ctx) -> u64 {
        let found = self.candidates(filter).filter(|&id| self.matches(id, filter, ctx));
        found.fold(0, |total, id| total.saturating_add(self.copies(id)))
    }
}

impl Filter {
    /// The zones outside which nothing matches.
    pub fn zones(&self) -> Zones {
        match self {
            Filter::In(zone) => (*zone).into(),
            Filter::Rezzed | Filter::Advanceable | Filter::Rezzable(_) => Zone::Root | Zone::Ice,
            Filter::Outermost | Filter::LastEncountered => Zone::Ice.into(),
            Filter::Scorable => Zone::Root.into(),
            Filter::AsIfInGrip => Zone::Stored.into(),
            Filter::HostedOn(_) => Zone::Stored | Zone::Rig,
            Filter::Both([a, b]) => a.zones() & b.zones(),
            Filter::Either([a, b]) => a.zones() | b.zones(),
            _ => Zones::ALL,
        }
    }

    /// The types outside which nothing matches but a blank.
    pub fn types(&self) -> Types {
        match self {
            Filter::Type(types) => *types,
            Filter::Not(Filter::Type(types)) => !*types,
            Filter::Both([a, b]) => a.types() & b.types(),
            Filter::Either([a, b]) => a.types() | b.types(),
            _ => Types::all(),
        }
    }

    /// Whether `part` is true of one of the filters that must all match for this to.
    pub fn demands(&self, part: &impl Fn(&Filter) -> bool) -> bool {
        match self {
            Filter::Both(pair) => pair.iter().any(|filter| filter.demands(part)),
            _ => part(self),
        }
    }
}

pub fn at(site: impl Into<Site>) -> Filter {
    Filter::At(site.into())
}

pub fn in_hand(side: Side) -> Filter {
    Filter::In(Zone::hand(side))
}

pub fn in_deck(side: Side) -> Filter {
    Filter::In(Zone::deck(side))
}

pub fn in_discard(side: Side) -> Filter {
    Filter::In(Zone::discard(side))
}

/// What the Runner can play or install "from the grip".
pub fn at_hand() -> Filter {
    Filter::In(Zone::Grip) | Filter::AsIfInGrip
}

pub fn installed(side: Side) -> Filter {
    match side {
        Side::Corp => Filter::In(Zone::Root) | Filter::In(Zone::Ice),
        Side::Runner => Filter::In(Zone::Rig),
    }
}

pub fn installed_ice() -> Filter {
    Filter::In(Zone::Ice)
}

pub fn in_rig(types: Types) -> Filter {
    Filter::In(Zone::Rig) & Filter::Type(types)
}

/// The cards of a deck that its owner is looking at.
pub fn looked_at(side: Side) -> Filter {
    in_deck(side) & Filter::Marked(Flags::shown_to(side))
}

/// Not those that are being drawn.
pub fn set_aside(side: Side) -> Filter {
    Filter::In(Zone::SetAside) & Filter::Marked(Flags::FACEUP) & Filter::Owner(side)
}

pub fn such_that(cond: Cond) -> Filter {
    Filter::Where(keep(cond))
}

impl BitAnd for Filter {
    type Output = Filter;
    fn bitand(self, other: Filter) -> Filter {
        Filter::Both(keep([self, other]))
    }
}

impl BitOr for Filter {
    type Output = Filter;
    fn bitor(self, other: Filter) -> Filter {
        Filter::Either(keep([self, other]))
    }
}

impl Not for Filter {
    type Output = Filter;
    fn not(self) -> Filter {
        Filter::Not(keep(self))
    }
}
