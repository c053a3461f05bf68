//! What abilities do. A checkpoint falls between the instructions of [`Op::Instructions`], and
//! wherever the rules put one (rule_instruction_pause); no other word makes one.

use super::*;
use crate::engine::Engine;
use crate::frame::Frame;
use crate::meaning::{Outline, Outline::*, Part};
use crate::{Counter, Flags, Happening, Server, Servers, Types, What, Zone};

pub type Effect = Word<Op>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    Credits(Side),
    Clicks(Side),
    /// Allotted clicks for that player's next turn.
    NextClicks(Side),
    Tags,
    BadPublicity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Harm {
    Net,
    Meat,
    Core,
}

/// Where a card is put, on its owner's side unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Hand,
    DeckTop,
    DeckBottom,
    /// Only by being trashed or discarded.
    Discard,
    Removed,
    ScoreArea(Side),
    /// Hosted on the source, not installed.
    StoredFaceup,
    StoredFacedown,
}

impl Place {
    pub fn zone(self, owner: Side) -> Zone {
        match self {
            Place::Hand => Zone::hand(owner),
            Place::DeckTop | Place::DeckBottom => Zone::deck(owner),
            Place::Discard => Zone::discard(owner),
            Place::Removed => Zone::Removed,
            Place::ScoreArea(side) => Zone::score(side),
            Place::StoredFaceup | Place::StoredFacedown => Zone::Stored,
        }
    }
}

/// How long a lingering effect lasts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Until {
    EncounterEnds,
    RunEnds,
    TurnEnds,
    NextTurnBegins(Side),
    NextTurnEnds(Side),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Anywhere,
    RemoteRoot,
    /// Directly inward from the source.
    Inward,
    /// Protecting a server of the first kind, or in the root of one of the second.
    Within(&'static [Site; 2]),
    /// Hosted on the source.
    OnSource,
}

/// How often one ability can be used, apart from the card's first "once per turn".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    EachTurn,
    EachRun,
    EachBreach,
}

impl Limit {
    pub(crate) fn flag(self) -> Flags {
        match self {
            Limit::EachTurn => Flags::SECOND_USED,
            Limit::EachRun => Flags::USED_THIS_RUN,
            Limit::EachBreach => Flags::USED_THIS_BREACH,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Price {
    Less(u64),
    /// A discount on installing and rezzing, which the Corp divides (rule_install_and_rez_reducing_total).
    TotalLess(u64),
    /// Ignoring all costs.
    Free,
}

impl Price {
    /// `None` if all costs are ignored.
    pub(crate) fn discount(self) -> Option<u64> {
        match self {
            Price::Less(discount) | Price::TotalLess(discount) => Some(discount),
            Price::Free => None,
        }
    }
}

/// The discount for "ignoring credit costs", which covers additional ones too.
pub const ALL_CREDITS: u64 = u64::MAX;
pub const FULL_PRICE: Price = Price::Less(0);

#[derive(Clone, Copy, Debug)]
pub struct Install {
    pub side: Side,
    pub from: Filter,
    pub price: Price,
    pub spot: Spot,
    pub optional: bool,
    /// With the card as `It`, and as `N` the part of a total discount that was kept for rezzing.
    pub then: Option<Effect>,
    pub otherwise: Option<Effect>,
    /// A conditional ability that waits for this installation, and so joins its reaction window.
    pub when_installed: Option<Ability>,
}

#[derive(Clone, Copy, Debug)]
pub struct Play {
    pub side: Side,
    pub from: Filter,
    pub price: Price,
    pub optional: bool,
    pub then_remove: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Pick {
    pub chooser: Side,
    pub from: Filter,
    /// Fewer only if there are no more.
    pub least: Amount,
    pub most: Amount,
    /// For each card, as `It`.
    pub each: Effect,
    /// With how many were picked as `N`.
    pub after: Option<Effect>,
}

#[derive(Clone, Copy, Debug)]
pub struct Mode {
    pub only_if: Cond,
    pub effect: Effect,
}

/// Resolves `picks` different modes, one after the other (rule_choice_instruction).
#[derive(Clone, Copy, Debug)]
pub struct Choose {
    pub chooser: Side,
    pub modes: &'static [Mode],
    pub picks: u8,
    pub secret: bool,
}

/// A nested cost: the payer may pay any one of these (rule_nested_cost_instruction).
#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub payer: Side,
    pub costs: &'static [Cost],
    /// "Must pay, if able".
    pub obliged: bool,
    pub paid: Option<Effect>,
    pub unpaid: Option<Effect>,
}

words! {
    #[derive(Clone, Copy, Debug)]
    pub enum Op;
    // Gives who must decide, if the word offers a choice; `engine::offers` lists and takes the moves.
    pub(crate) fn resolve(engine: &mut Engine, effect: Effect, ctx: Ctx) -> Option<Side>;

    /// Separate instructions, with a checkpoint after each (rule_instructions_in_ability_text).
    Instructions(list: &'static [Effect]) => engine.instructions(list, ctx), touches Outline::each(list);
    /// The parts of one instruction, in the order written (rule_instruction_atomic).
    AtOnce(parts: &'static [Effect]) => engine.at_once(parts, ctx), touches Outline::each(parts);
    /// An "if" in an instruction, which is read as that resolves (rule_condition_requirements_part_of_effect).
    If(cond: Cond, then: Effect, otherwise: Option<Effect>) =>
        engine.push_effect(if engine.holds(&cond, ctx) { Some(then) } else { otherwise }, ctx),
        touches If(cond, Box::new([then.outline(), Outline::maybe(otherwise)]));
    /// Notes an amount as `N`.
    With(amount: Amount, then: Effect) => engine.push(Frame::Do(then, ctx.noting(engine.amount(amount, ctx)))),
        touches Noting(amount, then.outline().into());
    Repeat(times: Amount, each: Effect) => engine.push(Frame::Repeat { effect: each, ctx, left: engine.amount(times, ctx) }),
        touches Times(times, each.outline().into());
    /// Resolves `first`. Then `then` has as `N` the amount of such happenings that it caused, and as
    /// `It` the last one's subject.
    ThisWay(what: What, first: Effect, then: Effect) => engine.this_way(what, first, then, ctx),
        touches ThisWay(what, Box::new([first.outline(), then.outline()]));
    /// Makes a lingering effect.
    Linger(ability: Ability, until: Until) => engine.linger(ability, ctx, until), touches Creates(ability, Some(until));

    May(chooser: Side, then: Effect) => chooser, touches Outline::optional(chooser, then.outline());
    Choose(choose: Choose) => engine.push(Frame::Modes { effect, ctx, taken: 0 }), touches Outline::modes(&choose);
    Offer(offer: Offer) => offer.payer, touches Outline::offer(&offer);
    /// Chooses `N`, from 0 up.
    Number(chooser: Side, most: Amount, then: Effect) => chooser, touches Noting(most, then.outline().into());
    Pick(pick: Pick) => engine.push(Frame::Picking { effect, ctx, picked: 0 }), touches Outline::pick(&pick);
    /// For each matching card, as `It`, all at once.
    Each(cards: Filter, each: Effect) => engine.each_matching(&cards, each, ctx),
        touches Outline::unchosen(cards, ANY_NUMBER, each);
    /// With a random card of that hand as `It`.
    Random(hand: Side, then: Effect) => engine.with_random_card(hand, then, ctx),
        touches Outline::unchosen(in_hand(hand), 1.into(), then);
    /// With so many random cards of that hand as [`Filter::Those`]. Any that it reveals stay so until it ends.
    Sample(hand: Side, cards: u64, then: Effect) => engine.sample(hand, cards, then, ctx),
        touches All(vec![Counts(in_hand(hand)), Alters(Part::Group), then.outline()]);
    /// The card becomes one of [`Filter::Those`].
    Track(card: Which) => engine.track(engine.which(card, ctx)?, ctx), touches All(vec![Names(card), Alters(Part::Group)]);
    /// That player names a card for [`Filter::Named`]. Only titles of these types can matter.
    Name(chooser: Side, types: Types, then: Effect) => chooser, touches then.outline();
    /// With the attacked server as [`Site::Noted`].
    NoteServer(then: Effect) => engine.push(Frame::Do(then, ctx.noting_server(engine.run?.server))),
        touches All(vec![Site::Attacked.outline(), then.outline()]);
    /// Resolves the source's play ability once more.
    Again => engine.push(Frame::Next(engine.def(ctx.this).play?, Ctx::of(ctx.this))), touches Again;
    /// That player takes an action that they have not taken this turn, for a click less.
    DifferentAction(side: Side) => engine.is_before_action(side).then_some(side),
        touches All(vec![Adds(Part::clicks(side), 1.into()), Outline::same_actions(side)]);
    /// With the top card of that deck as `It`, unseen.
    Top(deck: Side, then: Effect) => engine.with_top_card(deck, then, Frame::Do(effect, ctx), ctx),
        touches All(vec![Digs(deck, 1.into()), Outline::unchosen(in_deck(deck), 1.into(), then)]);
    /// The source remembers `It`.
    RememberIt => engine.choose_to_remember(ctx.this, Chosen::Card(ctx.it.get()?)), touches Remembers(None);
    Remember(chosen: Chosen) => engine.choose_to_remember(ctx.this, chosen), touches Remembers(Some(chosen));

    /// Lessens the imminent happening. With nothing left of it, it does not happen (sec_prevent_avoid).
    Prevent(amount: Amount) => engine.amend(Shift::Down(amount), ctx), touches Takes(Part::Imminent, amount);
    Increase(amount: Amount) => engine.amend(Shift::Up(amount), ctx), touches Adds(Part::Imminent, amount);

    /// This comes right after the imminent happening, with no checkpoint between them.
    Alongside(also: Effect) => engine.add_to_imminent(also, ctx), touches also.outline();
    /// This resolves in place of the imminent subroutine (rule_replace_subroutine_resolution).
    ReplaceSubroutine(other: Effect) => engine.replace_subroutine(other),
        touches All(vec![Outline::subroutine(other), Outline::minds(on(What::RunStopped))]);
    Gain(resource: Resource, amount: Amount) => engine.change(resource, true, engine.amount(amount, ctx), ctx),
        touches Outline::resource(resource, true, amount);
    Lose(resource: Resource, amount: Amount) => engine.change(resource, false, engine.amount(amount, ctx), ctx),
        touches Outline::resource(resource, false, amount);
    Draw(side: Side, cards: Amount) =>
        engine.propose(Happening::new(What::Drawn, side).amount(engine.amount(cards, ctx)).through(ctx)),
        touches Outline::draws(side, cards);
    /// The Corp does it, or the Runner suffers it (rule_suffer_or_take_damage).
    Damage(by: Side, harm: Harm, amount: Amount) => engine.propose_damage(by, harm, engine.amount(amount, ctx), ctx),
        touches Outline::damage(by, harm, amount);
    Trace(base: u64, success: Effect) => engine.begin_trace(base, success, ctx),
        touches Trace(base, success.outline().into());
    /// Each player bids up to 2 in secret; one effect is for bids that differ, the other for equal ones.
    Psi(differ: Effect, same: Option<Effect>) =>
        engine.push(Frame::Psi { outcomes: (differ, same), ctx, first_bid: None }),
        touches Outline::psi(differ, same);
    /// rule_mark_identification
    IdentifyMark => engine.identify_mark(), touches Alters(Part::Choices);
    /// The source remembers a server that its owner chooses.
    ChooseServer => engine.card(ctx.this).owner(),
        touches All(Server::CENTRALS.into_iter().chain([Server::SOME_REMOTE])
            .map(|server| Remembers(Some(Chosen::Server(server))))
            .chain([Offers(Part::Servers)])
            .collect());
    /// As a cost: the source's ability is spent for that long.
    UseUp(limit: Limit) => engine.use_up(ctx.this, limit),
        touches All(vec![Marks(limit.flag()), Alters(Part::Flags), Reads(Part::Run)]);
    /// The Corp scores it if it can, paying any additional costs.
    Score(agenda: Which) => engine.score(engine.which(agenda, ctx).filter(|&card| engine.can_score(card))?),
        touches Scores(agenda);
    /// The Runner steals the card that they are accessing, ignoring all costs.
    Steal(agenda: Which) => engine.steal_at_once(engine.which(agenda, ctx)?),
        touches Outline::moves(What::Stolen, Some(Side::Runner), agenda, Place::ScoreArea(Side::Runner));
    /// The rules' own: the Corp gives up a remote server that is over the limit.
    GiveUpRemote => Side::Corp;
    /// The source's owner wins the game.
    Win => engine.win(engine.card(ctx.this).owner()), touches Wins;
    /// Sets cards aside faceup from the top of a deck, until so many of them match.
    SetAside(deck: Side, wanted: Filter, cards: Amount) =>
        engine.set_aside(deck, &wanted, cards, ctx, Frame::Do(effect, ctx)),
        touches Outline::sets_aside(deck, wanted, cards);

    Place(card: Which, counter: Counter, count: Amount) =>
        engine.place_counters(engine.which(card, ctx)?, counter, engine.amount(count, ctx)),
        touches Places(card, counter, count);
    Remove(card: Which, counter: Counter, count: Amount) =>
        engine.remove_counters(engine.which(card, ctx)?, counter, engine.amount(count, ctx)),
        touches Outline::removes(card, counter, count);
    Purge => engine.purge(engine.card(ctx.this).owner()),
        touches All(vec![Takes(Part::Virus, ANY_NUMBER), Causes(What::Purged, None, None)]);
    Flip => engine.flip(ctx.this), touches All(vec![Alters(Part::Flags), Causes(What::Flipped, None, Some(Which::This))]);

    Put(card: Which, place: Place) => engine.put(engine.which(card, ctx)?, place, ctx),
        touches Outline::moves(What::Moved, None, card, place);
    /// By the source's owner if no one is given.
    Trash(card: Which, by: Option<Side>) => engine.trash_by_ability(card, by, false, ctx),
        touches Outline::moves(What::Trashed, by, card, Place::Discard);
    RevealAndTrash(card: Which, by: Side) => engine.trash_by_ability(card, Some(by), true, ctx),
        touches All(vec![
            Outline::moves(What::Trashed, Some(by), card, Place::Discard),
            Causes(What::Revealed, Some(by), Some(card)),
        ]);
    Forfeit(card: Which) => engine.forfeit(engine.which(card, ctx)?, ctx),
        touches Outline::moves(What::Forfeited, None, card, Place::Removed);
    /// Hosts the source on `It` as a condition counter.
    BecomeCondition => engine.become_condition(ctx.this, ctx.it), touches Outline::becomes_condition();
    /// Hosts one installed card on another.
    Host(guest: Which, host: Which) => engine.host(engine.which(guest, ctx)?, engine.which(host, ctx)?),
        touches All(vec![Shifts(guest), Names(host)]);
    /// Hosts the installed source on `It`.
    HostOnIt => engine.host(ctx.this, ctx.it), touches Shifts(Which::This);
    Reveal(card: Which) => engine.reveal(engine.which(card, ctx)?, engine.card(ctx.this).owner(), Frame::Do(effect, ctx), ctx),
        touches Causes(What::Revealed, None, Some(card));
    RevealBy(card: Which, by: Side) => engine.reveal(engine.which(card, ctx)?, by, Frame::Do(effect, ctx), ctx),
        touches Causes(What::Revealed, Some(by), Some(card));
    /// Shows a player the top cards of a deck for as long as the next instruction resolves.
    Look(viewer: Side, deck: Side, cards: Amount, next: Effect) =>
        engine.look(viewer, deck, engine.amount(cards, ctx), Frame::Next(next, ctx), Frame::Do(effect, ctx)),
        touches All(vec![Digs(deck, cards), next.outline()]);
    /// Reveals a hand for as long as the next instruction resolves.
    RevealHand(side: Side, next: Effect) =>
        engine.reveal_hand(side, Frame::Next(next, ctx), Frame::Do(effect, ctx), ctx),
        touches All(vec![
            Offers(Part::zone(Zone::hand(side))),
            Causes(What::Revealed, None, None),
            next.outline(),
        ]);
    /// A player sees what their deck holds, as for a search.
    Browse(side: Side) => engine.browse(side, Frame::Do(effect, ctx)),
        touches All(vec![Digs(side, ANY_NUMBER), Alters(Part::order(side))]);
    Shuffle(side: Side) => engine.shuffle(side), touches Alters(Part::order(side));

    Install(install: Install) => engine.ask_if_able(install.side, install.optional, effect, ctx),
        touches Outline::install(&install);
    Play(play: Play) => engine.ask_if_able(play.side, play.optional, effect, ctx), touches Outline::play(&play);
    /// Rezzes `It` if the Corp can pay, with this discount; `None` ignores all costs.
    Rez(discount: Option<Amount>, then: Option<Effect>) => engine.rez_by_ability(discount, then, ctx, Frame::Do(effect, ctx)),
        touches Outline::rez(discount, then);
    Derez(card: Which) => engine.derez(engine.which(card, ctx)?, ctx),
        touches All(vec![Turns(card), Causes(What::Derezzed, None, Some(card))]);
    TurnFaceup(card: Which) => engine.turn_faceup(engine.which(card, ctx)?, Frame::Do(effect, ctx)),
        touches All(vec![Turns(card), Causes(What::TurnedFaceup, None, None)]);
    /// For a card in Archives, or one that is hosted and not installed.
    TurnFacedown(card: Which) => engine.turn_facedown(engine.which(card, ctx)?), touches Turns(card);
    /// Picks that swap a card into such a server. What fits a root turns on its `?` cards, so they are dealt first.
    SwapInto(site: Site, picks: Effect) => engine.swap_into(&site, picks, ctx, Frame::Do(effect, ctx)),
        touches All(vec![site.outline(), picks.outline()]);
    /// The first is installed ice, or is in a root while the other is in a pile.
    Swap(ice: Which, other: Which) => engine.swap(engine.which(ice, ctx)?, engine.which(other, ctx)?),
        touches Swaps(ice, other);
    /// Moves installed ice to the outermost position of the attacked server.
    MoveIceOutermost(ice: Which) => engine.move_ice_outermost(engine.which(ice, ctx)?, engine.run()?.server),
        touches All(vec![Shifts(ice), Rearranges, Site::Attacked.outline(), Outline::repositions()]);
    RearrangeIce => engine.card(ctx.this).owner(), touches Rearranges;
    /// Moves an upgrade to the root of that card's server, or of one that the Corp chooses.
    Relocate(upgrade: Which, beside: Option<Which>) => engine.relocate_step(upgrade, beside, ctx, Frame::Do(effect, ctx)),
        touches All(vec![
            Shifts(upgrade),
            Offers(Part::Servers),
            Causes(What::Relocated, None, Some(upgrade)),
        ]);

    /// The riders last for the run.
    Run(site: Site, riders: &'static [Ability]) => engine.run().is_none().then_some(Side::Runner),
        touches Outline::run(site, riders);
    /// Runs the server of the run that has just ended, ignoring additional costs.
    RunAgain(riders: &'static [Ability]) => engine.run_again(effect, ctx), touches Outline::run(Site::Attacked, riders);
    EndRun => engine.stop_run(engine.card(ctx.this).owner(), ctx), touches EndsRun(None);
    /// The Runner ends the run.
    JackOut => engine.stop_run(Side::Runner, ctx), touches EndsRun(Some(Side::Runner));
    Bypass => engine.bypass(ctx),
        touches All(vec![Alters(Part::Encounter), Causes(What::Bypassed, Some(Side::Runner), Some(Which::CurrentIce))]);
    MoveToOutermost(server: Server) => engine.move_to_outermost(server), touches Outline::repositions();
    /// The same for that card's server.
    MoveToOutermostOf(card: Which) => engine.move_to_outermost(engine.server_of(engine.which(card, ctx)?)?),
        touches All(vec![Site::Of(card).outline(), Outline::repositions()]);
    ChangeAttackedServer(server: Server) => engine.run.as_mut()?.server = server, touches Alters(Part::Attacked);
    /// More cards in the breach that is beginning, or else in this run's, if it is of such a server.
    ExtraAccesses(servers: Servers, cards: Amount) => engine.add_accesses(servers, engine.amount(cards, ctx)),
        touches Outline::accesses(servers, cards);
    /// A forced encounter (rule_forced_encounter).
    Encounter(ice: Which) => engine.force_encounter(engine.which(ice, ctx)?),
        touches Causes(What::Encountered, Some(Side::Runner), Some(ice));
    Breach(server: Server) => engine.breach_by_ability(server, ctx),
        touches Causes(What::Breached, Some(Side::Runner), None);
    Access(card: Which) => engine.access_by_ability(engine.which(card, ctx)?),
        touches Causes(What::Accessed, Some(Side::Runner), Some(card));
    /// The encountered ice gains this subroutine first, for the encounter.
    AddSubroutine(added: Effect) => engine.add_subroutine(added), touches Outline::subroutine(added);
    /// The Corp resolves one subroutine of `It`.
    ResolveSubroutine => engine.card(ctx.it).is_faceup().then_some(Side::Corp),
        touches Causes(What::SubroutineResolves, Some(Side::Corp), Some(Which::It));
    /// The Corp may choose one subroutine of `It`, and then pay this to resolve it.
    PayForSubroutine(cost: &'static Cost) => engine.is_rezzed(ctx.it).then_some(Side::Corp),
        touches Outline::optional(Side::Corp, All(vec![cost.outline(Side::Corp), Op::ResolveSubroutine.outline()]));
}
