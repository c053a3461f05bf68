//! From a position to the keys of its file.

use super::history::counted::{self, Scope};
use super::keys::{CENTRALS, COUNTERS, FLAGS, PHASES, SERVERS, SIDES, VERDICTS, advances_this_turn, word};
use super::output::{Item, Table};
use super::{FORMAT, Position, choices, history, lingering};
use netmate_cards::pool;
use netmate_rules::{
    CardDef, CardSetup, Chosen, ChosenSetup, Face, Flags, Phase, ServerSetup, Setup, Side, Subtypes, Types,
};

impl Table {
    fn cards(&mut self, key: &'static str, cards: &[CardSetup], lying: Lying) {
        self.list(
            key,
            cards.iter().filter(|entry| entry.count > 0).map(|entry| card(entry, lying)).collect(),
        );
    }
}

/// Where a card is, as far as that decides its keys and their defaults.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lying {
    Hidden,
    Open,
    InServer,
    Scored,
}

fn card(card: &CardSetup, lying: Lying) -> Item {
    let def = pool().def(card.face);
    let installed_agenda = lying == Lying::InServer && def.is(Types::AGENDA);
    let usually_faceup = lying != Lying::Hidden
        && card.face != Face::UNKNOWN
        && (!installed_agenda || def.has(Subtypes::PUBLIC));
    let mut details = Table::default();
    let facing = if lying == Lying::InServer && !installed_agenda { "rezzed" } else { "faceup" };
    details.put(facing, card.faceup.filter(|&faceup| faceup != usually_faceup).map(Item::Truth));
    let held = |counter| card.counters.iter().rfind(|entry| entry.0 == counter).map_or(0, |entry| entry.1);
    COUNTERS.into_iter().for_each(|(key, counter)| details.number(key, held(counter)));
    card.chosen.into_iter().for_each(|chosen| choice(chosen, def, &mut details));
    for (key, flag) in FLAGS {
        let fits = flag != Flags::THIS_TURN || (key == "scored_this_turn") == (lying == Lying::Scored);
        details.flag(key, fits && card.flags.contains(flag));
    }
    // The flag says "once", and a game also tells "again" apart.
    let advanced_once = (advances_this_turn(), 1);
    details.flag("advanced_this_turn", card.past.contains(&advanced_once));
    let counts = card.past.iter().filter(|&&entry| entry != advanced_once && entry.1 > 0);
    let counts = counts.filter_map(|&(tally, count)| counted::write(tally, count, Scope::Card, &[card.face]));
    details.list("happened", counts.collect());
    details.put("installed", card.installed.map(Item::Truth));
    details.cards("hosted", &card.hosted, Lying::Open);
    Item::Card { title: def.title, count: card.count, details }
}

fn choice(chosen: ChosenSetup, def: &CardDef, details: &mut Table) {
    let is_setting = def.secret_choice.is_some() || !def.can_remember(chosen);
    match chosen {
        ChosenSetup::Other(Chosen::Server(server)) if is_setting && !server.is_remote() => {
            details.text("setting", word(&CENTRALS, server));
        }
        _ => details.text("chosen", Some(&choices::spell(chosen, def))),
    }
}

pub fn document(position: &Position) -> Table {
    let setup = &position.setup;
    let usual = Setup::new(setup.turn);
    let mut top = Table::default();
    top.number("format", FORMAT);
    top.text("title", position.title.as_deref());
    top.text("notes", position.notes.as_deref());
    top.texts("assumptions", &position.assumptions);
    top.text("turn", word(&SIDES, setup.turn));
    top.text("phase", word(&PHASES, setup.phase).filter(|_| setup.phase != usual.phase));
    if setup.points_to_win != usual.points_to_win {
        top.put("points_to_win", Some(Item::Number(setup.points_to_win.into())));
    }
    if (position.side, position.within) != (setup.turn, 1) {
        let mut question = Table::default();
        question.text("side", word(&SIDES, position.side));
        question.number("within", position.within);
        top.table("question", question);
    }
    top.list("lingering", setup.lingering.iter().filter_map(lingering::write).collect());
    let mut present: Vec<Face> = position.faces().into_iter().map(|card| card.0).collect();
    present.sort();
    present.dedup();
    let [corps, runners] = history::write(setup, &present).0;
    top.table("runner", runner(setup, runners));
    top.table("corp", corp(setup, corps, position.rd_given));
    if let Some(given) = &position.answer {
        let mut answer = Table::default();
        answer.text("verdict", given.mate.and_then(|mate| word(&VERDICTS, mate)));
        answer.text("odds", given.odds.as_deref());
        top.table("answer", answer);
    }
    top
}

fn player(setup: &Setup, side: Side) -> Table {
    let player = &setup.players[side];
    let usual_clicks =
        if (side, Phase::Action) == (setup.turn, setup.phase) { side.allotted_clicks() } else { 0 };
    let mut table = Table::default();
    table.put("identity", player.identity.as_ref().map(|identity| card(identity, Lying::Open)));
    let clicks = player.clicks.filter(|&clicks| clicks != usual_clicks);
    table.put("clicks", clicks.map(|clicks| Item::Number(clicks.into())));
    table.number("next_clicks", player.next_clicks);
    table.number("credits", player.credits);
    table.number("points", player.points);
    table.cards("scored", &player.scored, Lying::Scored);
    table.cards("play_area", &player.play_area, Lying::Open);
    table.cards("unseen", &player.unseen, Lying::Hidden);
    table
}

fn runner(setup: &Setup, history: Vec<(&'static str, Table)>) -> Table {
    let piles = &setup.players[Side::Runner];
    let mut table = player(setup, Side::Runner);
    table.number("tags", setup.tags);
    table.number("core_damage", setup.core_damage);
    table.text("mark", setup.mark.and_then(|mark| word(&CENTRALS, mark)));
    table.cards("grip", &piles.hand, Lying::Hidden);
    table.cards("stack", &piles.deck, Lying::Hidden);
    table.cards("heap", &piles.discard, Lying::Open);
    table.cards("rig", &setup.rig, Lying::Open);
    history.into_iter().for_each(|(key, turn)| table.table(key, turn));
    table
}

fn corp(setup: &Setup, history: Vec<(&'static str, Table)>, rd_given: bool) -> Table {
    let piles = &setup.players[Side::Corp];
    let mut table = player(setup, Side::Corp);
    table.number("bad_publicity", setup.bad_publicity);
    history.into_iter().for_each(|(key, turn)| table.table(key, turn));
    let centrals =
        [(&piles.hand, Lying::Hidden), (&piles.deck, Lying::Hidden), (&piles.discard, Lying::Open)];
    for (((key, _), (cards, lying)), contents) in SERVERS.into_iter().zip(centrals).zip(&setup.servers) {
        let mut central = Table::default();
        central.cards("cards", cards, lying);
        if key == "rd" && rd_given && central.is_empty() {
            central.put("cards", Some(Item::List(Vec::new())));
        }
        table.table(key, server(central, contents));
    }
    let remotes = setup.servers.iter().skip(centrals.len());
    let remotes: Vec<Table> = remotes.map(|contents| server(Table::default(), contents)).collect();
    table.put("remote", (!remotes.is_empty()).then_some(Item::Tables(remotes)));
    table
}

fn server(mut table: Table, contents: &ServerSetup) -> Table {
    table.cards("ice", &contents.ice, Lying::InServer);
    table.cards("root", &contents.root, Lying::InServer);
    table
}
