#!/usr/bin/env python3
"""Prints crates/cards/src/printed.tsv from NetrunnerDB's card data, one JSON object a line.

Usage: printed_numbers.py CARDS.jsonl > crates/cards/src/printed.tsv
"""

import json
import sys
from typing import Any

NAMES = ["title", "id", "side_id", "card_type_id", "faction_id"]
LISTS = ["subtypes", "codes"]
NUMBERS = [
    "is_unique",
    "cost",
    "strength",
    "memory_cost",
    "trash_cost",
    "advancement_requirement",
    "agenda_points",
    "base_link",
]


def row(card: dict[str, Any]) -> list[str]:
    return (
        [card[key] for key in NAMES]
        + [" ".join(card.get(key, [])) for key in LISTS]
        + ["-" if card.get(key) is None else str(int(card[key])) for key in NUMBERS]
    )


def main(path: str) -> None:
    with open(path, encoding="utf-8") as lines:
        cards = sorted((json.loads(line) for line in lines), key=lambda card: card["id"])
    table = [NAMES + LISTS + NUMBERS] + [row(card) for card in cards]
    sys.stdout.buffer.write("".join("\t".join(cells) + "\n" for cells in table).encode())


if __name__ == "__main__":
    main(sys.argv[1])
