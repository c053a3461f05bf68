//! Reads `printed.tsv`: the title and numbers of every card.

use netmate_rules::{Printed, Side, Subtypes, Types};
use std::sync::LazyLock;

static ROWS: LazyLock<Vec<&str>> = LazyLock::new(|| include_str!("printed.tsv").lines().skip(1).collect());

pub fn titles() -> impl Iterator<Item = &'static str> {
    ROWS.iter().map(|row| row.split_once('\t').map_or(*row, |cells| cells.0))
}

/// By its index among the [`titles`].
pub fn card(index: usize) -> Printed {
    let mut cells = ROWS[index].split('\t');
    let [
        title,
        id,
        side,
        kind,
        faction,
        subtype_ids,
        codes,
        unique,
        cost,
        strength,
        memory,
        trash,
        requirement,
        points,
        link,
    ] = std::array::from_fn(|_| cells.next().expect("each row has every column"));
    Printed {
        title,
        id,
        codes,
        side: Some(if side == "corp" { Side::Corp } else { Side::Runner }),
        kind: flag::<Types>(kind.rsplit(['_']).next().unwrap_or(kind)),
        faction,
        subtype_ids,
        subtypes: subtype_ids.split_ascii_whitespace().map(flag::<Subtypes>).collect(),
        unique: unique == "1",
        cost: cost.parse().ok(),
        strength: strength.parse().ok(),
        memory: memory.parse().ok(),
        trash_cost: trash.parse().ok(),
        requirement: requirement.parse().ok(),
        points: points.parse().ok(),
        link: link.parse().ok(),
    }
}

fn flag<T: bitflags::Flags + Copy>(id: &str) -> T {
    let named = T::FLAGS.iter().find(|flag| flag.name().eq_ignore_ascii_case(id));
    *named.unwrap_or_else(|| panic!("`{id}` is no known type or subtype")).value()
}
