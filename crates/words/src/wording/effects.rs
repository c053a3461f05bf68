//! Instructions, word by word. [`super::idioms`] has the first say.

use super::english::{counted, counter_noun, harm_noun, list, plural, zone_name};
use super::filters::{owner, subtype_names, type_name};
use super::idioms::shuffled_into;
use super::joints::{enclosed, is_nothing, one_after_another};
use super::patterns::{BASE_STRENGTH, measure};
use super::voice::{Noted, Noun, TRIGGERING, Voice};
use netmate_rules::vocab::*;
use netmate_rules::{Chosen, Side, Zone};

impl Voice {
    pub fn effect(&self, effect: Effect) -> String {
        self.idiom(effect).unwrap_or_else(|| self.literally(effect))
    }

    fn literally(&self, effect: Effect) -> String {
        let card = |which| self.which(which);
        let (hand, deck) = (|side| zone_name(Zone::hand(side)), |side| zone_name(Zone::deck(side)));
        match *effect {
            Op::Instructions(parts) => self.instructions(parts),
            Op::AtOnce(parts) => self.at_once(parts),
            Op::If(cond, then, None) => format!("if {}, {}", self.cond(&cond), self.effect(then)),
            Op::If(cond, then, otherwise) => {
                format!(
                    "if {}, {}{}",
                    self.cond(&cond),
                    enclosed(self.effect(then)),
                    self.rider("; otherwise ", otherwise)
                )
            }
            Op::With(amount, then) if amount.fixed().is_some() || self.count_of(amount).is_some() => {
                self.noting(Noted::Amount(self.known(amount))).effect(then)
            }
            Op::With(amount, then) => {
                format!("with X as {}, {}", self.number(amount), self.noting(Noted::Chosen).effect(then))
            }
            Op::Repeat(times, each) => format!(
                "{} ({})",
                self.effect(each),
                self.quantity(times, "time").replacen("1 time ", "once ", 1)
            ),
            Op::ThisWay(_, first, then) if is_nothing(first) => self.effect(then),
            Op::ThisWay(what, first, then) => {
                let noun = measure(what).unwrap_or(Noun::new("time", "that it happens"));
                let voice = self.about(format!("the card {}", noun.tail)).noting(Noted::Count(noun));
                voice.followed(self.effect(first), Some(then))
            }
            Op::Linger(ability, until) if self.it == TRIGGERING && ability.reaction().is_none() => {
                self.lingering(ability, until)
            }
            Op::Linger(ability, until) => self.about("that card").lingering(ability, until),

            Op::May(side, then) => self.may(side, &self.to(Some(side)).effect(then)),
            Op::Choose(choose) => self.choice(choose),
            Op::Offer(offer) => self.offer(offer),
            Op::Number(chooser, most, then) => {
                let limits = match most {
                    Amount::Least(limits) => limits.to_vec(),
                    _ => vec![most],
                };
                let limits =
                    list(limits.into_iter().map(|limit| format!("at most {}", self.number(limit))), "and");
                let choose = self.by(chooser, format!("choose a number X ({limits})"));
                self.noting(Noted::Chosen).followed(choose, Some(then))
            }
            Op::Pick(pick) => self.pick(&pick),
            Op::Each(filter, each) => {
                self.owned_by(owner(&filter)).with_object(self.cards(&filter).each("in"), each, "for")
            }
            Op::Random(side, then) => self.owned_by(Some(side)).with_object(
                format!("a random card from {}", hand(side)),
                then,
                "take",
            ),
            Op::Top(side, then) => {
                self.owned_by(Some(side)).with_object(format!("the top card of {}", deck(side)), then, "take")
            }
            Op::Sample(side, cards, then) => one_after_another(vec![
                format!("select {} of {} at random", counted(cards, "card"), hand(side)),
                self.effect(then),
            ]),
            Op::Track(which) => format!("count {} among those cards", card(which)),
            Op::Name(side, _, then) => self.followed(self.by(side, "name a card"), Some(then)),
            Op::NoteServer(then) => format!("for the attacked server, {}", self.effect(then)),
            Op::Again => "do all this again".into(),
            Op::DifferentAction(side) => {
                self.by(side, "take an action not yet taken this turn, for 1 click less")
            }
            Op::Alongside(also) => format!("as part of that, {}", self.effect(also)),
            Op::ReplaceSubroutine(other) => format!("it reads instead: {}", self.to(None).effect(other)),
            Op::Steal(agenda) => self.by(Side::Runner, format!("steal {} at no cost", card(agenda))),
            Op::GiveUpRemote => self.by(Side::Corp, "give up a remote server, as there are too many"),
            Op::RevealBy(which, side) => self.by(side, format!("reveal {}", card(which))),
            Op::SwapInto(site, _) => {
                format!("swap a card from HQ with one that is installed at {}", self.site(&site))
            }
            Op::RunAgain(riders) => self.run("that server again, ignoring additional costs", riders),
            Op::MoveToOutermostOf(which) => {
                format!("move the Runner to the outermost position of {}", self.site(&Site::Of(which)))
            }
            Op::PayForSubroutine(cost) => self.may(
                Side::Corp,
                &format!(
                    "choose a subroutine of {}, and {} to resolve it",
                    self.it,
                    self.payment(Side::Corp, cost)
                ),
            ),
            Op::UseUp(Limit::EachBreach) => "do this once a breach".into(),
            Op::RememberIt if self.it == "it" => "it becomes the chosen card".into(),
            Op::RememberIt => format!("choose {} to remember", self.it),
            Op::Remember(chosen) => format!("name {}", choice_name(chosen)),

            Op::Prevent(ANY_NUMBER) if self.imminent.as_deref() == Some(BASE_STRENGTH) => {
                format!("make its {BASE_STRENGTH} 0")
            }
            Op::Prevent(ANY_NUMBER) => format!("prevent {}", self.interrupted()),
            Op::Prevent(amount) => match self.imminent.as_deref() {
                None | Some("") => format!("prevent {} of {}", self.number(amount), self.interrupted()),
                Some(unit) => format!("prevent {}", self.quantity(amount, unit)),
            },
            Op::Increase(amount) => match self.imminent.as_deref() {
                None | Some("") => format!("add {} to {}", self.number(amount), self.interrupted()),
                Some(unit) => format!("make that {}", self.quantity_then(amount, unit, " more")),
            },

            Op::Gain(resource, amount) => self.change(resource, amount, true),
            Op::Lose(resource, amount) => self.change(resource, amount, false),
            Op::Draw(side, cards) => self.by(side, format!("draw {}", self.quantity(cards, "card"))),
            Op::Damage(Side::Corp, harm, amount) => {
                format!("deal {}", self.quantity(amount, harm_noun(harm)))
            }
            Op::Damage(side, harm, amount) => {
                self.by(side, format!("take {}", self.quantity(amount, harm_noun(harm))))
            }
            Op::Trace(base, success) => {
                format!("start a trace of strength {base}; if it succeeds, {}", self.effect(success))
            }
            Op::Psi(differ, same) => format!(
                "both players secretly bid 0 to 2 credits and pay them; if the bids differ, {}{}",
                self.effect(differ),
                self.rider("; if they match, ", same)
            ),
            Op::IdentifyMark => {
                "if there is no mark, a random central server becomes the mark for this turn".into()
            }
            Op::ChooseServer => "choose a server to remember".into(),
            Op::UseUp(Limit::EachTurn) => "once a turn".into(),
            Op::UseUp(Limit::EachRun) => "once a run".into(),
            Op::Score(agenda) => format!("score {}", card(agenda)),
            Op::Win => "win the game".into(),
            Op::SetAside(side, Filter::Any, cards) => {
                format!("from the top of {}, set aside faceup {}", deck(side), self.quantity(cards, "card"))
            }
            Op::SetAside(side, wanted, cards) => format!(
                "set cards aside faceup from the top of {} until they include {}",
                deck(side),
                self.quantity(cards, &self.cards(&wanted).located("in").bare())
            ),
            Op::Host(guest, host) => format!("host {} on {}", card(guest), card(host)),

            Op::TurnFacedown(which) => format!("turn {} facedown", card(which)),

            Op::Place(on, counter, count) if count.fixed().is_none() && card(on).starts_with("a ") => {
                format!("choose {} and put on it {}", card(on), self.quantity(count, counter_noun(counter)))
            }
            Op::Place(on, counter, count) => format!(
                "put {}",
                self.quantity_then(count, counter_noun(counter), &format!(" on {}", card(on)))
            ),
            Op::Remove(from, counter, ANY_NUMBER) => {
                format!("remove all {} from {}", plural(counter_noun(counter)), card(from))
            }
            Op::Remove(from, counter, count) => {
                format!(
                    "remove {}",
                    self.quantity_then(count, counter_noun(counter), &format!(" from {}", card(from)))
                )
            }
            Op::Flip => format!("flip {}", self.this),
            Op::Purge => "remove all virus counters from all cards".into(),

            Op::Put(which, place) => self.put(card(which), place),
            Op::Trash(which, None) => format!("trash {}", card(which)),
            Op::Trash(which, Some(side)) => self.by(side, format!("trash {}", card(which))),
            Op::RevealAndTrash(which, side) => self.by(side, format!("reveal and trash {}", card(which))),
            Op::BecomeCondition => format!("attach {} as a condition counter to {}", self.this, self.it),
            Op::Forfeit(which) => format!("forfeit {}", card(which)),
            Op::Reveal(which) => format!("reveal {}", card(which)),
            Op::Look(viewer, owner, cards, next) => {
                let top = match cards.fixed() {
                    Some(1) => "card".into(),
                    Some(cards) => counted(cards, "card"),
                    None => format!("({}) cards", self.number(cards)),
                };
                let look = self.by(viewer, format!("look at the top {top} of {}", deck(owner)));
                if is_nothing(next) { look } else { one_after_another(vec![look, self.effect(next)]) }
            }
            Op::RevealHand(side, next) if is_nothing(next) => format!("reveal {}", hand(side)),
            Op::RevealHand(side, next) => {
                one_after_another(vec![format!("reveal {}", hand(side)), self.effect(next)])
            }
            Op::Browse(side) => self.by(side, format!("look through {}", deck(side))),
            Op::Shuffle(side) => format!("shuffle {}", deck(side)),

            Op::Install(install) => self.install(&install, 1),
            Op::Play(Play { side, from, price, optional, then_remove }) => {
                let cards = self.cards(&from);
                let kind = if side == Side::Corp { "operation" } else { "event" };
                let what = cards.pronoun.clone().unwrap_or_else(|| {
                    let noun = cards.located("from");
                    Noun { head: noun.head.replace("card", kind), ..noun }.one()
                });
                let after =
                    if then_remove { ", and remove it from the game once it has resolved" } else { "" };
                self.must_or_may(side, optional, format!("play {what}{}{after}", price_words(price)))
            }
            Op::Rez(discount, then) => {
                let price = discount.map_or(price_words(Price::Free), |less| match less {
                    Amount::Fixed(ALL_CREDITS) => price_words(Price::Less(ALL_CREDITS)),
                    _ => format!(" for {}", self.quantity_then(less, "credit", " less")),
                });
                format!("rez {}{price}{}", self.it, self.in_case("if rezzed", then))
            }
            Op::Derez(which) => format!("derez {}", card(which)),
            Op::TurnFaceup(which) => format!("turn {} faceup", card(which)),
            Op::Swap(first, second) => format!("swap {} with {}", card(first), card(second)),
            Op::MoveIceOutermost(ice) => {
                format!("move {} to the outermost position of the attacked server", card(ice))
            }
            Op::RearrangeIce => "rearrange all the ice, keeping the number of pieces on each server".into(),
            Op::HostOnIt => format!("host {} on {}", self.this, self.it),
            Op::Relocate(upgrade, beside) => {
                let server = beside.map_or("another server".into(), |other| self.possessed("server", other));
                format!("move {} to {server}", card(upgrade))
            }

            Op::Run(site, riders) => self.run(&self.site(&site), riders),
            Op::EndRun => "end the run".into(),
            Op::JackOut => self.by(Side::Runner, "jack out"),
            Op::Bypass => "bypass the encountered ice".into(),
            Op::MoveToOutermost(server) => format!("move the Runner to the outermost position of {server}"),
            Op::ChangeAttackedServer(server) => format!("switch the run to {server}"),
            Op::ExtraAccesses(_, cards) => format!("access {}", self.quantity(cards, "extra card")),
            Op::Encounter(ice) => self.by(Side::Runner, format!("encounter {}", card(ice))),
            Op::Breach(server) => self.by(Side::Runner, format!("breach {server}")),
            Op::Access(which) => format!("access {}", card(which)),
            Op::AddSubroutine(added) => {
                format!(
                    "for this encounter the ice gets a new first subroutine: {}",
                    self.to(None).effect(added)
                )
            }
            Op::ResolveSubroutine => format!("resolve a subroutine of {}", self.it),
        }
    }

    fn interrupted(&self) -> &'static str {
        if self.imminent.is_some() { "that" } else { "what is about to happen" }
    }

    fn with_object(&self, object: String, effect: Effect, lead: &str) -> String {
        match names_it_once(effect) {
            true => self.about(object).effect(effect),
            false => format!("{lead} {object}: {}", self.about("it").effect(effect)),
        }
    }

    fn change(&self, resource: Resource, amount: Amount, gain: bool) -> String {
        let (verb, of) = (if gain { "gain" } else { "lose" }, |noun| self.quantity(amount, noun));
        match resource {
            Resource::Credits(side) => self.by(side, format!("{verb} {}", of("credit"))),
            Resource::Clicks(side) => self.by(side, format!("{verb} {}", of("click"))),
            Resource::NextClicks(side) => {
                format!("the {side}'s next turn has {} {}", of("click"), if gain { "more" } else { "less" })
            }
            Resource::Tags if gain => self.by(Side::Runner, format!("take {}", of("tag"))),
            Resource::Tags if matches!(amount, Amount::Stat(Stat::Tags)) => "remove all tags".into(),
            Resource::Tags => format!("remove {}", of("tag")),
            Resource::BadPublicity if gain => self.by(Side::Corp, format!("take {}", of("bad publicity"))),
            Resource::BadPublicity => format!("remove {}", of("bad publicity")),
        }
    }

    fn put(&self, card: &str, place: Place) -> String {
        let pile =
            |zone: fn(Side) -> Zone, otherwise| self.owner.map_or(otherwise, |side| zone_name(zone(side)));
        match place {
            Place::Hand => format!("put {card} in {}", pile(Zone::hand, "the owner's hand")),
            Place::DeckTop => format!("put {card} on top of {}", pile(Zone::deck, "the owner's deck")),
            Place::DeckBottom => {
                format!("put {card} at the bottom of {}", pile(Zone::deck, "the owner's deck"))
            }
            Place::Removed if card.contains(" from ") => format!("take {card} out of the game"),
            Place::Removed => format!("remove {card} from the game"),
            Place::ScoreArea(side) => format!("put {card} in the {side}'s score area"),
            Place::StoredFaceup => format!("host {card} faceup on {}", self.this),
            Place::StoredFacedown => format!("host {card} facedown on {}", self.this),
            Place::Discard => format!("put {card} in {}", pile(Zone::discard, "the owner's discard pile")),
        }
    }

    fn choice(&self, Choose { chooser, modes, picks, secret }: Choose) -> String {
        let voice = if self.addresses(chooser) { self.clone() } else { self.to(None) };
        let mode = |(mode, letter): (&Mode, char)| match mode.only_if {
            Cond::Always => format!("({letter}) {}", enclosed(voice.effect(mode.effect))),
            cond => format!("({letter}) only if {}, {}", voice.cond(&cond), voice.effect(mode.effect)),
        };
        let choose = self.by(chooser, format!("choose {picks}{}", if secret { " in secret" } else { "" }));
        format!("{choose}: {}", modes.iter().zip('a'..).map(mode).collect::<Vec<_>>().join("; "))
    }

    /// "a program", "up to 2 cards from HQ".
    pub fn picked(&self, pick: &Pick) -> String {
        let cards = self.cards(&pick.from);
        let noun = cards.located("from");
        match (pick.least.fixed(), pick.most.fixed()) {
            (_, Some(1)) => cards.one("from"),
            (_, Some(u64::MAX)) => format!("any number of {}", noun.plural()),
            (least, Some(most)) if least == Some(most) => noun.counted(most),
            (None, Some(most)) if floor(pick.least) >= most => noun.counted(most),
            (_, Some(most)) => format!("up to {}", noun.counted(most)),
            (_, None) if pick.least == pick.most => self.quantity(pick.most, &noun.bare()),
            (_, None) => format!(
                "up to {}",
                self.quantity_then(pick.most, &noun.head, format!(" {}", noun.tail).trim_end())
            ),
        }
    }

    pub fn by_picker(&self, pick: &Pick, instruction: String) -> String {
        self.must_or_may(
            pick.chooser,
            (pick.least.fixed(), pick.most.fixed()) == (Some(0), Some(1)),
            instruction,
        )
    }

    fn pick(&self, pick: &Pick) -> String {
        let (object, voice) = (self.picked(pick), self.owned_by(owner(&pick.from)));
        let otherwise = pick.after.and_then(if_none_picked);
        let each = || {
            let text = voice.choosing().effect(pick.each);
            if otherwise.is_some() { enclosed(text) } else { text }
        };
        let instruction = match (names_it_once(pick.each), pick.most.fixed()) {
            (true, _) => voice.to(Some(pick.chooser)).about(object).effect(pick.each),
            (false, Some(1)) => format!("choose {object}: {}", each()),
            (false, _) => format!("choose {object}; for each, {}", each()),
        };
        let text = self.by_picker(pick, instruction);
        match otherwise {
            Some(_) => text + &self.rider("; if none is chosen, ", otherwise),
            None => self.noting(Noted::Count(Noun::new("card", "chosen"))).followed(text, pick.after),
        }
    }

    /// `cards` is how many alike optional installations follow one another.
    pub fn install(&self, install: &Install, cards: u64) -> String {
        let from = self.cards(&install.from);
        let what = match cards {
            1 => from.one("from"),
            _ => format!("up to {}, one at a time,", from.located("from").counted(cards)),
        };
        let spot = match install.spot {
            Spot::Anywhere => String::new(),
            Spot::RemoteRoot => " in the root of a remote server".into(),
            Spot::Within([ice, root]) if ice == root => format!(" in or protecting {}", self.site(ice)),
            Spot::Within([ice, root]) => {
                format!(" protecting {} or in the root of {}", self.site(ice), self.site(root))
            }
            Spot::OnSource => format!(" onto {}", self.this),
            Spot::Inward => format!(" just inside {}", self.this),
        };
        let deed = format!("install {what}{spot}{}", price_words(install.price));
        let after = self.choosing().noting(Noted::Count(Noun::new("credit", "left of that discount")));
        let waiting = install.when_installed.map_or(String::new(), |ability| match ability.kind {
            Kind::Triggered { effect, .. } => after.rider("; once it is installed, ", Some(effect)),
            _ => format!("; {}", after.ability(ability)),
        });
        self.must_or_may(install.side, install.optional, deed.trim_end_matches(',').into())
            + &waiting
            + &after.in_case("if installed", install.then)
            + &self.rider("; if not installed, ", install.otherwise)
    }

    fn run(&self, server: &str, riders: &[Ability]) -> String {
        let riders = riders.iter().map(|&rider| format!("; {}", self.about("that card").run_rider(rider)));
        self.by(Side::Runner, format!("run {server}")) + &riders.collect::<String>()
    }
}

/// As a definition gives it, which knows no card of a game.
pub fn choice_name(chosen: Chosen) -> String {
    match chosen {
        Chosen::Server(server) => server.to_string(),
        Chosen::Subtypes(subtypes) => subtype_names(subtypes, "and"),
        Chosen::Type(types) => type_name(types),
        Chosen::Card(_) => "a card".into(),
        Chosen::Title(_) => "a title".into(),
    }
}

/// What follows a pick, if it does so only when nothing was picked.
fn if_none_picked(after: Effect) -> Option<Effect> {
    match *after {
        Op::If(cond, then, None) if cond == Amount::N.at_most(0) => Some(then),
        _ => None,
    }
}

/// The least that it can come to.
fn floor(amount: Amount) -> u64 {
    match amount {
        Amount::Sum(&[a, b]) => floor(a).saturating_add(floor(b)),
        _ => amount.fixed().unwrap_or(0),
    }
}

/// Whether the card can be described in the place where the effect names it.
fn names_it_once(effect: Effect) -> bool {
    matches!(
        *effect,
        Op::Trash(..)
            | Op::RevealAndTrash(..)
            | Op::BecomeCondition
            | Op::RememberIt
            | Op::Encounter(_)
            | Op::Forfeit(_)
            | Op::Put(..)
            | Op::Place(..)
            | Op::Derez(_)
            | Op::Reveal(_)
            | Op::RevealBy(..)
            | Op::Rez(_, None)
            | Op::Swap(..)
            | Op::Access(_)
            | Op::Relocate(..)
            | Op::HostOnIt
            | Op::Score(_)
            | Op::TurnFacedown(_)
            | Op::ResolveSubroutine
    ) || matches!(*effect, Op::AtOnce(parts) if shuffled_into(parts).is_some())
}

fn price_words(price: Price) -> String {
    match price {
        FULL_PRICE => String::new(),
        Price::Less(ALL_CREDITS) => " for no credits".into(),
        Price::Less(discount) => format!(" for {} less", counted(discount, "credit")),
        Price::TotalLess(total) => format!(" for up to {} less", counted(total, "credit")),
        Price::Free => " at no cost".into(),
    }
}
