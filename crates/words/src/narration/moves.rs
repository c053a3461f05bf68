//! One move as a clause, saying no more than a given player sees of it.

use super::clause::Clause;
use super::{arrangement, names};
use crate::wording::english::counted;
use crate::wording::voice::{Noted, Voice};
use netmate_rules::vocab::{Choose, Kind, Offer, Op};
use netmate_rules::{CardId, Ctx, Destination, Move, Prompt, RunStep, Side, Source, State};

pub fn source_name(state: &State, source: Source) -> &'static str {
    match source {
        Source::BadPublicity => "bad publicity",
        Source::Card(id) => names::title(state, id),
        Source::Pool => "the credit pool",
    }
}

/// The unrezzed ice that the Corp is being asked about.
pub fn approached(state: &State) -> Option<CardId> {
    state.run().filter(|run| run.step == RunStep::Approached)?;
    state.current_ice().filter(|&ice| !state.card(ice).is_faceup())
}

pub fn clause(state: &State, side: Side, viewer: Side, mv: &Move) -> Clause {
    let say = |verb, tail: &str| Clause::new(side, verb, tail);
    let exact = |id| names::exact(state, viewer, id);
    // For a card that the move itself turns faceup.
    let open = |id| if side == viewer { exact(id) } else { names::title(state, id).into() };
    let accessed = || state.accessing().map_or("it".into(), |id| names::card(state, viewer, id));
    match *mv {
        Move::Pass => pass(state, side),
        Move::Credit => say("gain", "1 credit"),
        Move::Draw => say("draw", "a card"),
        Move::Install { card, to } => {
            let name = if side == Side::Runner { open(card) } else { exact(card) };
            let place = match to {
                Destination::Ice(server) => format!("protecting {}", names::server(state, server)),
                Destination::Root(server) if server.is_remote() => {
                    format!("in {}", names::server(state, server))
                }
                Destination::Root(server) => format!("in the root of {server}"),
                Destination::Inward(ice) => format!("just inside {}", names::card(state, viewer, ice)),
                Destination::On(host) => format!("on {}", exact(host)),
                Destination::Rig => String::new(),
            };
            say("install", &place).card(name)
        }
        Move::Play(card) => say("play", "").card(open(card)),
        Move::Run(server) => say("run", &server.to_string()),
        Move::Advance(card) => say("advance", &exact(card)),
        Move::TrashResource(card) => say("trash", "").card(exact(card)),
        Move::RemoveTag => say("remove", "a tag"),
        Move::Purge => say("purge", "virus counters"),
        Move::Rez(card) if state.current_ice() == Some(card) => {
            say("rez", "").card(names::title(state, card))
        }
        Move::Rez(card) => say("rez", "").card(open(card)),
        Move::Score(card) => say("score", "").card(open(card)),
        Move::Use { card, ability, times } => {
            let repeats = if times == 1 { String::new() } else { format!("{times} times") };
            let boosts = matches!(state.def(card).abilities[usize::from(ability)].kind, Kind::Boost { .. });
            say(if boosts { "boost" } else { "use" }, &repeats).card(open(card))
        }
        Move::Break { card, count, .. } => {
            say("break", &format!("with {}", open(card))).amount(count, "subroutine")
        }
        Move::BreakAllBut { card, keep, .. } => {
            let which = if keep.is_some() { "all but 1 subroutine" } else { "the remaining subroutines" };
            say("break", &format!("{which} with {}", open(card)))
        }
        Move::Subroutines { count, .. } if side == Side::Runner => {
            say("break", &counted(count, "more subroutine"))
        }
        Move::Subroutines { .. } => say("resolve", "a subroutine"),
        Move::JackOut => say("jack out", ""),
        Move::Access(card) => say("access", "").card(exact(card)),
        Move::AccessNext => say("access", "the next card"),
        Move::TrashAccessed => say("trash", "").card(accessed()),
        Move::Steal => say("steal", "").card(accessed()),
        Move::Pick(card) => say(picking_verb(state), "").card(exact(card)),
        Move::Trigger { card, .. } => say("resolve", &names::card(state, viewer, card)),
        Move::Option(index) => option(state, side, viewer, index),
        Move::Number(bid) if matches!(state.prompt(), Prompt::Trace { .. } | Prompt::Psi) => {
            say("bid", &counted(bid, "credit"))
        }
        Move::Number(x) if matches!(state.prompt(), Prompt::X(_)) => say("choose", &format!("{x} for X")),
        Move::Number(used) if matches!(state.prompt(), Prompt::Discount(_)) => {
            say("take", &format!("{} off the install cost", counted(used, "credit")))
        }
        Move::Number(number) => say("choose", &number.to_string()),
        Move::Spend(credits) => {
            let Prompt::Pay { source, .. } = state.prompt() else { unreachable!("only a payment is split") };
            say("spend", &format!("from {}", source_name(state, source))).amount(credits, "credit")
        }
        Move::Server(server) if matches!(state.prompt(), Prompt::Effect(effect, _) if matches!(*effect, Op::GiveUpRemote)) => {
            say("give up", &server.to_string())
        }
        Move::Name(netmate_rules::Face::UNKNOWN) => say("name", "a card that is not in the game"),
        Move::Name(title) => say("name", state.pool().def(title).title),
        Move::Server(server) => say("choose", &server.to_string()),
        Move::Arrange(ref order) => match arrangement::describe(state, viewer, order) {
            changes if changes.is_empty() => say("leave", "the ice as it is"),
            changes => say("rearrange", &format!("the ice: {changes}")),
        },
    }
}

fn picking_verb(state: &State) -> &'static str {
    match state.prompt() {
        Prompt::Discard => "discard",
        Prompt::FreeMemory | Prompt::LikeCards(_) => "trash",
        Prompt::Effect(effect, _) if matches!(*effect, Op::Pick(pick) if matches!(*pick.each, Op::Trash(..) | Op::RevealAndTrash(..))) => {
            "trash"
        }
        _ => "choose",
    }
}

fn option(state: &State, side: Side, viewer: Side, index: u8) -> Clause {
    let tail = match option_text(state, side, viewer, index) {
        _ if state.is_secret_choice() && side != viewer => "in secret".into(),
        text if text.starts_with("the ") => format!(": {text}"),
        text => format!("to {text}"),
    };
    Clause::new(side, "choose", tail)
}

/// Words for an ability that is resolving, with the cards and the number that it has met.
pub fn voice(state: &State, side: Side, viewer: Side, ctx: Ctx) -> Voice {
    let mut voice = Voice::new(&[side]).noting(Noted::Amount(ctx.n.into()));
    voice.owner = ctx.it.get().map(|card| state.card(card).owner());
    for (word, card) in [(&mut voice.this, ctx.this), (&mut voice.it, ctx.it), (&mut voice.other, ctx.other)]
    {
        // A card that has since been shuffled away has no place to be known by.
        if card.get().is_some_and(|card| names::sees(state, viewer, card) || state.card(card).in_server()) {
            *word = names::card(state, viewer, card);
        }
    }
    voice
}

/// What taking the option does, addressed to the player who takes it.
pub fn option_text(state: &State, side: Side, viewer: Side, index: u8) -> String {
    let index = usize::from(index);
    match state.prompt() {
        Prompt::RezWay(card) => {
            let way = state.rez_ways(card)[index];
            let less = if way.discount == 0 {
                String::new()
            } else {
                format!(" less {}", counted(way.discount, "credit"))
            };
            format!("pay the rez cost{less}{}", Voice::new(&[side]).rider(" and ", way.deed))
        }
        Prompt::Effect(effect, ctx) => {
            let voice = voice(state, side, viewer, ctx);
            match *effect {
                Op::May(_, then) => voice.effect(then),
                Op::Choose(Choose { modes, .. }) => voice.effect(modes[index].effect),
                Op::Offer(Offer { costs, paid, .. }) => match voice.payment(side, &costs[index]) {
                    free if free.is_empty() => voice.rider("", paid),
                    payment => payment,
                },
                Op::Trash(..) => format!("pay the additional cost and {}", voice.effect(effect)),
                _ => unreachable!("no other effect has options"),
            }
        }
        _ => unreachable!("no other decision has options"),
    }
}

fn pass(state: &State, side: Side) -> Clause {
    let unbroken = state.encounter().is_some_and(|now| now.subroutines.iter().any(|sub| sub.left > 0));
    let (verb, tail) = match state.prompt() {
        Prompt::Window { .. } if side == Side::Runner && unbroken => ("let", "the subroutines fire"),
        Prompt::Window { may_rez: true, .. } if side == Side::Corp && state.run().is_some() => {
            ("do not rez", "")
        }
        Prompt::RezWay(_) => ("do not rez", ""),
        Prompt::Interrupt(_) => ("let", "it happen"),
        Prompt::JackOut => ("continue", "the run"),
        Prompt::LikeCards(_) => ("trash", "nothing more"),
        Prompt::SpareBreaks => ("break", "no more"),
        Prompt::Candidate => ("access", "no more"),
        Prompt::MidAccess(_) => ("do not trash", "it"),
        Prompt::Steal(_) => ("do not steal", "it"),
        Prompt::Effect(effect, _) => match *effect {
            Op::Offer(Offer { costs, .. })
                if costs.iter().all(|cost| cost.deed.is_none() && !cost.once_per_turn) =>
            {
                ("do not pay", "")
            }
            Op::Pick(pick) if pick.most.fixed() != Some(1) => ("choose", "no more"),
            Op::Install(_) => ("install", "nothing"),
            Op::RearrangeIce => ("leave", "the ice as it is"),
            _ => ("decline", ""),
        },
        _ => ("pass", ""),
    };
    Clause::new(side, verb, tail)
}
