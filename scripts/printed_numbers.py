#!/usr/bin/env python3
"""Prints crates/cards/src/printed.tsv or sets.tsv from NetrunnerDB's card data, one JSON object a line.

Usage: printed_numbers.py CARDS.jsonl > crates/cards/src/printed.tsv
       printed_numbers.py CARDS.jsonl --sets > crates/cards/src/sets.tsv
"""

import argparse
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
# The data give only the id of a set, from which its name is made.
SPELLINGS = {word: word for word in ["and", "in", "of", "the"]} | {
    "earths": "Earth's",
    "humanitys": "Humanity's",
    "napd": "NAPD",
}


def row(card: dict[str, Any]) -> list[str]:
    return (
        [card[key] for key in NAMES]
        + [" ".join(card.get(key, [])) for key in LISTS]
        + ["-" if card.get(key) is None else str(int(card[key])) for key in NUMBERS]
    )


def set_name(set_id: str) -> str:
    name = " ".join(SPELLINGS.get(word, word.capitalize()) for word in set_id.split("_"))
    return name[0].upper() + name[1:]


def sets(cards: list[dict[str, Any]]) -> list[list[str]]:
    ids = sorted({set_id for card in cards for set_id in card["sets"]})
    return [["name", "cards"]] + [
        [set_name(set_id), " ".join(card["id"] for card in cards if set_id in card["sets"])] for set_id in ids
    ]


def main(path: str, wants_sets: bool) -> None:
    with open(path, encoding="utf-8") as lines:
        cards = sorted((json.loads(line) for line in lines), key=lambda card: card["id"])
    table = sets(cards) if wants_sets else [NAMES + LISTS + NUMBERS] + [row(card) for card in cards]
    sys.stdout.buffer.write("".join("\t".join(cells) + "\n" for cells in table).encode())


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("cards")
    parser.add_argument("--sets", action="store_true")
    arguments = parser.parse_args()
    main(arguments.cards, arguments.sets)
