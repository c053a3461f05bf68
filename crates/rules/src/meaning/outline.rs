//! What a word can do, in a few general terms. An outline may say more than the word does, never less.

use super::{Cards, Part, Scene};
use crate::vocab::*;
use crate::{Chosen, Counter, Flags, Side, Subtypes, What, Zones};

/// Something printed on a card, beyond its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Facet {
    Subtypes(Subtypes),
    Cost,
    Points,
    Unique,
    Advanceable,
    /// Anything at all.
    Title,
}

/// Up to `most` cards, each in turn `It`.
#[derive(Clone, Debug)]
pub struct Selection {
    pub cards: Filter,
    pub chooser: Option<Side>,
    /// The chooser may take none.
    pub optional: bool,
    pub most: Amount,
    pub each: Outline,
}

#[derive(Clone, Debug)]
pub enum Outline {
    /// An undeclared word.
    Anything,

    All(Vec<Outline>),
    /// That player takes so many of these ways.
    Choice(Side, u8, Vec<Outline>),
    If(Cond, Box<[Outline; 2]>),
    Times(Amount, Box<Outline>),
    /// With at most this as `N`.
    Noting(Amount, Box<Outline>),
    /// The first, then the second with how much of this it caused as `N`.
    ThisWay(What, Box<[Outline; 2]>),
    For(Box<Selection>),
    /// With `It` now in one of these zones.
    Arrived(Zones, Box<Outline>),
    /// A trace of this base strength, and what its success does.
    Trace(u64, Box<Outline>),
    /// A conditional ability, with the subject as `It`.
    Waits(Pattern, Box<Outline>),
    /// A ban, a cost or a way to pay, with the subject as `It`.
    Governs(Pattern, Box<Outline>),
    /// A static ability, with each card that it applies to as `It`.
    Applies(Filter, Box<Outline>),
    /// With no duration, it lasts only while it is given, or while an instruction resolves.
    Creates(Ability, Option<Until>),
    /// `It` gains this ability, or a subroutine that does this.
    Gives(Box<Outline>),

    /// Depends on it in any way.
    Reads(Part),
    /// Depends on it, but more only gives its owner more to choose from.
    Offers(Part),
    Counts(Filter),
    CountsCounters(Which, Counter),
    Recalls(Tally, u16),
    Names(Which),
    Inspects(Which, Facet),
    Tests(Which, Filter),
    /// Tests the card through which a thing happens.
    TestsSource(Filter),
    // These four are about the card that a filter is testing.
    Examines(Facet),
    Marks(Flags),
    Affords(Side),
    Where(Cond),

    Adds(Part, Amount),
    Takes(Part, Amount),
    Alters(Part),
    Pays(Side, Amount),
    /// That player must pay for `It` if they can.
    Obliges(Side),
    Hurts(Harm, Amount),
    /// Reaches so many cards down from the top of that deck.
    Digs(Side, Amount),
    Places(Which, Counter, Amount),
    Removes(Which, Counter, Amount),
    /// To one of these zones that its owner has.
    Moves(Which, Zones),
    /// Beside a move to a deck: it goes on top.
    OnTop(Which),
    /// Changes an installed card's server or host.
    Shifts(Which),
    /// Turns a card faceup or facedown.
    Turns(Which),
    Swaps(Which, Which),
    Rearranges,
    /// `None` stands for `It`.
    Remembers(Option<Chosen>),
    Runs(Site),
    /// By that player, or else by the source's owner.
    EndsRun(Option<Side>),
    /// The Corp scores a card that it could as well score in a window.
    Scores(Which),
    /// The source's owner wins the game.
    Wins,
    /// The source's play ability resolves once more.
    Again,
    /// By whom and to which card, where that is known.
    Causes(What, Option<Side>, Option<Which>),
}

impl Outline {
    pub const NOTHING: Outline = Outline::All(Vec::new());

    /// Visits it and all that it holds, however deep.
    pub fn walk(&self, scene: &Scene, visit: &mut dyn FnMut(&Outline, &Scene)) {
        use Outline::*;
        visit(self, scene);
        let mut into = |inner: &Outline, scene: &Scene| inner.walk(scene, visit);
        match self {
            All(parts) | Choice(_, _, parts) => parts.iter().for_each(|part| into(part, scene)),
            If(cond, branches) => {
                into(&cond.outline(), scene);
                into(&branches[0], &scene.supposing(cond));
                into(&branches[1], scene);
            }
            Times(amount, inner) | Noting(amount, inner) => {
                into(&amount.outline(), scene);
                into(inner, scene);
            }
            ThisWay(_, pair) => {
                into(&pair[0], scene);
                into(&pair[1], &scene.about(Cards::ANY));
            }
            For(selection) => {
                let cards = scene.matching(&selection.cards);
                into(&selection.cards.outline(), &scene.testing(cards));
                into(&selection.most.outline(), scene);
                into(&selection.each, &scene.about(cards));
            }
            Arrived(zones, inner) => into(inner, &scene.arrived(*zones)),
            Trace(_, inner) => into(inner, scene),
            Waits(pattern, inner) | Governs(pattern, inner) => {
                let scene = scene.about(scene.subjects(pattern));
                into(&pattern.outline(), &scene);
                into(inner, &scene);
            }
            Applies(filter, inner) => {
                let cards = scene.applied_to(filter);
                into(&filter.outline(), &scene.testing(cards));
                into(inner, &scene.about(cards));
            }
            Creates(ability, _) => into(&ability.outline(scene.owner), &scene.lingering()),
            Gives(inner) => into(inner, &scene.given()),
            Counts(filter) => into(&filter.outline(), &scene.testing(scene.matching(filter))),
            Recalls(tally, _) => {
                let scene = scene.lingering();
                let scene = scene.about(scene.subjects(&tally.pattern));
                into(&tally.pattern.outline(), &scene);
                into(&tally.worth.outline(), &scene);
            }
            Tests(card, filter) => into(&filter.outline(), &scene.testing(scene.cards(*card))),
            TestsSource(filter) => into(&filter.outline(), &scene.testing(Cards::ON_TABLE)),
            Where(cond) => into(&cond.outline(), &scene.about(scene.tested)),
            Runs(site) => into(&site.outline(), scene),
            Adds(_, amount)
            | Takes(_, amount)
            | Pays(_, amount)
            | Hurts(_, amount)
            | Digs(_, amount)
            | Places(_, _, amount)
            | Removes(_, _, amount) => into(&amount.outline(), scene),
            Anything | Reads(_) | Offers(_) | CountsCounters(..) | Names(_) | OnTop(_) | Inspects(..)
            | Examines(_) | Marks(_) | Affords(_) | Obliges(_) | Alters(_) | Moves(..) | Shifts(_)
            | Turns(_) | Swaps(..) | Rearranges | Remembers(_) | EndsRun(_) | Scores(_) | Wins | Again
            | Causes(..) => {}
        }
    }

    pub fn any(&self, scene: &Scene, wanted: impl Fn(&Outline, &Scene) -> bool) -> bool {
        let mut found = false;
        self.walk(scene, &mut |inner, scene| found = found || wanted(inner, scene));
        found
    }

    /// Whether it can come out differently for two copies of a card.
    pub(crate) fn mentions_source(&self) -> bool {
        use Outline::*;
        self.any(&Scene::VAGUE, |inner, _| match inner {
            Names(card) | Inspects(card, _) | Tests(card, _) | CountsCounters(card, _) => {
                matches!(card, Which::This | Which::Host | Which::Chosen)
            }
            _ => false,
        })
    }

    /// Whether it may refer to that card. A card that it chooses for itself can be taken for that one.
    pub(crate) fn names(&self, wanted: Which) -> bool {
        use Outline::*;
        self.any(&Scene::VAGUE, |inner, _| match *inner {
            Names(card)
            | Inspects(card, _)
            | Tests(card, _)
            | CountsCounters(card, _)
            | Places(card, ..)
            | Removes(card, ..)
            | Moves(card, _)
            | Shifts(card)
            | Turns(card)
            | Scores(card)
            | Causes(_, _, Some(card)) => card == wanted || card == Which::Other,
            Swaps(..) | Remembers(None) | Anything => true,
            _ => false,
        })
    }

    /// Whether it moves `It`, as opposed to a card that it goes on to choose.
    pub(super) fn moves_it(&self) -> bool {
        use Outline::*;
        match self {
            All(parts) | Choice(_, _, parts) => parts.iter().any(Outline::moves_it),
            If(_, pair) => pair.iter().any(Outline::moves_it),
            Noting(_, inner) => inner.moves_it(),
            _ => matches!(self, Moves(Which::It, _)),
        }
    }

    /// Whether that player can see to it that nothing at all comes of it.
    pub fn can_be_declined_by(&self, side: Side) -> bool {
        use Outline::*;
        match self {
            All(parts) => parts.iter().all(|part| part.can_be_declined_by(side)),
            Choice(chooser, 1, ways) if *chooser == side => {
                ways.iter().any(|way| way.can_be_declined_by(side))
            }
            For(selection) => selection.optional && selection.chooser == Some(side),
            If(_, pair) => pair.iter().all(|branch| branch.can_be_declined_by(side)),
            Noting(_, inner) => inner.can_be_declined_by(side),
            _ => false,
        }
    }

    /// Whether it does nothing but take `It` somewhere, or show it.
    pub fn only_handles_it(&self) -> bool {
        use Outline::*;
        match self {
            All(parts) | Choice(_, _, parts) => parts.iter().all(Outline::only_handles_it),
            Moves(Which::It, _) | Causes(_, _, Some(Which::It)) | Pays(..) | Obliges(_) => true,
            Alters(part) => matches!(part, Part::RdOrder | Part::StackOrder),
            _ => false,
        }
    }
}
