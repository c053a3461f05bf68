//! `runs` and `successful_runs`, and what a successful run implies.

use crate::position::keys::SERVERS;
use crate::position::output::{Item, Table};
use crate::position::tree::{Fields, Parsed};
use netmate_cards::history::{hq_breaches, runs_on, successes_on};
use netmate_cards::pool;
use netmate_rules::vocab::{Span, Tally, on};
use netmate_rules::{MAX_NUMBER, Past, Server, Servers, Setup, Side, Told, What};

/// The spans that have run lists.
const SPANS: [Span; 2] = [Span::Turn, Span::LastTurn(Side::Runner)];
const LISTS: [(&str, What); 2] = [("runs", What::RunBegins), ("successful_runs", What::Successful)];
/// More are written with a `count`.
const MOST_LISTED: u64 = 100;

/// How many there were on each of [`SERVERS`].
type Runs = [u64; 4];

fn plain(what: What, server: Server) -> Told {
    Told { at: Some(server), ..Told::new(what) }
}

fn happenings(what: What, runs: Runs, span: Span) -> impl Iterator<Item = Past> {
    let made = SERVERS.into_iter().zip(runs).filter(|entry| entry.1 > 0);
    made.map(move |((_, server), times)| Past::Happened(plain(what, server), span, times))
}

pub fn read(turn: &Fields, span: Span, history: &mut Vec<Past>) -> Parsed<()> {
    for (key, what) in LISTS {
        let listed: Vec<Server> =
            turn.items(key).iter().map(|node| node.one_of(&SERVERS)).collect::<Parsed<_>>()?;
        let runs = SERVERS.map(|(_, server)| listed.iter().filter(|&&run| run == server).count() as u64);
        history.extend(happenings(what, runs, span));
    }
    Ok(())
}

/// `None` if the history does not speak of it.
fn times(history: &[Past], span: Span, wanted: impl Fn(Told) -> bool) -> Option<u64> {
    let counts = history.iter().filter_map(|past| match *past {
        Past::Happened(told, when, times) if when == span && wanted(told) => Some(times),
        _ => None,
    });
    counts.reduce(|sum, times| sum.saturating_add(times).min(MAX_NUMBER))
}

fn times_at(history: &[Past], span: Span, what: What, server: Server) -> Option<u64> {
    times(history, span, |told| told.what == what && told.at.is_some_and(|at| at.kind() == server.kind()))
}

fn counted(history: &[Past], tally: Tally) -> Option<u64> {
    let counts = history.iter().filter_map(|past| match *past {
        Past::Counted(other, count) if other == tally => Some(count),
        _ => None,
    });
    counts.max()
}

fn remove(history: &mut Vec<Past>, span: Span, told: Told) {
    history.retain(|past| !matches!(*past, Past::Happened(it, when, _) if (it, when) == (told, span)));
}

/// A successful run is a run, and one on HQ is a breach unless the breaches are given.
pub fn add_implied(history: &mut Vec<Past>) {
    for span in SPANS {
        let made = |what, server| times_at(history, span, what, server).unwrap_or(0);
        let unlisted =
            SERVERS.map(|(_, at)| made(What::Successful, at).saturating_sub(made(What::RunBegins, at)));
        let given = times_at(history, span, What::Breached, Server::HQ)
            .or(counted(history, hq_breaches().times(span)));
        let breaches = if given.is_some() { 0 } else { made(What::Successful, Server::HQ) };
        history.extend(happenings(What::RunBegins, unlisted, span));
        history.extend(happenings(What::Breached, [breaches, 0, 0, 0], span));
    }
}

/// Writes the lists, and takes what they say out of `history`.
pub fn write(history: &mut Vec<Past>, span: Span, table: &mut Table) {
    let hq_successes = times_at(history, span, What::Successful, Server::HQ).unwrap_or(0);
    let mut take = |told: Told, fits: &dyn Fn(u64) -> bool| {
        let total = times(history, span, |other| other == told).filter(|&total| fits(total));
        if total.is_some() {
            remove(history, span, told);
        }
        total.unwrap_or(0)
    };
    let [runs, successes] = LISTS
        .map(|(_, what)| SERVERS.map(|(_, server)| take(plain(what, server), &|total| total <= MOST_LISTED)));
    let is_all_listed = times(history, span, |told| told.what == What::Successful).is_none();
    let names = |runs: Runs| -> Vec<&str> {
        SERVERS
            .iter()
            .zip(runs)
            .flat_map(|(server, runs)| std::iter::repeat_n(server.0, runs as usize))
            .collect()
    };
    let has_other_runs = times(history, span, |told| told.what == What::RunBegins).is_some();
    if runs != successes || !is_all_listed || has_other_runs {
        table.texts("runs", &names(runs));
    }
    table.texts("successful_runs", &names(successes));

    let breach = plain(What::Breached, Server::HQ);
    let breaches = times_at(history, span, What::Breached, Server::HQ);
    let is_usual = breaches == Some(hq_successes) && times(history, span, |told| told == breach) == breaches;
    match (counted(history, hq_breaches().times(span)), breaches) {
        (None, None) if hq_successes > 0 => table.put("hq_breaches", Some(Item::Number(0))),
        (None, _) if is_usual => remove(history, span, breach),
        _ => {}
    }
}

/// The history, with runs in place of a game's counts of them wherever that makes the same game.
pub fn listed(setup: &Setup) -> Vec<Past> {
    let kept = |history: &[Past]| {
        let trial = Setup { history: history.to_vec(), ..setup.clone() };
        Some(trial.lay_out(pool(), setup.turn, None).ok()?.snapshot().history)
    };
    SPANS.into_iter().fold(setup.history.clone(), |history, span| {
        let guessed = guess(&history, span)
            .filter(|guessed| kept(guessed).is_some_and(|it| Some(it) == kept(&history)));
        guessed.unwrap_or(history)
    })
}

/// A game forgets the servers that no card asks about, and such a run is taken to be on a remote.
fn guess(history: &[Past], span: Span) -> Option<Vec<Past>> {
    let centrals = [Servers::HQ, Servers::RD, Servers::ARCHIVES];
    let totals = LISTS.map(|(_, what)| on(what).times(span));
    let by_server = [runs_on, successes_on].map(|at| centrals.map(|central| at(central).times(span)));
    let replaced = [&totals, by_server.as_flattened()].concat();
    let is_replaced = |past: &Past| matches!(past, Past::Counted(tally, _) if replaced.contains(tally));
    if !history.iter().any(is_replaced) {
        return None;
    }
    let count = |tally| counted(history, tally).unwrap_or(0).min(MOST_LISTED);
    let [[a, b, c], [hq, rd, archives]] = by_server.map(|tallies| tallies.map(count));
    let successes = [hq, rd, archives, count(totals[1]).saturating_sub(hq + rd + archives)];
    let mut runs = [a.max(hq), b.max(rd), c.max(archives), successes[3]];
    runs[3] += count(totals[0]).saturating_sub(runs.iter().sum());
    let others = history.iter().copied().filter(|past| !is_replaced(past));
    let made = happenings(What::RunBegins, runs, span).chain(happenings(What::Successful, successes, span));
    Some(others.chain(made).collect())
}
