#!/usr/bin/env python3
"""Times netmate on both theorems against OR-Tools CP-SAT on the bare numbers.

Each instance is 24 numbers of 24 bits with an even sum and no split into equal halves.

Usage: pip install ortools; against_cp_sat.py PATH_TO_NETMATE [INSTANCES]
"""

import importlib
import json
import os
import random
import statistics
import subprocess
import sys
import time

THEOREMS = ["runner-mate-in-1", "corp-mate-in-2"]
COUNT = 24
BITS = 24


def netmate(program: str, theorem: str, numbers: list[int]) -> tuple[str, float]:
    """The verdict, and the seconds from starting the program to its exit."""
    command = [program, "reduce", theorem, *map(str, numbers), "--solve", "--json"]
    began = time.perf_counter()
    output = subprocess.run(command, capture_output=True, check=True).stdout
    return json.loads(output)["verdict"], time.perf_counter() - began


def cp_sat(numbers: list[int]) -> float:
    """The seconds that it takes to prove that there is no split."""
    # Optional, so it is not imported where the linters would need it installed.
    cp_model = importlib.import_module("ortools.sat.python.cp_model")
    model = cp_model.CpModel()
    chosen = [model.new_bool_var(f"x{index}") for index in range(len(numbers))]
    model.add(sum(chosen) == len(numbers) // 2)
    model.add(sum(number * pick for number, pick in zip(numbers, chosen)) == sum(numbers) // 2)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = os.cpu_count() or 1
    began = time.perf_counter()
    if solver.solve(model) != cp_model.INFEASIBLE:
        sys.exit(f"CP-SAT and netmate disagree on {numbers}")
    return time.perf_counter() - began


def main(program: str, instances: int) -> None:
    rng = random.Random(0)
    ratios: dict[str, list[float]] = {theorem: [] for theorem in THEOREMS}
    while len(ratios[THEOREMS[0]]) < instances:
        numbers = [rng.randrange(1, 1 << BITS) for _ in range(COUNT)]
        if sum(numbers) % 2 == 1:
            continue
        results = {theorem: netmate(program, theorem, numbers) for theorem in THEOREMS}
        if any(verdict != "no_mate" for verdict, _ in results.values()):
            continue
        theirs = cp_sat(numbers)
        ours = ", ".join(f"{theorem} {seconds:.3f} s" for theorem, (_, seconds) in results.items())
        print(f"CP-SAT {theirs:.2f} s, {ours}")
        for theorem, (_, seconds) in results.items():
            ratios[theorem].append(theirs / seconds)
    for theorem in THEOREMS:
        print(f"{theorem}: {statistics.geometric_mean(ratios[theorem]):.0f} times faster")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 3)
