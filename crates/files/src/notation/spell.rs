//! The ways to spell one move.

use super::places::{place_of, server_name};
use crate::spelling::fold;
use netmate_rules::vocab::{Kind, Offer, Op};
use netmate_rules::{CardId, Destination, Face, Luck, Move, Prompt, Server, State, Status};

/// A move's text in parts. Each part has its usual form first, the full form second if that
/// differs, and then any others that are read too.
pub struct Spelling(Vec<Part>);

struct Part {
    forms: Vec<String>,
    full: usize,
}

impl Spelling {
    fn join(&self, form: impl Fn(&Part) -> usize) -> String {
        let words = self.0.iter().map(|part| part.forms[form(part)].as_str());
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    }

    pub fn short(&self) -> String {
        self.join(|_| 0)
    }

    pub fn full(&self) -> String {
        self.join(|part| part.full)
    }

    /// `wanted` is folded.
    pub fn accepts(&self, wanted: &str) -> bool {
        fn accepts(parts: &[Part], wanted: &str) -> bool {
            let Some((first, rest)) = parts.split_first() else { return wanted.is_empty() };
            first
                .forms
                .iter()
                .any(|form| wanted.strip_prefix(&fold(form)).is_some_and(|left| accepts(rest, left)))
        }
        accepts(&self.0, wanted)
    }
}

fn any(forms: &[&str]) -> Part {
    Part { forms: forms.iter().map(|&form| form.to_owned()).collect(), full: 0 }
}

fn word(text: impl ToString) -> Part {
    any(&[&text.to_string()])
}

fn times(count: u64) -> Part {
    if count == 1 { any(&["", "x1"]) } else { word(format!("x{count}")) }
}

fn server(state: &State, server: Server) -> Part {
    let mut part = any(&[&server_name(state, server), &server.to_string()]);
    part.forms.extend(
        server
            .remote_number()
            .into_iter()
            .flat_map(|number| [format!("remote {number}"), format!("s{number}")]),
    );
    part
}

fn card(state: &State, id: CardId) -> Part {
    let (title, place) = (state.def(id).title, place_of(state, id));
    let both = format!("{title}@{place}");
    let seen = matches!(state.status(), Status::Decision(side) if state.can_see(side, id))
        && !state.card(id).is_unknown();
    if !seen && state.card(id).in_server() {
        return any(&[&place, title, &both]);
    }
    let short_name = title.split(':').next().unwrap_or(title);
    Part { full: 1, ..any(&[title, &both, &place, short_name]) }
}

/// Subroutines are numbered as on the ice, and a group of alike ones goes by its first.
fn subroutine(state: &State, group: u8) -> Part {
    let (ice, added) = match (state.prompt(), state.encounter()) {
        (Prompt::Effect(_, ctx), _) => {
            (ctx.it, state.resolvable(ctx.it).len() - state.subroutines(ctx.it).len())
        }
        (_, Some(encounter)) => {
            (encounter.ice, encounter.subroutines.len() - state.subroutines(encounter.ice).len())
        }
        _ => unreachable!("a subroutine is chosen in an encounter or for an effect"),
    };
    let sizes = std::iter::repeat_n(1, added).chain(state.subroutines(ice).into_iter().map(|sub| sub.left));
    word(sizes.take(usize::from(group)).fold(1u64, u64::saturating_add))
}

fn option(state: &State, index: u8) -> Vec<Part> {
    let number = format!("choose {}", index + 1);
    let yes_or_no = matches!(state.prompt(), Prompt::Effect(effect, _) if matches!(*effect, Op::May(..) | Op::Trash(..) | Op::Offer(Offer { costs: [_], .. })));
    vec![if yes_or_no { any(&["yes", "pay", &number]) } else { word(number) }]
}

fn number_word(state: &State) -> Part {
    match state.prompt() {
        Prompt::Trace { .. } | Prompt::Psi => word("bid"),
        Prompt::X(_) => any(&["number", "x"]),
        Prompt::Discount(_) => any(&["number", "discount"]),
        _ => word("number"),
    }
}

fn is_naming_a_server(state: &State) -> bool {
    matches!(state.prompt(), Prompt::Effect(effect, _) if matches!(*effect, Op::ChooseServer | Op::GiveUpRemote))
}

pub fn spell(state: &State, mv: &Move) -> Spelling {
    let on = |verb: &str, id| vec![word(verb), card(state, id)];
    Spelling(match *mv {
        Move::Pass if matches!(state.prompt(), Prompt::JackOut) => vec![any(&["continue", "pass"])],
        Move::Pass => vec![any(&["pass", "no", "done"])],
        Move::Credit => vec![any(&["credit", "gain", "gain 1"])],
        Move::Draw => vec![word("draw")],
        Move::RemoveTag => vec![word("remove tag")],
        Move::Purge => vec![word("purge")],
        Move::JackOut => vec![word("jack out")],
        Move::AccessNext => vec![word("access")],
        Move::TrashAccessed => vec![word("trash")],
        Move::Steal => vec![word("steal")],
        Move::Play(id) => on("play", id),
        Move::Advance(id) => on("advance", id),
        Move::TrashResource(id) => on("trash", id),
        Move::Rez(id) => on("rez", id),
        Move::Score(id) => on("score", id),
        Move::Access(id) => on("access", id),
        Move::Pick(id) => on("pick", id),
        Move::Trigger { card: id, .. } => on("trigger", id),
        Move::Run(target) => vec![word("run"), server(state, target)],
        Move::Server(target) if is_naming_a_server(state) => {
            vec![word("choose"), server(state, target)]
        }
        Move::Server(target) => vec![word("move to"), server(state, target)],
        Move::Install { card: id, to } => {
            let mut parts = on("install", id);
            match to {
                Destination::Ice(target) => parts.extend([any(&["on", "protecting"]), server(state, target)]),
                Destination::Root(target) => parts.extend([word("in"), server(state, target)]),
                Destination::On(host) => parts.extend(on("on", host)),
                Destination::Inward(_) | Destination::Rig => {}
            }
            parts
        }
        Move::Use { card: id, ability, times: count } => {
            let boosts = matches!(state.def(id).abilities[usize::from(ability)].kind, Kind::Boost { .. });
            vec![word(if boosts { "boost" } else { "use" }), card(state, id), times(count)]
        }
        Move::Break { card: id, group, count, .. } => {
            vec![word("break"), subroutine(state, group), word("with"), card(state, id), times(count)]
        }
        Move::BreakAllBut { card: id, keep: None, .. } => on("break the rest with", id),
        Move::BreakAllBut { card: id, keep: Some(group), .. } => {
            vec![word("break all but"), subroutine(state, group), word("with"), card(state, id)]
        }
        Move::Subroutines { group, count } => vec![word("sub"), subroutine(state, group), times(count)],
        Move::Name(Face::UNKNOWN) => vec![word("name something else")],
        Move::Name(title) => vec![word("name"), word(state.pool().def(title).title)],
        Move::Option(index) => option(state, index),
        Move::Number(number) => vec![number_word(state), word(number)],
        Move::Spend(credits) => vec![word("spend"), word(credits)],
        Move::Arrange(ref order) => vec![word(super::arrangement::write(state, order))],
    })
}

pub fn spell_luck(state: &State, luck: Luck) -> Spelling {
    let face = match luck {
        Luck::Server(mark) => return Spelling(vec![word("luck"), server(state, mark)]),
        Luck::Face(face) | Luck::Like(face) => face,
        Luck::PassedOver => netmate_rules::Face::UNKNOWN,
        Luck::Card(id) => state.card(id).face,
    };
    Spelling(vec![word("luck"), word(state.pool().def(face).title)])
}
