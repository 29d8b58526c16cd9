"""Times the NumPy baseline, without its imports or the reading of files, and prints JSON.

Usage: baseline.py FOLDER design FILE DIST EVERY | posterior FILE RECORDS | bounds FILE THRESHOLDS
"""
import csv
import json
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np

sys.path.insert(0, sys.argv[1])
import floods  # noqa: E402

Work = Callable[[], list[float]]


def effective_size(weights: np.ndarray) -> float:
    return float(1 / (weights @ weights))


def design(path: str, dist: str, every: str) -> Work:
    """The 100-year flood of each station taken."""
    stations: dict[str, list[float]] = {}
    with open(path, newline="") as file:
        for row in csv.DictReader(file):
            stations.setdefault(row["number"], []).append(float(row["am"]))
    records = [flows for flows in stations.values() if len(flows) >= 10][:: int(every)]
    return lambda: [floods.design_table(dist, flows)[1]["uncode"] for flows in records]


def posterior(path: str, count: str) -> Work:
    """The effective size of each posterior.  The search for its mode is not timed."""
    records = np.loadtxt(path, delimiter=",", skiprows=1).T[: int(count)]
    likelihoods = [floods.annual_likelihood("gev", flows) for flows in records]
    modes = [floods.maximise(f, floods.fit("gev", flows)) for f, flows in zip(likelihoods, records)]
    rng = np.random.default_rng(0)
    return lambda: [effective_size(floods.posterior(f, mode, 10000, rng)[1]) for f, mode in zip(likelihoods, modes)]


def bounds(path: str, thresholds: str) -> Work:
    """The effective size of each member."""
    with open(path) as file:
        rows = [line.split("\t") for line in file if line.startswith("USGS")]
    rows = [row for row in rows if row[3].replace(".", "").isdigit()]
    dates = np.array([row[2] for row in rows], "datetime64[D]")
    flows = np.array([float(row[3]) for row in rows])
    sizes: list[float] = []
    sample = floods.posterior

    def sample_and_count(*args: Any) -> Any:
        draws, weights = sample(*args)
        sizes.append(effective_size(weights))
        return draws, weights

    def work() -> list[float]:
        floods.bounds_members(dates, flows, [float(text) for text in thresholds.split(",")], 1000)
        return sizes

    floods.posterior = sample_and_count
    return work


def main() -> None:
    jobs: dict[str, Callable[..., Work]] = {"design": design, "posterior": posterior, "bounds": bounds}
    with np.errstate(all="ignore"):
        work = jobs[sys.argv[2]](*sys.argv[3:])
        elapsed, processor = time.perf_counter(), time.process_time()
        values = work()
    json.dump({"elapsed": time.perf_counter() - elapsed, "processor": time.process_time() - processor, "values": values},
              sys.stdout)


main()
