//! Boards that look as good as the constructions, and give a wrong answer.

use crate::direct::has_solution;
use crate::{construction, solve};
use netmate_rules::{CardSetup, Counter, Setup, Side};
use netmate_solver::Shortcuts;

fn card(title: &str) -> CardSetup {
    CardSetup::new(netmate_cards::pool().titled(title).unwrap())
}

fn is_right(name: &str, numbers: &[u64], change: impl FnOnce(&mut Setup)) -> bool {
    let mut position = construction(name).position(numbers).unwrap();
    change(&mut position.setup);
    solve(&position.start().unwrap(), Shortcuts::all()).0 == has_solution(construction(name).problem, numbers)
}

#[track_caller]
fn breaks(name: &str, numbers: &[u64], change: impl FnOnce(&mut Setup)) {
    assert!(is_right(name, numbers, |_| {}), "the construction itself is wrong");
    assert!(!is_right(name, numbers, change), "the change does no harm");
}

#[test]
fn datasucker_without_minding_the_counter_of_eschers_run() {
    breaks("runner-datasucker", &[1, 3], |setup| setup.rig[1] = card("Datasucker").with(Counter::Virus, 4));
}

#[test]
fn one_spare_click_buys_nothing_but_two_buy_a_subroutine() {
    let numbers = [1, 1, 1, 1, 1, 1, 1, 1, 2];
    let spare = |count| move |setup: &mut Setup| setup.rig.push(card("All-nighter").times(count));
    assert!(is_right("runner-3-partition", &numbers, spare(1)));
    breaks("runner-3-partition", &numbers, spare(2));
}

#[test]
fn a_target_rounded_the_wrong_way() {
    let numbers = [1, 1, 1, 1, 1, 2];
    breaks("runner-3-partition", &numbers, |setup| setup.bad_publicity += 2);
    breaks("corp-3-partition", &numbers, |setup| setup.players[Side::Runner].credits -= 2);
}

fn rescale_accounts(setup: &mut Setup, numbers: &[u64], scale: u64) {
    let half = scale * numbers.iter().sum::<u64>() / 2;
    for (remote, number) in setup.servers[3..].iter_mut().zip(numbers) {
        remote.root = vec![card("Reversed Accounts").with(Counter::Advancement, scale * number)];
    }
    setup.rig = vec![card("Net Mercur").with(Counter::Credit, 3 * half + 1)];
    setup.players[Side::Runner].credits = 4 * half;
}

#[test]
fn accounts_that_are_not_scaled() {
    // Leaving a 1 unsold loses 3 credits, and saves a Biotic Labor's 4.
    let numbers = [1, 1, 1, 5];
    breaks("corp-mate-in-1", &numbers, |setup| rescale_accounts(setup, &numbers, 1));
    assert!(is_right("corp-mate-in-1", &numbers, |setup| rescale_accounts(setup, &numbers, 2)));
}

/// At full scale, the smallest mate has too many bids for the plain search.
#[test]
fn doubled_accounts_by_plain_search() {
    for (numbers, mate) in [([1, 1], true), ([1, 2], false)] {
        let mut position = construction("corp-mate-in-1").position(&numbers).unwrap();
        rescale_accounts(&mut position.setup, &numbers, 2);
        assert_eq!(solve(&position.start().unwrap(), Shortcuts::empty()).0, mate);
    }
}

fn add_biotic_labor(setup: &mut Setup, count: u64) {
    setup.players[Side::Corp].hand.push(card("Biotic Labor").times(count));
    setup.players[Side::Corp].credits += 4 * count;
}

#[test]
fn clicks_for_swaps_also_score_agendas() {
    breaks("corp-mate-in-2", &[1, 3], |setup| {
        setup.servers[3].root = vec![card("Tenma Line")];
        setup.players[Side::Corp].points = 2;
        add_biotic_labor(setup, 1);
    });
}

#[test]
fn clicks_do_not_hurry_a_flatline_that_needs_a_discard() {
    assert!(is_right("corp-big-box", &[1, 3], |setup| add_biotic_labor(setup, 3)));
    breaks("corp-big-box", &[1, 3], |setup| setup.players[Side::Runner].hand[0].count = 5);
}
