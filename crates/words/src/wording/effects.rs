//! Instructions, word by word. [`super::idioms`] has the first say.

use super::english::{counted, counter_noun, harm_noun, list, zone_name};
use super::filters::{owner, server_names};
use super::idioms::shuffled_into;
use super::voice::{Noted, Noun, Voice};
use netmate_rules::vocab::*;
use netmate_rules::{Servers, Side, Zone};

impl Voice {
    pub fn effect(&self, effect: Effect) -> String {
        self.idiom(effect).unwrap_or_else(|| self.literally(effect))
    }

    fn literally(&self, effect: Effect) -> String {
        let card = |which| self.which(which);
        let (hand, deck) = (|side| zone_name(Zone::hand(side)), |side| zone_name(Zone::deck(side)));
        match *effect {
            Op::Seq([]) => "do nothing".into(),
            Op::Seq(parts) => self.sequence(parts),
            Op::AtOnce(all) => self.effect(all).replace(", then ", ", and at once "),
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
            Op::May(side, then) => self.may(side, &self.to(Some(side)).effect(then)),
            Op::Choose { chooser, modes, picks, secret } => self.choice(chooser, modes, picks, secret),
            Op::Offer { payer, costs, paid, unpaid } => self.offer(payer, costs, paid, unpaid),
            Op::Number { chooser, most, then } => {
                let limits = match most {
                    Amount::Least(limits) => limits.to_vec(),
                    _ => vec![most],
                };
                let limits =
                    list(limits.into_iter().map(|limit| format!("at most {}", self.number(limit))), "and");
                let choose = self.by(chooser, format!("choose a number X ({limits})"));
                format!("{choose}, then {}", self.noting(Noted::Chosen).effect(then))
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

            Op::Gain(resource, amount) => self.change(resource, amount, true),
            Op::Lose(resource, amount) => self.change(resource, amount, false),
            Op::Spend(side, credits) => self.by(side, format!("pay {}", self.quantity(credits, "credit"))),
            Op::Draw(side, cards) => self.by(side, format!("draw {}", self.quantity(cards, "card"))),
            Op::Damage { harm, amount, suffers, then } => {
                let damage = self.quantity(amount, harm_noun(harm));
                let deed = if suffers {
                    self.by(Side::Runner, format!("take {damage}"))
                } else {
                    format!("deal {damage}")
                };
                deed + &self.about("the card that it trashes").rider("; ", then)
            }
            Op::Trace { base, success } => {
                format!("start a trace of strength {base}; if it succeeds, {}", self.effect(success))
            }
            Op::Psi(differ) => format!(
                "both players secretly bid 0 to 2 credits and pay them; if the bids differ, {}",
                self.effect(differ)
            ),

            Op::Place(on, counter, count) if count.fixed().is_none() && card(on).starts_with("a ") => {
                format!("choose {} and put on it {}", card(on), self.quantity(count, counter_noun(counter)))
            }
            Op::Place(on, counter, count) => format!(
                "put {}",
                self.quantity_then(count, counter_noun(counter), &format!(" on {}", card(on)))
            ),
            Op::Remove(from, counter, count) => {
                format!(
                    "remove {}",
                    self.quantity_then(count, counter_noun(counter), &format!(" from {}", card(from)))
                )
            }
            Op::SetSecretly(setting) => format!("take secret setting {setting}"),
            Op::Mark(_) => format!("mark {} as used this turn", self.this),
            Op::Flip => format!("flip {}", self.this),
            Op::Purge => "remove all virus counters from all cards".into(),

            Op::Put(which, place) => self.put(card(which), place),
            Op::Trash { card: which, by, revealed } => {
                let deed = format!("{}trash {}", if revealed { "reveal and " } else { "" }, card(which));
                by.map_or(deed.clone(), |side| self.by(side, deed))
            }
            Op::Forfeit(which) => format!("forfeit {}", card(which)),
            Op::Reveal(which) => format!("reveal {}", card(which)),
            Op::Look { viewer, deck: owner, cards, then } => {
                let top = if cards == 1 { "card".into() } else { counted(cards, "card") };
                let then = Some(then).filter(|then| !matches!(**then, Op::Seq([])));
                self.by(viewer, format!("look at the top {top} of {}", deck(owner))) + &self.rider("; ", then)
            }
            Op::RevealHand(side, then) => format!("reveal {} and {}", hand(side), self.effect(then)),
            Op::Browse(side) => self.by(side, format!("look through {}", deck(side))),
            Op::Shuffle(side) => format!("shuffle {}", deck(side)),

            Op::Install(install) => self.install(&install, 1),
            Op::Play { side, from, price, optional, then_remove } => {
                let cards = self.cards(&from);
                let kind = if side == Side::Corp { "operation" } else { "event" };
                let what = cards.pronoun.clone().unwrap_or_else(|| {
                    let noun = cards.located("from");
                    Noun { head: noun.head.replace("card", kind), ..noun }.one()
                });
                let after = if then_remove { ", then remove it from the game" } else { "" };
                self.must_or_may(side, optional, format!("play {what}{}{after}", price_words(price)))
            }
            Op::Rez { discount, then } => {
                let price = discount.map_or(price_words(Price::Free), |less| {
                    format!(" for {}", self.quantity_then(less, "credit", " less"))
                });
                format!("rez {}{price}{}", self.it, self.rider("; ", then))
            }
            Op::Derez(which) => format!("derez {}", card(which)),
            Op::TurnFaceup(which) => format!("turn {} faceup", card(which)),
            Op::Swap(first, second) => format!("swap {} with {}", card(first), card(second)),
            Op::RearrangeIce => "rearrange all the ice, keeping the number of pieces on each server".into(),
            Op::HostOnIt => format!("host {} on {}", self.this, self.it),
            Op::Relocate { upgrade, beside } => {
                let server = beside.map_or("another server".into(), |other| self.possessed("server", other));
                format!("move {} to {server}", card(upgrade))
            }

            Op::Run { servers, limit, riders } => self.run(servers, limit, riders),
            Op::EndRun => "end the run".into(),
            Op::JackOut => self.by(Side::Runner, "jack out"),
            Op::Bypass => "bypass the encountered ice".into(),
            Op::MoveToOutermost(server) => format!("move the Runner to the outermost position of {server}"),
            Op::ChangeAttackedServer(server) => format!("switch the run to {server}"),
            Op::InsteadOfBreach(instead) => format!("do not breach, but {}", self.effect(instead)),
            Op::ExtraAccesses(cards) => format!("access {}", self.quantity(cards, "extra card")),
            Op::Access(which) => format!("access {}", card(which)),
            Op::AddSubroutine(added) => {
                format!(
                    "for this encounter the ice gets a new first subroutine: {}",
                    self.to(None).effect(added)
                )
            }
            Op::ResolveSubroutine => format!("resolve a subroutine of {}", self.it),
            Op::Linger(ability, _)
                if matches!(ability.kind, Kind::Triggered { trigger: Trigger::RunEnds, .. }) =>
            {
                self.run_rider(ability)
            }
            Op::Linger(ability, until) => {
                let span = match until {
                    Until::RunEnds => "run",
                    Until::TurnEnds => "turn",
                };
                format!("until the {span} ends, {}", self.about("that card").ability(ability))
            }
        }
    }

    /// An effect that may follow, with what leads up to it.
    pub fn rider(&self, lead: &str, effect: Option<Effect>) -> String {
        effect.map_or(String::new(), |effect| format!("{lead}{}", self.effect(effect)))
    }

    pub fn sequence(&self, parts: &[Effect]) -> String {
        let mut parts: Vec<String> = parts.iter().map(|&part| self.effect(part)).collect();
        // A semicolon shows that a condition or an option does not reach the next part.
        let reaches = |part: &String| part.contains([',', ';']) || part.contains(" may ");
        let joint = if parts.iter().rev().skip(1).any(reaches) { "; then " } else { ", then " };
        let last = parts.pop().unwrap_or_default();
        let closed = |part: String| match part.contains(':') {
            true => format!("{part}. Then "),
            false => part + joint,
        };
        parts.into_iter().map(closed).chain([last]).collect()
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
            Place::ConditionOnIt => format!("attach {card} as a condition counter to {}", self.it),
        }
    }

    fn choice(&self, chooser: Side, modes: &[Mode], picks: u8, secret: bool) -> String {
        let voice = if self.addresses(chooser) { self.clone() } else { self.to(None) };
        let mode = |(mode, letter): (&Mode, char)| match mode.only_if {
            Cond::Always => format!("({letter}) {}", enclosed(voice.effect(mode.effect))),
            cond => format!("({letter}) only if {}, {}", voice.cond(&cond), voice.effect(mode.effect)),
        };
        let choose = self.by(chooser, format!("choose {picks}{}", if secret { " in secret" } else { "" }));
        format!("{choose}: {}", modes.iter().zip('a'..).map(mode).collect::<Vec<_>>().join("; "))
    }

    fn offer(&self, payer: Side, costs: &[Cost], paid: Option<Effect>, unpaid: Option<Effect>) -> String {
        if let ([cost], Some(paid), None) = (costs, paid, unpaid)
            && self.payment(payer, cost).is_empty()
        {
            return format!("{} (once a turn)", self.may(payer, &self.to(Some(payer)).effect(paid)));
        }
        let pay = list(costs.iter().map(|cost| self.payment(payer, cost)), "or");
        let once = if costs.iter().any(|cost| cost.once_per_turn) { " (once a turn)" } else { "" };
        format!(
            "{}{once}{}{}",
            self.may(payer, &pay),
            self.rider("; if so, ", paid),
            self.rider("; if not, ", unpaid)
        )
    }

    /// Paying a cost, as an instruction to the payer.
    pub fn payment(&self, payer: Side, cost: &Cost) -> String {
        let voice = self.to(Some(payer));
        let [clicks, credits, counters, deed] = voice.cost_parts(cost);
        let verbs = [("spend ", clicks), ("pay ", credits), ("spend ", counters), ("", deed)];
        list(verbs.into_iter().filter_map(|(verb, part)| Some(format!("{verb}{}", part?))), "and")
    }

    fn cost_parts(&self, cost: &Cost) -> [Option<String>; 4] {
        let credit = if cost.stealth_only { "stealth credit" } else { "credit" };
        [
            (cost.clicks > 0).then(|| counted(cost.clicks, "click")),
            (cost.credits.fixed() != Some(0)).then(|| self.quantity(cost.credits, credit)),
            cost.counters
                .map(|(counter, count)| counted(count, &format!("hosted {}", counter_noun(counter)))),
            cost.deed.map(|deed| self.effect(deed)),
        ]
    }

    pub fn cost(&self, cost: &Cost) -> String {
        let once = cost.once_per_turn.then(|| "once a turn".to_owned());
        let parts: Vec<String> =
            once.into_iter().chain(self.cost_parts(cost).into_iter().flatten()).collect();
        if parts.is_empty() { "free".into() } else { parts.join(", ") }
    }

    /// "a program", "up to 2 cards from HQ".
    pub fn picked(&self, pick: &Pick) -> String {
        let cards = self.cards(&pick.from);
        let noun = cards.located("from");
        match (pick.least.fixed(), pick.most.fixed()) {
            (_, Some(1)) => cards.one("from"),
            (_, Some(u64::MAX)) => format!("any number of {}", noun.plural()),
            (least, Some(most)) if least == Some(most) => noun.counted(most),
            (_, Some(most)) => format!("up to {}", noun.counted(most)),
            (_, None) => format!("up to {}", self.quantity(pick.most, &noun.bare())),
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
        let instruction = match (names_it_once(pick.each), pick.most.fixed()) {
            (true, _) => voice.to(Some(pick.chooser)).about(object).effect(pick.each),
            (false, Some(1)) => format!("choose {object}: {}", voice.about("it").effect(pick.each)),
            (false, _) => format!("choose {object}; for each, {}", voice.about("it").effect(pick.each)),
        };
        self.by_picker(pick, instruction)
            + &self.noting(Noted::Count(Noun::new("card", "chosen"))).rider(", then ", pick.after)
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
            Spot::Inward => format!(" just inside {}", self.this),
        };
        let deed = format!("install {what}{spot}{}", price_words(install.price));
        let after =
            self.about("it").noting(Noted::Count(Noun::new("credit", "of that discount left unused")));
        let then = install.then.map(|then| after.effect(then));
        let then = then.map(|then| {
            format!("; if installed, {}", if install.otherwise.is_some() { enclosed(then) } else { then })
        });
        let waiting = install.when_installed.map_or(String::new(), |ability| match ability.kind {
            Kind::Triggered { effect, .. } => after.rider("; once it is installed, ", Some(effect)),
            _ => format!("; {}", after.ability(ability)),
        });
        self.must_or_may(install.side, install.optional, deed.trim_end_matches(',').into())
            + &waiting
            + &then.unwrap_or_default()
            + &self.rider("; if not installed, ", install.otherwise)
    }

    fn run(&self, servers: Servers, limit: RunLimit, riders: &[Ability]) -> String {
        let limit = match limit {
            RunLimit::None => "",
            RunLimit::NotYetRun => " that has not been run this turn",
            RunLimit::ProtectedByIce => " that has ice",
        };
        let riders = riders.iter().map(|&rider| format!("; {}", self.run_rider(rider)));
        self.by(Side::Runner, format!("run {}{limit}", server_names(servers))) + &riders.collect::<String>()
    }
}

/// Whether the card can be described in the place where the effect names it.
fn names_it_once(effect: Effect) -> bool {
    matches!(
        *effect,
        Op::Trash { .. }
            | Op::Forfeit(_)
            | Op::Put(..)
            | Op::Place(..)
            | Op::Derez(_)
            | Op::Reveal(_)
            | Op::Rez { then: None, .. }
            | Op::Swap(..)
            | Op::Access(_)
            | Op::Relocate { .. }
            | Op::HostOnIt
            | Op::ResolveSubroutine
    ) || matches!(*effect, Op::Seq(parts) if shuffled_into(parts).is_some())
}

/// Brackets a part whose own semicolons would blur where it ends.
pub fn enclosed(text: String) -> String {
    if text.contains(';') { format!("[{text}]") } else { text }
}

fn price_words(price: Price) -> String {
    match price {
        FULL_PRICE => String::new(),
        Price::Less(discount) => format!(" for {} less", counted(discount, "credit")),
        Price::Free => " at no cost".into(),
    }
}
