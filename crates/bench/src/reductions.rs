//! The measurements on the constructions: from the numbers to the line and the partition.

use crate::measure::{Row, row, show, timed};
use crate::numbers::{even_sum, planted_halves, small_without_split, triples};
use netmate_analysis::{Options, Verdict, solve};
use std::time::Duration;

type Instance = Box<dyn Fn(u64) -> Vec<u64>>;

struct Family {
    constructions: &'static [&'static str],
    size: String,
    yes: Instance,
    /// Most seeds give no solution; the row says how many did not.
    no: Instance,
}

fn families() -> Vec<Family> {
    const THEOREMS: &[&str] = &["runner-mate-in-1", "corp-mate-in-2"];
    let wide = |count: usize, bits: u32| Family {
        constructions: THEOREMS,
        size: format!("{count} numbers of {bits} bits"),
        yes: Box::new(move |seed| planted_halves(seed, count, (1 << bits) - 1)),
        no: Box::new(move |seed| even_sum(seed, count, (1 << bits) - 1)),
    };
    let many = |count: usize| Family {
        constructions: THEOREMS,
        size: format!("{count} numbers up to 1,000"),
        yes: Box::new(move |seed| planted_halves(seed, count, 1000)),
        no: Box::new(move |seed| small_without_split(seed, count, 1000)),
    };
    let servers = Family {
        constructions: &["corp-3-partition", "runner-3-partition"],
        size: "8 servers, numbers up to 100".into(),
        yes: Box::new(|seed| triples(seed, 8, 100, false)),
        no: Box::new(|seed| triples(seed, 8, 100, true)),
    };
    let halves = |constructions, count: usize| Family {
        constructions,
        size: format!("{count} numbers up to 100"),
        yes: Box::new(move |seed| planted_halves(seed, count, 100)),
        no: Box::new(move |seed| small_without_split(seed, count, 100)),
    };
    let trace = Family { no: Box::new(|seed| even_sum(seed, 8, 100)), ..halves(&["corp-mate-in-1"], 8) };
    let counters = Family { constructions: &["runner-datasucker"], ..wide(30, 30) };
    let big_box = halves(&["corp-big-box"], 12);
    vec![wide(24, 24), wide(40, 44), wide(50, 48), many(200), many(1000), servers, trace, counters, big_box]
}

/// The verdict, or unknown if a mate's line gives no solution, and the nodes.
fn decide(name: &str, numbers: &[u64], options: &Options) -> (Verdict, u64) {
    let construction = netmate_reductions::named(name).expect("the benchmark names real constructions");
    let position = construction.position(numbers).expect("the numbers fit");
    let solved = solve(&position, options).expect("the position is legal");
    let unread = solved.answer.verdict == Verdict::Mate
        && construction.partition(numbers, &solved.start, &solved.steps).is_none();
    (if unread { Verdict::Unknown } else { solved.answer.verdict }, solved.answer.stats.nodes)
}

pub fn measure(seeds: u64, options: &Options, report: &mut dyn FnMut(Row)) {
    for family in families() {
        for name in family.constructions {
            report(row(format!("{name}, {}", family.size), || {
                let instances = (0..seeds).flat_map(|seed| [(family.yes)(seed), (family.no)(seed)]);
                let results: Vec<_> =
                    instances.map(|numbers| timed(|| decide(name, &numbers, options))).collect();
                let slowest = |verdict| {
                    let times: Vec<Duration> = results
                        .iter()
                        .filter(|result| result.0.0 == verdict)
                        .map(|result| result.1)
                        .collect();
                    times
                        .iter()
                        .max()
                        .map(|&time| format!("{} {verdict}, slowest {}", times.len(), show(time)))
                };
                let parts: Vec<String> = [Verdict::Mate, Verdict::NoMate, Verdict::Unknown]
                    .into_iter()
                    .filter_map(slowest)
                    .collect();
                (parts.join("; "), results.iter().map(|result| result.0.1).sum())
            }));
        }
    }
}
