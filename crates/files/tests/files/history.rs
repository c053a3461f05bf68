//! `happened`, and the history of a game written back as keys.

use crate::round_trip::assert_snapshot_round_trips;
use crate::{count, read, this_turn, with_asker};
use netmate_cards::history::*;
use netmate_cards::pool;
use netmate_files::position::Position;
use netmate_rules::vocab::{Span, Tally};
use netmate_rules::{Past, Servers, Setup, Side, What};

fn runners_turn(keys: &str) -> Setup {
    read(&format!("turn = 'runner'\n{keys}")).setup
}

#[test]
fn a_happening_counts_for_each_card_that_asks_about_it() {
    let setup = runners_turn(
        "runner.this_turn.happened = [{ what = 'stolen', card = 'Offworld Office' }, \
         { what = 'trashed', card = 'Nico Campaign', from = 'root' }, { what = 'drawn', how = 'basic' }, \
         { what = 'played', card = 'Sure Gamble', count = 0 }]\n\
         runner.last_turn.happened = [{ what = 'stolen', card = 'Send a Message', count = 2 }]",
    );
    let patterns = [agendas_taken(), steals_and_trashes(), installed_cards_trashed(), events_played()];
    assert_eq!(patterns.map(|pattern| count(&setup, this_turn(pattern))), [1, 2, 1, 0]);
    assert_eq!(count(&setup, printed_points(What::Stolen, Span::LastTurn(Side::Runner))), 6);
}

#[test]
fn the_doer_is_the_tables_side_unless_given() {
    let trashes = |table: &str, by: &str| {
        let keys = format!("{table}.this_turn.happened = [{{ what = 'trashed', card = 'Tithe'{by} }}]");
        count(&runners_turn(&keys), this_turn(steals_and_trashes()))
    };
    assert_eq!([trashes("runner", ""), trashes("corp", "")], [1, 0]);
    assert_eq!([trashes("runner", ", by = 'rules'"), trashes("corp", ", by = 'runner'")], [0, 1]);
}

#[test]
fn a_success_in_happened_is_a_run_like_any_other() {
    let listed = read("turn = 'runner'\nrunner.this_turn.successful_runs = ['hq']");
    let told = read("turn = 'runner'\nrunner.this_turn.happened = [{ what = 'successful', at = 'HQ' }]");
    assert_eq!(told.to_toml(), listed.to_toml());
    let implied = [runs_on(Servers::HQ), successes_on(Servers::HQ), hq_breaches()];
    assert_eq!(implied.map(|pattern| count(&told.setup, this_turn(pattern))), [1; 3]);
}

#[test]
fn a_key_on_both_sides_is_summed_and_a_described_happening_is_not_added_to_it() {
    let taken = |keys| count(&runners_turn(keys), this_turn(agendas_taken()));
    assert_eq!(taken("runner.this_turn.agendas_taken = 1\ncorp.this_turn.agendas_taken = 1"), 2);
    assert_eq!(taken("runner.this_turn = { agendas_taken = 1, happened = { what = 'stolen' } }"), 1);
    assert_eq!(taken("runner.last_turn.agendas_taken = 1\ncorp.last_turn.scored = ['Tithe']"), 0);
}

#[test]
fn every_tally_of_every_card_can_be_written() {
    let asked = pool().cards().flat_map(|(_, def)| &def.tallies).map(|entry| entry.0);
    let lasting: Vec<Tally> = asked
        .filter(|tally| !tally.is_per_card() && !matches!(tally.span, Span::Run | Span::Encounter))
        .collect();
    assert!(lasting.len() > 20);
    for tally in lasting {
        for (turn, kept) in
            Side::BOTH.into_iter().flat_map(|turn| [(turn, tally), (turn, tally.over(Span::Turn))])
        {
            let setup =
                with_asker(&Setup { history: vec![Past::Counted(kept, 1)], ..Setup::new(turn) }, tally);
            let snapshot = setup.lay_out(pool(), turn, None).unwrap().snapshot();
            assert_eq!(snapshot.history, setup.history);
            assert_snapshot_round_trips(snapshot);
        }
    }
}

#[test]
fn a_games_runs_are_written_as_lists_where_those_say_the_same() {
    let written = |history: &[Tally]| {
        let mut setup = runners_turn("runner.grip = ['Red Team', 'Notoriety']");
        setup.history = history.iter().map(|&tally| Past::Counted(tally, 1)).collect();
        assert_snapshot_round_trips(setup.clone());
        Position::new(setup).to_json()["runner"]["this_turn"].take()
    };
    let [on_rd, on_archives, success] =
        [runs_on(Servers::RD), runs_on(Servers::ARCHIVES), successes_on(Servers::RD)].map(this_turn);
    assert_eq!(written(&[on_rd, success]), serde_json::json!({"successful_runs": ["rd"]}));
    // The run began on another server than it succeeded on.
    let moved = written(&[on_archives, success]);
    assert_eq!([0, 1].map(|index| &moved["happened"][index]["counted_by"]), ["Red Team", "Notoriety"]);
}

#[test]
fn what_is_about_one_server_or_another_card_is_kept() {
    let position = read(
        r#"turn = "corp"
        lingering = [{ card = "Lightning Laboratory", at = "s2" }]
        [corp]
        this_turn.happened = [{ what = "installed", card = "Strongbox", at = "s2" }]
        hq.cards = ["Tranquility Home Grid"]
        remote = [
            { root = ["Wage Workers"] },
            { root = [{ card = "Regolith Mining License", credits = 9, happened = [{ counted_by = "Wage Workers", nth = 1, count = 2 }] }] },
        ]"#,
    );
    let snapshot = position.setup.lay_out(pool(), Side::Corp, None).unwrap().snapshot();
    let remote = netmate_rules::Server::remote(2);
    assert!(matches!(snapshot.history[..], [Past::CountedAt(_, server, 1)] if server == remote));
    assert_eq!((snapshot.lingering[0].at, snapshot.servers[4].root[0].past[0].1), (Some(remote), 2));
    assert_snapshot_round_trips(snapshot);
}
