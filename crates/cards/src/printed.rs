//! Reads `printed.tsv`: the title and numbers of every card.

use netmate_rules::{Printed, Side, Subtypes, Types};

pub fn all() -> impl Iterator<Item = Printed> {
    // Listed first, so that the pool knows how much room to take.
    let rows: Vec<&str> = include_str!("printed.tsv").lines().skip(1).collect();
    rows.into_iter().map(read)
}

fn read(row: &'static str) -> Printed {
    // Several times quicker than `split`, and this is part of every start.
    let mut start = 0;
    let mut cells = row.as_bytes().split(|&byte| byte == b'\t').map(|cell| {
        start += cell.len() + 1;
        &row[start - cell.len() - 1..start - 1]
    });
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
