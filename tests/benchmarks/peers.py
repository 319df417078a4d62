#!/usr/bin/python3
"""Races Schedex against SciPy, CVXOPT and CBC on the same instances, checks that the optima agree, and prints ratios.

    tests/benchmarks/peers.py build/schedex
    tests/benchmarks/peers.py build/schedex TABLES.jsonl [EVERY]

The second form races CBC on weighted tardiness on several machines. Each line of the file holds a `name` and an
`instance`, in whole numbers and without release dates. EVERY takes only one line in so many.

Schedex's whole process counts, against the peer's solve alone. Each side's time is the median of five runs, but CBC runs
once in the second form, for at most a minute.
Needs the Debian packages python3-scipy, python3-cvxopt, libopenblas0 and coinor-cbc.
"""

import json
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from pathlib import Path

import cvxopt
import numpy
from scipy.optimize import linear_sum_assignment

Jobs = list[dict[str, int]]
ROUNDS = 5
CBC_SECONDS = 60


@dataclass(frozen=True)
class Timed:
    cost: float
    seconds: float


def timed(solve: Callable[[], float]) -> Timed:
    began = time.perf_counter()
    cost = solve()
    return Timed(cost, time.perf_counter() - began)


def median(run: Callable[[], Timed]) -> Timed:
    runs = [run() for _ in range(ROUNDS)]
    return Timed(runs[0].cost, statistics.median(each.seconds for each in runs))


def schedex(program: str, path: Path, algorithm: str) -> Timed:
    def solve() -> Timed:
        began = time.perf_counter()
        printed = subprocess.check_output([program, "solve", path, "--algorithm", algorithm, "--format", "json"])
        seconds = time.perf_counter() - began
        result = json.loads(printed)
        if result["status"] != "optimal":
            sys.exit(f"{algorithm} ended with the status {result['status']}")
        return Timed(float(Fraction(result["cost"])), seconds)

    return median(solve)


def columns(jobs: Jobs, *keys: str) -> list[numpy.ndarray]:
    return [numpy.array([job[key] for job in jobs], dtype=float) for key in keys]


def assignment_race(program: str, path: Path) -> tuple[Timed, Timed]:
    draw = random.Random(1)
    jobs = [{"d": draw.randint(250, 2000), "w": draw.randint(1, 100)} for _ in range(2000)]
    path.write_text(json.dumps({"objective": "squared-deviation", "integer_times": True, "jobs": jobs}))
    due, weight = columns(jobs, "d", "w")
    ends = numpy.arange(1, due.max() + len(jobs) + 1)
    costs = weight[:, None] * (ends[None, :] - due[:, None]) ** 2
    peer = median(lambda: timed(lambda: float(costs[linear_sum_assignment(costs)].sum())))
    return schedex(program, path, "slot-assignment"), peer


def quadratic_race(program: str, path: Path, *, sparse: bool) -> tuple[Timed, Timed]:
    draw = random.Random(1)
    jobs = [{key: draw.randint(1, 100) for key in ("p", "alpha", "beta")} for _ in range(1000)]
    due = sum(job["p"] for job in jobs) // 2
    path.write_text(json.dumps({"objective": "position-earliness-tardiness", "jobs": [job | {"d": due} for job in jobs]}))

    # The variables are the early parts e. The cost is e'Ae/2 + (p-e)'B(p-e)/2, with 0 <= e <= p and sum(e) <= d.
    length, alpha, beta = columns(jobs, "p", "alpha", "beta")
    early, late = numpy.minimum.outer(alpha, alpha), numpy.minimum.outer(beta, beta)
    identity = numpy.eye(len(jobs))
    rows = cvxopt.matrix(numpy.vstack([-identity, identity, numpy.ones(len(jobs))]))
    if sparse:
        rows = cvxopt.sparse(rows)
    limits = cvxopt.matrix(numpy.concatenate([numpy.zeros(len(jobs)), length, [due]]))
    quadratic, linear = cvxopt.matrix(early + late), cvxopt.matrix(-late @ length)
    constant = float(length @ late @ length) / 2

    def solve() -> float:
        return cvxopt.solvers.qp(quadratic, linear, rows, limits, options={"show_progress": False})["primal objective"] + constant

    return schedex(program, path, "transfer"), median(lambda: timed(solve))


def cbc(model: Path) -> Timed | None:
    """None if it proves nothing within the limit."""
    settings = "preprocess off heuristics off cuts off initialSolve solve".split()
    try:
        log = subprocess.check_output(["cbc", model, *settings], text=True, timeout=CBC_SECONDS)
    except subprocess.TimeoutExpired:
        return None
    # CBC's own clocks, so that reading the model does not count.
    phases = re.findall(r"^Optimal objective .* time ([\d.]+)|^Time \(CPU seconds\): +([\d.]+)", log, re.MULTILINE)
    return Timed(float(re.findall(r"Objective value: +(\S+)", log)[0]), sum(float(root or search) for root, search in phases))


def integer_race(program: str, path: Path) -> tuple[Timed, Timed]:
    model = path.with_suffix(".lp")
    path.write_bytes(subprocess.check_output([program, "generate", "gafarov-werner", "--jobs", "100", "--seed", "1"]))
    subprocess.check_call([program, "convert", path, "--output", model])
    return schedex(program, path, "exact"), median(lambda: cbc(model) or sys.exit("CBC did not finish"))


def flow_model(jobs: Jobs, machines: int) -> str:
    """Each machine is a unit of flow through time, along the jobs that it runs. x_j_t starts job j at t."""
    work = sum(job["p"] for job in jobs)
    starts = [range((work - job["p"]) // machines + 1) for job in jobs]
    costs, once = [], []
    balance: defaultdict[int, list[str]] = defaultdict(list)
    for j, job in enumerate(jobs):
        once.append(" + ".join(f"x_{j}_{t}" for t in starts[j]) + " = 1")
        for t in starts[j]:
            costs.append(f"+ {job['w'] * max(0, t + job['p'] - job['d'])} x_{j}_{t}")
            balance[t].append(f"+ x_{j}_{t}")
            balance[t + job["p"]].append(f"- x_{j}_{t}")
    flow = [" ".join(terms) + f" <= {machines if t == 0 else 0}" for t, terms in sorted(balance.items())]
    binaries = [f"x_{j}_{t}" for j, times in enumerate(starts) for t in times]
    return "\n".join(["Minimize", *costs, "Subject To", *once, *flow, "Binaries", *binaries, "End"])


def agree(ours: Timed, theirs: Timed) -> bool:
    return abs(ours.cost - theirs.cost) <= 1e-5 * max(1, abs(ours.cost))


def report(name: str, ours: Timed, theirs: Timed) -> None:
    verdict = "optima agree" if agree(ours, theirs) else f"OPTIMA DIFFER: {ours.cost} and {theirs.cost}"
    ratio = theirs.seconds / ours.seconds
    print(f"{name}: {ours.seconds:.3f} s and {theirs.seconds:.3f} s, {ratio:.1f} times; {verdict}", flush=True)


def parallel_races(program: str, tables: Path, every: int) -> int:
    finished: list[tuple[Timed, Timed]] = []
    cases = [json.loads(line) for line in tables.read_text().splitlines()[::every]]
    with tempfile.TemporaryDirectory() as folder:
        path, model = Path(folder) / "instance.json", Path(folder) / "model.lp"
        for case in cases:
            path.write_text(json.dumps(case["instance"]))
            model.write_text(flow_model(case["instance"]["jobs"], case["instance"]["machines"]))
            theirs = cbc(model)
            if theirs is None:
                print(f"{case['name']}: CBC proves nothing in {CBC_SECONDS} s", flush=True)
                continue
            finished.append((schedex(program, path, "auto"), theirs))
            report(case["name"], *finished[-1])
    ratios = [theirs.seconds / ours.seconds for ours, theirs in finished] or [0.0]
    print(f"CBC proves {len(finished)} of {len(cases)}; median {statistics.median(ratios):.0f} times, least {min(ratios):.1f}")
    return 0 if all(agree(*pair) for pair in finished) else 1


def main() -> int:
    if len(sys.argv) not in (2, 3, 4):
        sys.exit(__doc__)
    if len(sys.argv) > 2:
        return parallel_races(sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]) if len(sys.argv) > 3 else 1)
    races: dict[str, Callable[[str, Path], tuple[Timed, Timed]]] = {
        "slot-assignment, 2,000 jobs, against SciPy": assignment_race,
        "transfer, 1,000 jobs, against CVXOPT with dense constraints": partial(quadratic_race, sparse=False),
        "transfer, 1,000 jobs, against CVXOPT with sparse constraints": partial(quadratic_race, sparse=True),
        "exact, 100 equal-length jobs, against CBC": integer_race,
    }
    all_agree = True
    with tempfile.TemporaryDirectory() as folder:
        for name, race in races.items():
            ours, theirs = race(sys.argv[1], Path(folder) / "instance.json")
            all_agree &= agree(ours, theirs)
            report(name, ours, theirs)
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main())
