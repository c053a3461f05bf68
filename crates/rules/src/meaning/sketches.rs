//! The outlines of words that take more than a line to give.

use super::Outline::*;
use super::{Facet, Outline, Part, Selection};
use crate::vocab::*;
use crate::{Counter, Servers, Side, What, Zone};

/// No card has an additional cost of more clicks than this to play.
const MOST_EXTRA_CLICKS: u64 = 2;

impl Outline {
    pub(crate) fn each(effects: &[Effect]) -> Outline {
        All(effects.iter().map(|effect| effect.outline()).collect())
    }

    pub(crate) fn maybe(effect: Option<Effect>) -> Outline {
        Outline::each(effect.as_slice())
    }

    pub(crate) fn optional(chooser: Side, way: Outline) -> Outline {
        Choice(chooser, 1, vec![Outline::NOTHING, way])
    }

    pub(crate) fn modes(choose: &Choose) -> Outline {
        let way = |mode: &Mode| match mode.only_if {
            Cond::Always => mode.effect.outline(),
            // Where the condition fails the mode is not there to take, so it is no way to do nothing.
            cond => If(cond, Box::new([mode.effect.outline(), mode.effect.outline()])),
        };
        Choice(choose.chooser, choose.picks, choose.modes.iter().map(way).collect())
    }

    pub(crate) fn offer(offer: &Offer) -> Outline {
        let paying = |cost: &Cost| All(vec![cost.outline(offer.payer), Outline::maybe(offer.paid)]);
        let ways = [Outline::maybe(offer.unpaid)].into_iter().chain(offer.costs.iter().map(paying)).collect();
        match offer.obliged {
            true => All(vec![Reads(Part::pool(offer.payer)), All(ways)]),
            false => Choice(offer.payer, 1, ways),
        }
    }

    fn chosen(chooser: Side, cards: Filter, optional: bool, most: Amount, each: Outline) -> Outline {
        For(Box::new(Selection { cards, chooser: Some(chooser), optional, most, each }))
    }

    pub(crate) fn unchosen(cards: Filter, most: Amount, each: Effect) -> Outline {
        For(Box::new(Selection { cards, chooser: None, optional: false, most, each: each.outline() }))
    }

    pub(crate) fn pick(pick: &Pick) -> Outline {
        let optional = pick.least.fixed() == Some(0);
        let mut each = pick.each.outline();
        let mut cards = pick.from;
        // To pick at will a card that can be paid for is to choose to pay.
        if let (true, Op::Rez(Some(_), then), Filter::Both([rest, Filter::Rezzable(_)])) =
            (optional, *pick.each, cards)
        {
            each = All(vec![
                Outline::rez(None, then),
                Inspects(Which::It, Facet::Title),
                All(Part::facing(rest.zones() & (Zone::Root | Zone::Ice)).iter().map(Reads).collect()),
                Pays(pick.chooser, ANY_NUMBER),
            ]);
            cards = *rest;
        }
        let picking = Outline::chosen(pick.chooser, cards, optional, pick.most, each);
        // What follows may turn on how many there were.
        let after = pick.after.map(|after| match after.outline() {
            idle if idle.only_handles_it() => idle,
            after => All(vec![Counts(pick.from), Noting(pick.most, after.into())]),
        });
        All([picking, pick.least.outline()].into_iter().chain(after).collect())
    }

    pub(crate) fn resource(resource: Resource, gained: bool, amount: Amount) -> Outline {
        let part = match resource {
            Resource::Credits(side) => Part::pool(side),
            Resource::Clicks(side) | Resource::NextClicks(side) => Part::clicks(side),
            Resource::Tags => Part::Tags,
            Resource::BadPublicity => Part::BadPublicity,
        };
        let change = if gained { Adds(part, amount) } else { Takes(part, amount) };
        let heard = resource.change(gained).map(|(what, side)| Causes(what, side, None));
        All([change].into_iter().chain(heard).collect())
    }

    pub(crate) fn draws(side: Side, cards: Amount) -> Outline {
        let [deck, hand] = [Zone::deck(side), Zone::hand(side)].map(Part::zone);
        All(vec![
            Digs(side, cards),
            Takes(deck, cards),
            Adds(hand, cards),
            Causes(What::Drawn, Some(side), None),
        ])
    }

    pub(crate) fn damage(by: Side, harm: Harm, amount: Amount) -> Outline {
        All(vec![Hurts(harm, amount), Causes(What::Damage, Some(by), None)])
    }

    pub(crate) fn psi(differ: Effect, same: Option<Effect>) -> Outline {
        let bids = Side::BOTH.map(|side| Pays(side, 2.into()));
        All(bids
            .into_iter()
            .chain([Causes(What::BidsRevealed, None, None), differ.outline()])
            .chain(same.map(|same| same.outline()))
            .collect())
    }

    pub(crate) fn removes(card: Which, counter: Counter, count: Amount) -> Outline {
        All(vec![Removes(card, counter, count), Causes(What::CountersRemoved, None, Some(card))])
    }

    pub(crate) fn moves(what: What, by: Option<Side>, card: Which, place: Place) -> Outline {
        let zones = Side::BOTH.into_iter().map(|owner| place.zone(owner)).collect();
        let on_top = (place == Place::DeckTop).then_some(OnTop(card));
        All([Moves(card, zones), Causes(what, by, Some(card))].into_iter().chain(on_top).collect())
    }

    pub(crate) fn becomes_condition() -> Outline {
        let changes = [Part::Subtypes, Part::Subroutines].map(Alters);
        All(vec![
            Moves(Which::This, Zone::Condition.into()),
            Applies(Filter::Is(Which::It), All(changes.into()).into()),
        ])
    }

    fn paying_for_it(side: Side, price: Price, optional: bool) -> Outline {
        match price {
            Price::Free => Outline::NOTHING,
            _ if optional => Pays(side, ANY_NUMBER),
            _ => All(vec![Pays(side, ANY_NUMBER), Obliges(side)]),
        }
    }

    pub(crate) fn install(install: &Install) -> Outline {
        let Install { side, from, price, optional, .. } = *install;
        let kept = if let Price::TotalLess(discount) = price { discount } else { 0 };
        let table = if side == Side::Runner { Zone::Rig.into() } else { Zone::Root | Zone::Ice };
        let steps = [
            Moves(Which::It, table),
            Outline::paying_for_it(side, price, optional),
            Causes(What::Installed, Some(side), Some(Which::It)),
        ];
        let afterwards = (install.then.map(|then| Noting(kept.into(), then.outline().into())).into_iter())
            .chain(install.when_installed.map(|ability| Creates(ability, None)))
            .map(|inner| Arrived(table, inner.into()));
        let sites = if let Spot::Within(sites) = install.spot { &sites[..] } else { &[] };
        let each = All(steps.into_iter().chain(afterwards).chain(sites.iter().map(Site::outline)).collect());
        All(vec![Outline::chosen(side, from, optional, 1.into(), each), Outline::maybe(install.otherwise)])
    }

    pub(crate) fn play(play: &Play) -> Outline {
        let Play { side, from, price, optional, .. } = *play;
        let extra = if price == Price::Free { MOST_EXTRA_CLICKS } else { 0 };
        let each = All(vec![
            Moves(Which::It, Zone::Playing.into()),
            Outline::paying_for_it(side, price, optional),
            // It is as good as the clicks that playing the card would have taken.
            Adds(Part::clicks(side), (1 + extra).into()),
            Takes(Part::clicks(side), MOST_EXTRA_CLICKS.into()),
            Causes(What::Played, Some(side), Some(Which::It)),
        ]);
        Outline::chosen(side, from, optional, 1.into(), each)
    }

    pub(crate) fn rez(discount: Option<Amount>, then: Option<Effect>) -> Outline {
        let paying =
            discount.map(|less| All(vec![less.outline(), Pays(Side::Corp, ANY_NUMBER), Obliges(Side::Corp)]));
        let steps =
            [Turns(Which::It), Causes(What::Rezzed, Some(Side::Corp), Some(Which::It)), Outline::maybe(then)];
        All(steps.into_iter().chain(paying).collect())
    }

    pub(crate) fn run(site: Site, riders: &[Ability]) -> Outline {
        let start = [Runs(site), Causes(What::RunBegins, Some(Side::Runner), None)];
        All(start
            .into_iter()
            .chain(riders.iter().map(|&rider| Creates(rider, Some(Until::RunEnds))))
            .collect())
    }

    pub(crate) fn accesses(servers: Servers, cards: Amount) -> Outline {
        let parts = [(Servers::HQ, Part::HqAccesses), (Servers::RD, Part::RdAccesses)];
        All(parts
            .into_iter()
            .filter(|entry| servers.contains(entry.0))
            .map(|entry| Adds(entry.1, cards))
            .collect())
    }

    /// It matters whether such things happen, in a way that no other term says.
    pub(crate) fn minds(on: Pattern) -> Outline {
        Waits(on, Reads(Part::Lingering).into())
    }

    /// The tally is worded as the card's own, but it is any card's.
    pub(crate) fn past_of(tally: Tally, most: u16) -> Outline {
        let any = Pattern { of: None, ..tally.pattern };
        All(vec![Recalls(tally, most), Outline::minds(any), Reads(Part::OthersHistory)])
    }

    pub(crate) fn sets_aside(deck: Side, wanted: Filter, cards: Amount) -> Outline {
        let most = if wanted == Filter::Any { cards } else { ANY_NUMBER };
        let each = Moves(Which::It, Zone::SetAside.into());
        let taking = Selection { cards: in_deck(deck), chooser: None, optional: false, most, each };
        All(vec![Digs(deck, most), For(Box::new(taking)), Counts(set_aside(deck) & wanted), cards.outline()])
    }

    pub(crate) fn repositions() -> Outline {
        let changes = [Part::Position, Part::Attacked, Part::Encounter].map(Alters);
        All(changes.into_iter().chain([Causes(What::EncounterEnds, None, Some(Which::CurrentIce))]).collect())
    }

    pub(crate) fn subroutine(added: Effect) -> Outline {
        let gains =
            All(vec![Alters(Part::Subroutines), Alters(Part::Encounter), Gives(added.outline().into())]);
        Applies(Filter::Is(Which::CurrentIce), gains.into())
    }
}
