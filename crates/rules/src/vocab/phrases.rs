//! Short ways to write effects, so that a definition reads like its card.

use super::*;
use crate::{Counter, How, Servers, What, Zone};
use Which::{It, This};

impl From<Op> for Effect {
    fn from(op: Op) -> Effect {
        Word::new(op)
    }
}

impl From<Pick> for Effect {
    fn from(pick: Pick) -> Effect {
        Op::Pick(pick).into()
    }
}

impl From<Install> for Effect {
    fn from(install: Install) -> Effect {
        Op::Install(install).into()
    }
}

impl From<Play> for Effect {
    fn from(play: Play) -> Effect {
        Op::Play(play).into()
    }
}

/// Sentences, each an instruction of its own, with a checkpoint after each.
#[macro_export]
macro_rules! instructions {
    ($($effect:expr),* $(,)?) => {
        $crate::vocab::Effect::from($crate::vocab::Op::Instructions(
            ::std::vec::Vec::leak(::std::vec![$($crate::vocab::Effect::from($effect)),*]),
        ))
    };
}

/// The parts of one sentence, with no checkpoint between them.
#[macro_export]
macro_rules! at_once {
    ($($effect:expr),* $(,)?) => {
        $crate::vocab::Effect::from($crate::vocab::Op::AtOnce(
            ::std::vec::Vec::leak(::std::vec![$($crate::vocab::Effect::from($effect)),*]),
        ))
    };
}

pub fn nothing() -> Effect {
    Op::Instructions(&[]).into()
}

/// Ends the instruction in hand, where the next one needs its `It` or its `N`.
pub fn next(effect: impl Into<Effect>) -> Effect {
    instructions![nothing(), effect.into()]
}

pub fn this_way(what: What, first: impl Into<Effect>, then: impl Into<Effect>) -> Effect {
    Op::ThisWay(what, first.into(), then.into()).into()
}

pub fn only_if(cond: Cond, then: impl Into<Effect>) -> Effect {
    Op::If(cond, then.into(), None).into()
}

pub fn if_else(cond: Cond, then: impl Into<Effect>, otherwise: impl Into<Effect>) -> Effect {
    Op::If(cond, then.into(), Some(otherwise.into())).into()
}

pub fn noting(amount: impl Into<Amount>, then: impl Into<Effect>) -> Effect {
    Op::With(amount.into(), then.into()).into()
}

pub fn repeat(times: impl Into<Amount>, effect: impl Into<Effect>) -> Effect {
    Op::Repeat(times.into(), effect.into()).into()
}

pub fn may(chooser: Side, effect: impl Into<Effect>) -> Effect {
    Op::May(chooser, effect.into()).into()
}

impl Effect {
    pub fn mode_if(self, only_if: Cond) -> Mode {
        Mode { only_if, effect: self }
    }

    pub fn mode(self) -> Mode {
        self.mode_if(Cond::Always)
    }
}

pub fn choose_modes(chooser: Side, picks: u8, modes: &[Mode]) -> Effect {
    Op::Choose(Choose { chooser, modes: modes.to_vec().leak(), picks, secret: false }).into()
}

pub fn choose(chooser: Side, effects: &[Effect]) -> Effect {
    choose_modes(chooser, 1, &effects.iter().map(|effect| effect.mode()).collect::<Vec<_>>())
}

pub fn choose_number(chooser: Side, most: impl Into<Amount>, then: Effect) -> Effect {
    Op::Number(chooser, most.into(), then).into()
}

fn offer(payer: Side, costs: &[Cost]) -> Offer {
    Offer { payer, costs: costs.to_vec().leak(), obliged: false, paid: None, unpaid: None }
}

pub fn unless(payer: Side, costs: &[Cost], unpaid: Effect) -> Effect {
    Op::Offer(Offer { unpaid: Some(unpaid), ..offer(payer, costs) }).into()
}

pub fn may_pay(payer: Side, cost: Cost, paid: impl Into<Effect>) -> Effect {
    Op::Offer(Offer { paid: Some(paid.into()), ..offer(payer, &[cost]) }).into()
}

pub fn must_pay(payer: Side, cost: Cost, unpaid: Effect) -> Effect {
    Op::Offer(Offer { obliged: true, unpaid: Some(unpaid), ..offer(payer, &[cost]) }).into()
}

/// Picks exactly one card.
pub fn pick(chooser: Side, from: Filter, each: impl Into<Effect>) -> Pick {
    Pick { chooser, from, least: 1.into(), most: 1.into(), each: each.into(), after: None }
}

impl Pick {
    pub fn exactly(self, cards: impl Into<Amount>) -> Pick {
        let cards = cards.into();
        Pick { least: cards, most: cards, ..self }
    }

    pub fn up_to(self, cards: impl Into<Amount>) -> Pick {
        Pick { least: 0.into(), most: cards.into(), ..self }
    }

    pub fn optional(self) -> Pick {
        self.up_to(1)
    }

    pub fn after(self, effect: Effect) -> Pick {
        Pick { after: Some(effect), ..self }
    }
}

pub fn each(filter: Filter, effect: Effect) -> Effect {
    Op::Each(filter, effect).into()
}

pub fn gain(side: Side, credits: impl Into<Amount>) -> Effect {
    Op::Gain(Resource::Credits(side), credits.into()).into()
}

pub fn lose(side: Side, credits: impl Into<Amount>) -> Effect {
    Op::Lose(Resource::Credits(side), credits.into()).into()
}

pub fn gain_clicks(side: Side, clicks: u64) -> Effect {
    Op::Gain(Resource::Clicks(side), clicks.into()).into()
}

pub fn lose_click(side: Side) -> Effect {
    Op::Lose(Resource::Clicks(side), 1.into()).into()
}

pub fn tag(tags: impl Into<Amount>) -> Effect {
    Op::Gain(Resource::Tags, tags.into()).into()
}

pub fn remove_tags(tags: impl Into<Amount>) -> Effect {
    Op::Lose(Resource::Tags, tags.into()).into()
}

pub fn bad_publicity(count: impl Into<Amount>) -> Effect {
    Op::Gain(Resource::BadPublicity, count.into()).into()
}

pub fn draw(side: Side, cards: impl Into<Amount>) -> Effect {
    Op::Draw(side, cards.into()).into()
}

pub fn damage(harm: Harm, amount: impl Into<Amount>) -> Effect {
    Op::Damage(Side::Corp, harm, amount.into()).into()
}

pub fn suffer(harm: Harm, amount: u64) -> Effect {
    Op::Damage(Side::Runner, harm, amount.into()).into()
}

pub fn prevent(amount: impl Into<Amount>) -> Effect {
    Op::Prevent(amount.into()).into()
}

/// For an interrupt: this happens in place of what was imminent.
pub fn instead(effect: impl Into<Effect>) -> Effect {
    at_once![prevent(ANY_NUMBER), effect.into()]
}

pub fn place(counter: Counter, count: impl Into<Amount>) -> Effect {
    Op::Place(This, counter, count.into()).into()
}

pub fn place_on_it(counter: Counter, count: impl Into<Amount>) -> Effect {
    Op::Place(It, counter, count.into()).into()
}

pub fn remove(counter: Counter, count: impl Into<Amount>) -> Effect {
    Op::Remove(This, counter, count.into()).into()
}

/// Moves up to this many hosted credits to the pool.
pub fn take(side: Side, credits: impl Into<Amount>) -> Effect {
    let held = hosted(Counter::Credit).capped_at(credits);
    noting(held, at_once![gain(side, Amount::N), remove(Counter::Credit, Amount::N)])
}

pub fn when_empty(counter: Counter, effect: Effect) -> Ability {
    when(on(What::CountersRemoved).how(How::of_counter(counter)).given(hosted(counter).at_most(0)), effect)
        .own()
}

pub fn put(place: Place) -> Effect {
    Op::Put(It, place).into()
}

pub fn trash_this() -> Effect {
    Op::Trash(This, None).into()
}

pub fn trash_it() -> Effect {
    Op::Trash(It, None).into()
}

pub fn trash_by(side: Side, card: Which) -> Effect {
    Op::Trash(card, Some(side)).into()
}

pub fn reveal_and_trash(side: Side, card: Which) -> Effect {
    Op::RevealAndTrash(card, side).into()
}

/// The player picks a card and trashes it.
pub fn trash_one(side: Side, from: Filter) -> Pick {
    pick(side, from, trash_by(side, It))
}

pub fn forfeit(side: Side) -> Effect {
    pick(side, Filter::In(Zone::score(side)) & Filter::Allows(What::Forfeited, side), Op::Forfeit(It)).into()
}

pub fn reveal_it() -> Effect {
    Op::Reveal(It).into()
}

pub fn shuffle(side: Side) -> Effect {
    Op::Shuffle(side).into()
}

/// Puts the picked cards into the deck, and shuffles it even if there were none.
pub fn shuffle_in(side: Side, from: Filter) -> Pick {
    pick(side, from, put(Place::DeckBottom)).after(shuffle(side))
}

/// The shuffle comes before the found card is used (rule_shuffle_deck_after_search). The search is an
/// instruction of its own (rule_search_instruction).
pub fn search(side: Side, wanted: Filter, found: impl Into<Effect>) -> Effect {
    let none_found = only_if(Amount::N.at_most(0), shuffle(side));
    let find =
        pick(side, in_deck(side) & wanted, instructions![shuffle(side), found.into()]).after(none_found);
    // rule_search_multiple_cards, rule_fail_to_find
    at_once![Op::Browse(side), if matches!(wanted, Filter::Any) { find } else { find.optional() }]
}

pub fn look(side: Side, cards: impl Into<Amount>, then: impl Into<Effect>) -> Effect {
    Op::Look(side, side, cards.into(), then.into()).into()
}

/// Puts the looked-at cards back one by one, so that the last is on top.
pub fn arrange(side: Side) -> Effect {
    repeat(count(looked_at(side)), pick(side, looked_at(side), put(Place::DeckTop)))
}

pub fn install(side: Side, from: Filter) -> Install {
    Install {
        side,
        from,
        price: FULL_PRICE,
        spot: Spot::Anywhere,
        optional: false,
        then: None,
        otherwise: None,
        when_installed: None,
    }
}

pub fn may_install(side: Side, from: Filter) -> Install {
    Install { optional: true, ..install(side, from) }
}

impl Install {
    pub fn at(self, price: Price) -> Install {
        Install { price, ..self }
    }

    pub fn into_spot(self, spot: Spot) -> Install {
        Install { spot, ..self }
    }

    pub fn within(self, ice: Site, root: Site) -> Install {
        self.into_spot(Spot::Within(keep([ice, root])))
    }

    pub fn then(self, effect: impl Into<Effect>) -> Install {
        Install { then: Some(effect.into()), ..self }
    }

    pub fn when_installed(self, effect: Effect) -> Install {
        Install { when_installed: Some(when(What::Installed, effect)), ..self }
    }

    pub fn otherwise(self, effect: Effect) -> Install {
        Install { otherwise: Some(effect), ..self }
    }
}

pub fn rez_free() -> Effect {
    Op::Rez(None, None).into()
}

pub fn play(side: Side, from: Filter) -> Play {
    Play { side, from, price: FULL_PRICE, optional: false, then_remove: false }
}

pub fn run(site: impl Into<Site>, riders: &[Ability]) -> Effect {
    Op::Run(site.into(), riders.to_vec().leak()).into()
}

pub fn run_again(riders: &[Ability]) -> Effect {
    Op::RunAgain(riders.to_vec().leak()).into()
}

pub fn pay_for_subroutine(cost: Cost) -> Effect {
    Op::PayForSubroutine(keep(cost)).into()
}

/// Swaps a card of HQ with one that is installed in such a server.
pub fn swap_from_hq(site: Site) -> Effect {
    let there = installed(Side::Corp) & at(site);
    let swap = pick(Side::Corp, there & Filter::ReplaceableBy(It), Op::Swap(It, Which::Other));
    Op::SwapInto(site, pick(Side::Corp, in_hand(Side::Corp) & Filter::CanReplace(keep(there)), swap).into())
        .into()
}

pub fn end_run() -> Effect {
    Op::EndRun.into()
}

pub fn extra_accesses(servers: Servers, cards: impl Into<Amount>) -> Effect {
    Op::ExtraAccesses(servers, cards.into()).into()
}

pub fn for_the_run(ability: Ability) -> Effect {
    Op::Linger(ability, Until::RunEnds).into()
}

pub fn for_the_turn(ability: Ability) -> Effect {
    Op::Linger(ability, Until::TurnEnds).into()
}

/// rule_if_successful_lingering_effect, rule_if_successful_ability_optional
pub fn when_it_would_breach(effect: Effect) -> Effect {
    for_the_run(would(What::Breached, effect).once())
}
