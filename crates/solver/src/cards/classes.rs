//! The opponent's unseen cards, in classes that no rule tells apart while they lie in a pile in the
//! asker's last turn.

use super::dossier::Entry;
use super::scenario::{Horizon, Scenario};
use super::{Dossier, Knowledge, Outlook, faces};
use netmate_rules::key::Key;
use netmate_rules::meaning::{Cards, Occurrence, Outline, Part, Scene, Unit};
use netmate_rules::vocab::{Filter, Pattern, Which};
use netmate_rules::{Face, Flags, Side, State, Types, What, Zone};
use std::sync::OnceLock;

pub struct Classes {
    /// The faces that may be put in a class.
    candidates: Vec<Face>,
    /// By face: the one that stands in for it, if its class has others.
    stand_ins: OnceLock<Vec<Option<Face>>>,
    /// The same, with no regard to abilities. That is wrong, so that a test can be seen to notice.
    unguarded: OnceLock<Vec<Option<Face>>>,
    /// The Runner's faces that are nowhere but in the stack.
    afar: Vec<Face>,
    /// Those of them that would ask about a card that has been passed over.
    spoilers: OnceLock<Vec<Face>>,
    /// By face.
    is_dull: OnceLock<Vec<bool>>,
    archives_are_read: OnceLock<bool>,
    pries: OnceLock<Vec<[bool; 2]>>,
}

impl Classes {
    pub fn new(state: &State) -> Classes {
        let asker = state.asker();
        // A stand-in could be told from such a card, which a real copy of it could not.
        let lies_hidden = |face| {
            let is_hidden = |id| state.card(id).zone.is_pile() && !state.can_see(asker, id);
            state.cards().iter().any(|&id| state.card(id).face == face && is_hidden(id))
        };
        let faces = state.unseen(asker.other()).map(|entry| entry.0);
        let is_near = |face| {
            state.cards().iter().any(|&id| state.card(id).face == face && state.card(id).zone != Zone::Stack)
        };
        let afar = state.unseen(Side::Runner).map(|entry| entry.0).filter(|&face| !is_near(face)).collect();
        let (stand_ins, unguarded, spoilers, is_dull, archives_are_read, pries) = Default::default();
        Classes {
            candidates: faces.filter(|&face| !lies_hidden(face)).collect(),
            stand_ins,
            unguarded,
            afar,
            spoilers,
            is_dull,
            archives_are_read,
            pries,
        }
    }
}

impl Knowledge {
    /// The face that stands in for this one, unless it is in a class of its own.
    pub fn stand_in(&self, face: Face, is_guarded: bool) -> Option<Face> {
        let table = if is_guarded { &self.classes.stand_ins } else { &self.classes.unguarded };
        table.get_or_init(|| self.classify(is_guarded))[self.slot(face)]
    }

    fn classify(&self, is_guarded: bool) -> Vec<Option<Face>> {
        let last_turn = [Outlook::RestOfCorpTurn, Outlook::RestOfRunnerTurn][self.asker as usize];
        let (view, owner) = (self.under(last_turn), self.asker.other());
        let entries = || self.dossiers.iter().flat_map(|card| &card.entries);
        let causes = |wanted: &dyn Fn(&Occurrence) -> bool| {
            entries().flat_map(|entry| &entry.footprint.causes).any(wanted)
        };
        // Whether these can come out of a pile may turn on more than their type.
        let mut choosy = Types::empty();
        if causes(&|it| it.is(What::Played) && it.may_be_by(owner)) {
            choosy |= Types::OPERATION | Types::EVENT;
        }
        if causes(&|it| it.is(What::SubroutineResolves) && it.subjects.zones != Zone::Ice.into()) {
            choosy |= Types::ICE;
        }
        let once_taken = faces::questions_in(Zone::RunnerScore | Zone::Removed, entries());
        let class = |face: Face| {
            let (def, profile) = (self.dossier(face).def, view.of(face));
            let is_agenda = def.is(Types::AGENDA);
            let acts = profile.works_unrezzed || is_agenda && profile.has_abilities || def.is(choosy);
            let as_prize = is_agenda.then(|| (def.points, once_taken.answers(def)));
            let on_access = (def.trash_cost, def.hooks.hears(What::Accessed));
            (!acts || !is_guarded).then(|| Key::of((profile.looks, def.fit(), as_prize, on_access)))
        };
        let classed: Vec<(Face, Key)> =
            self.classes.candidates.iter().filter_map(|&face| Some((face, class(face)?))).collect();
        let mut stand_ins = vec![None; self.dossiers.len()];
        for &(face, class) in &classed {
            let mut members = classed.iter().filter(|other| other.1 == class).map(|other| other.0);
            stand_ins[self.slot(face)] = members.next().filter(|_| members.next().is_some());
        }
        stand_ins
    }

    /// A plan that passes over cards must keep these out of play.
    pub fn spoilers(&self) -> &[Face] {
        self.classes.spoilers.get_or_init(|| {
            let asks = |entry: &Entry| asks_what_is_accessed(entry) || asks_what_is_in_grip(entry);
            let spoils = |&face: &Face| {
                !self.under(Outlook::RestOfRunnerTurn).of(face).works_unrezzed
                    && self.dossier(face).entries.iter().any(asks)
            };
            self.classes.afar.iter().copied().filter(|_| self.asker == Side::Runner).filter(spoils).collect()
        })
    }

    /// Whether a plan can ignore which card it is, when the Runner draws it or accesses it in their
    /// last turn: it does nothing in a pile, and no ability must ask about it.
    pub fn is_dull(&self, face: Face) -> bool {
        let of_each = || {
            let view = self.under(Outlook::RestOfRunnerTurn);
            let cards = || self.dossiers.iter().filter(|card| !self.spoilers().contains(&card.face));
            let entries = || cards().flat_map(|card| &card.entries);
            let is_asked = [entries().any(asks_what_is_accessed), entries().any(asks_what_is_in_grip)];
            let is_dull = |card: &Dossier| {
                let is_candidate = match card.def.side {
                    Some(Side::Corp) => self.classes.candidates.contains(&card.face),
                    side => side.is_some(),
                };
                is_candidate
                    && !card.def.is(Types::AGENDA)
                    && !view.of(card.face).works_unrezzed
                    && card.def.side.is_some_and(|side| !is_asked[side as usize])
            };
            self.dossiers.iter().map(is_dull).collect()
        };
        self.asker == Side::Runner && self.classes.is_dull.get_or_init(of_each)[self.slot(face)]
    }

    /// Whether an ability could, in the Runner's last turn, mistake a card that is passed over in Archives.
    pub fn asks_what_is_in_archives(&self) -> bool {
        *self.classes.archives_are_read.get_or_init(|| {
            let scenario = Scenario::new(&self.dossiers, self.asker, Horizon::RestOfTurn, false);
            let may_work =
                |entry: &(&Entry, &bool)| *entry.1 || entry.0.footprint.raises.contains(Part::Lingering);
            let entries = self.dossiers.iter().flat_map(|card| &card.entries);
            let mut live = entries.zip(scenario.live.iter().flatten()).filter(may_work);
            live.any(|entry| asks_what_lies_in(Zone::Archives, Side::Corp, entry.0))
        })
    }

    /// Whether the card can show the Runner a card of a pile or a root, other than by an access: in their
    /// last turn with the Corp idle, or by any ability of a card that `is_at_work` already.
    pub fn pries(&self, face: Face, is_at_work: bool) -> bool {
        let of_each = || {
            let live = &self.under(Outlook::RestOfRunnerTurn).prospectus.idle.live;
            let of_card = |(card, live): (&Dossier, &Vec<bool>)| {
                let prying = || card.entries.iter().zip(live).filter(|entry| pries(&entry.0.unit));
                [prying().any(|entry| *entry.1), prying().next().is_some()]
            };
            self.dossiers.iter().zip(live).map(of_card).collect()
        };
        self.classes.pries.get_or_init(of_each)[self.slot(face)][usize::from(is_at_work)]
    }
}

fn pries(unit: &Unit) -> bool {
    let (mut shows, mut digs, mut draws) = (false, 0, 0);
    unit.outline.walk(&unit.scene, &mut |outline, scene| match *outline {
        Outline::Anything => shows = true,
        Outline::Digs(Side::Corp, _) => digs += 1,
        Outline::Causes(What::Drawn, Some(Side::Corp), _) => draws += 1,
        Outline::Causes(What::Revealed | What::TurnedFaceup | What::Rezzed, _, card) => {
            let is_telling = |cards: Cards| {
                !cards.own && cards.may_belong_to(Side::Corp) && cards.zones != Zone::Ice.into()
            };
            shows |= card.is_none_or(|card| is_telling(scene.cards(card)))
        }
        _ => {}
    });
    shows || digs > draws
}

fn has_part(filter: &Filter, wanted: &dyn Fn(&Filter) -> bool) -> bool {
    match *filter {
        Filter::Not(inner) => has_part(inner, wanted),
        Filter::Both(pair) | Filter::Either(pair) => pair.iter().any(|inner| has_part(inner, wanted)),
        _ => wanted(filter),
    }
}

/// Whether it could be met by a card that is no agenda, and not by a `?`.
fn reads_face(filter: &Filter, scene: &Scene) -> bool {
    let examines = |outline: &Outline, _: &Scene| matches!(outline, Outline::Examines(_) | Outline::Where(_));
    scene.matching(filter).types != Types::AGENDA
        && has_part(filter, &|part| matches!(part, Filter::Type(_)) || part.outline().any(scene, examines))
}

/// The Runner can do without an ability that is theirs to use.
fn asks_what_is_accessed(entry: &Entry) -> bool {
    let is_spared = entry.is_own() || entry.unit.scene.owner == Side::Runner && entry.is_optional();
    let is_heard = entry.footprint.hears_of(What::Accessed) || entry.footprint.rules_on(What::Accessed);
    let may_be_it =
        |card| card == Which::AccessedCard || is_heard && matches!(card, Which::It | Which::Other);
    let is_about = |on: &Pattern, scene: &Scene| {
        on.what.contains(What::Accessed) && on.of.is_some_and(|of| reads_face(&of, scene))
    };
    let was_accessed = |part: &Filter| match *part {
        Filter::Marked(flags) => flags.intersects(Flags::ACCESSED | Flags::CHOSEN),
        Filter::Is(card) => may_be_it(card),
        _ => is_heard && *part == Filter::Those,
    };
    let picks_out =
        |cards: &Filter, scene: &Scene| has_part(cards, &was_accessed) && reads_face(cards, scene);
    entry.unit.any(|outline, scene| match outline {
        Outline::Anything => true,
        Outline::Recalls(tally, _) => is_about(&tally.pattern, scene),
        _ if is_spared => false,
        Outline::Waits(on, _) | Outline::Governs(on, _) => is_about(on, scene),
        Outline::Tests(card, filter) => may_be_it(*card) && reads_face(filter, scene),
        Outline::Inspects(card, _) => may_be_it(*card),
        Outline::Counts(cards) => picks_out(cards, scene),
        Outline::For(selection) => picks_out(&selection.cards, scene),
        Outline::Obliges(side) => *side == Side::Runner && is_heard,
        _ => false,
    })
}

fn asks_what_is_in_grip(entry: &Entry) -> bool {
    asks_what_lies_in(Zone::Grip, Side::Runner, entry)
}

/// A player who chooses a card can claim a `?` of theirs, so that needs no face.
fn asks_what_lies_in(pile: Zone, owner: Side, entry: &Entry) -> bool {
    let reads =
        |cards: &Filter, scene: &Scene| scene.matching(cards).may_lie_in(pile) && reads_face(cards, scene);
    entry.unit.any(|outline, scene| match outline {
        Outline::Anything => true,
        Outline::Counts(cards) => reads(cards, scene),
        Outline::For(selection) => selection.chooser != Some(owner) && reads(&selection.cards, scene),
        _ => false,
    })
}
