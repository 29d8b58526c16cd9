"""Measures Freshet against its baselines, and prints the tables of docs/speed.md.

Usage: bench.py [design] [mle] [posterior] [bounds] [dam] [window] [scaling]
"""
import datetime
import json
import math
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"
SHARED = (HERE.parents[2] / "shared").resolve()
CLI = BUILD / "src/cli/freshet-cli"
FEH = SHARED / "data/regional/FEH1000_am.csv"
WILDCAT = SHARED / "data/usgs_dv_rdb/WildcatCreek_Discharge_03335000_19540601-20200315.txt"
PANARO = SHARED / "verification/dam_panaro_like"
DAM = ("dam", "--reservoir", PANARO / "reservoir.csv", "--shape", PANARO / "shape.csv", "--peak",
       "invgauss:364.12,1957.16", "--volume", "rayleigh:38.658e6", "--copula", "gumbel:2.27", "-n", 52, "--crest", 42)
PERIODS = "50,100,200,500,1000"
ROUNDS = 3


@dataclass
class Cost:
    elapsed: float
    processor: float
    megabytes: float = math.nan
    values: list[float] = field(default_factory=list)

    def per(self, count: float) -> "Cost":
        return Cost(self.elapsed / count, self.processor / count, self.megabytes)


def measure(command: list[str], output: Path) -> Cost:
    with open(output, "w") as file:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=file)
        _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, command)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime,
                usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        # A child's peak memory starts at its parent's, so programs are started from a process that stays small.
        self.starter = ProcessPoolExecutor(1)
        self.starter.submit(int).result()

    def cli(self, *args: object, rounds: int = ROUNDS) -> Cost:
        """The whole command, from its start to the last line of its JSON."""
        command = [str(word) for word in (CLI, *args, "--json")]
        return quickest([self.starter.submit(measure, command, self.folder / "output").result() for _ in range(rounds)])

    def output(self) -> Any:
        return json.loads((self.folder / "output").read_text())

    def write(self, name: str, lines: list[str]) -> Path:
        (self.folder / name).write_text("\n".join(lines) + "\n")
        return self.folder / name


def quickest(costs: list[Cost]) -> Cost:
    return min(costs, key=lambda cost: cost.elapsed)


def self_timed(*args: object) -> Cost:
    return quickest([Cost(**json.loads(subprocess.check_output([str(word) for word in args]))) for _ in range(ROUNDS)])


def baseline(*args: object) -> Cost:
    return self_timed(sys.executable, "-B", HERE / "baseline.py", SHARED / "baseline", *args)


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


def row(*cells: object) -> str:
    return "| " + " | ".join(str(cell) for cell in cells) + " |"


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def compare(work: str, ours: Cost, against: str, theirs: Cost, target: int, sound: bool = True) -> str:
    ratio = theirs.elapsed / ours.elapsed
    return row(work, duration(ours.elapsed), against, duration(theirs.elapsed), f"{ratio:.1f}",
               f"{theirs.processor / ours.processor:.1f}", f"{target}: {verdict(sound and ratio >= target)}")


def design(bench: Bench) -> Iterator[str]:
    for dist, every in ("gev", 10), ("pe3", 50):
        ours = bench.cli("design", FEH, "--all-stations", "--dist", dist, "--draws", 10000, "-T", PERIODS)
        done = sum(station["error"] is None for station in bench.output()["stations"])
        theirs = baseline("design", FEH, dist, every)
        yield compare(f"`design --all-stations`, {dist.upper()}, per station", ours.per(done), "`design_table`",
                      theirs.per(len(theirs.values)), 8)


def write_gev_records(bench: Bench, count: int) -> Path:
    """Synthetic records of 60 years, with shapes from -0.3 to 0.2."""
    rng = random.Random(1)
    shapes = [rng.uniform(-0.3, 0.2) for _ in range(count)]
    years = [",".join(repr(100 + 30 * (1 - rng.expovariate(1) ** k) / k) for k in shapes) for _ in range(60)]
    return bench.write("gev.csv", [",".join(f"r{i}" for i in range(count)), *years])


def mle(bench: Bench) -> Iterator[str]:
    count = 300
    records = write_gev_records(bench, count)
    ours = self_timed(BUILD / "tests/bench/bench-fits", "mle", records, count)
    theirs = self_timed("Rscript", HERE / "fgev.R", records)
    lower = sum(mine < other - 1e-8 for mine, other in zip(ours.values, theirs.values))
    yield compare(f"GEV maximum likelihood, n = 60; a lower likelihood in {lower} of {count}", ours.per(count),
                  "`evd::fgev`", theirs.per(count), 20, lower == 0)


def posterior(bench: Bench) -> Iterator[str]:
    count = 30
    records = write_gev_records(bench, count)
    ours = self_timed(BUILD / "tests/bench/bench-fits", "posterior", records, count)
    theirs = baseline("posterior", records, count)
    yield compare("GEV posterior, n = 60, per 10,000 effective draws", ours.per(sum(ours.values) / 10000),
                  "`posterior`", theirs.per(sum(theirs.values) / 10000), 5)


def bounds(bench: Bench) -> Iterator[str]:
    thresholds, draws = "8005,6005,4505", 20000
    theirs = baseline("bounds", WILDCAT, thresholds)
    while True:
        ours = bench.cli("bounds", WILDCAT, "--thresholds", thresholds, "-T", 1000, "--draws", draws)
        sizes = [member["effective_size"] for member in bench.output()["members"]]
        shortfall = max(other / mine for mine, other in zip(sizes, theirs.values, strict=True))
        if shortfall <= 1:
            break
        draws = 1000 * math.ceil(draws * shortfall / 1000)
    yield compare(f"`bounds` on Wildcat Creek, {draws:,} draws", ours, "`bounds_members`", theirs, 10)


def dam(bench: Bench) -> Iterator[str]:
    ours = bench.cli(*DAM, "--outer", 10000)
    theirs = bench.cli(*DAM, "--outer", 10000, "--direct", "--inner", 1000, rounds=1)
    yield compare("`dam`, 10,000 outer draws", ours, "`--direct --inner 1000`", theirs, 10)
    yield row("Its peak memory", f"{ours.megabytes:.0f} MB", "The same", f"{theirs.megabytes:.0f} MB", "", "",
              f"300 MB: {verdict(max(ours.megabytes, theirs.megabytes) < 300)}")


def window(bench: Bench) -> Iterator[str]:
    display = ["xvfb-run", "-a"] if shutil.which("xvfb-run") else []
    for line in subprocess.check_output([*display, str(BUILD / "tests/window/bench-window")], text=True).splitlines()[2:]:
        slider, change, redraw, ratio = (cell.strip() for cell in line.strip("|").split("|"))
        yield row(slider, change, redraw, ratio, f"3: {verdict(float(ratio) <= 3)}")


def write_series(bench: Bench, per_day: int) -> Path:
    """Sixty years of synthetic flows."""
    rng = random.Random(1)
    start, step = datetime.datetime(1960, 10, 1), datetime.timedelta(days=1) / per_day
    rows = [f"{start + i * step},{rng.lognormvariate(3, 1):.2f}" for i in range(21915 * per_day)]
    return bench.write("series.csv", ["time,flow (m3/s)", *rows])


def write_stations(bench: Bench, copies: int) -> Path:
    header, *rows = FEH.read_text().splitlines()
    return bench.write("stations.csv", [header, *(f"{copy + 10}{line}" for copy in range(copies) for line in rows)])


def scaling(bench: Bench) -> Iterator[str]:
    gev = ("--dist", "gev", "-T", PERIODS)
    rounds = {1: ROUNDS, 10: 1}
    jobs: dict[str, Callable[[int], Cost]] = {
        "Rows: `design` on a series of 21,915 flows": lambda k: bench.cli("design", write_series(bench, k), *gev),
        "Stations: `design` on 1,000": lambda k: bench.cli("design", write_stations(bench, k), "--all-stations", *gev, rounds=rounds[k]),
        "Draws: the same, with 10,000 each": lambda k: bench.cli("design", FEH, "--all-stations", *gev, "--draws", 10000 * k, rounds=rounds[k]),
        "Draws: `bounds`, with 10,000": lambda k: bench.cli("bounds", WILDCAT, "--draws", 10000 * k),
        "Draws: `dam`, with 10,000": lambda k: bench.cli(*DAM, "--outer", 10000 * k, rounds=rounds[k]),
    }
    for name, job in jobs.items():
        usual, large = job(1), job(10)
        yield row(name, duration(usual.processor), duration(large.processor), f"{large.processor / usual.processor:.1f}",
                  f"{usual.megabytes:.0f} MB", f"{large.megabytes:.0f} MB", f"{large.megabytes / usual.megabytes:.1f}")


TABLES: dict[str, list[Callable[[Bench], Iterator[str]]]] = {
    "| Work | Freshet | Against | Its time | Ratio | In processor time | Target |\n|---|--:|---|--:|--:|--:|---|":
        [design, mle, posterior, bounds, dam],
    "| Slider | To new curves | One redraw | Redraws | Target |\n|---|--:|--:|--:|---|": [window],
    "| Job | Processor time | At ten times | Growth | Memory | At ten times | Growth |\n|---|--:|--:|--:|--:|--:|--:|": [scaling],
}


def main() -> None:
    names = {line.__name__ for lines in TABLES.values() for line in lines}
    chosen = set(sys.argv[1:]) or names
    if not chosen <= names:
        sys.exit(__doc__)
    if not SHARED.is_dir():
        sys.exit(f"The benchmark needs the reference data and the baseline in {SHARED}.")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for header, lines in TABLES.items():
            wanted = [line for line in lines if line.__name__ in chosen]
            if wanted:
                print("\n" + header, flush=True)
            for line in wanted:
                for text in line(bench):
                    print(text, flush=True)


if __name__ == "__main__":
    main()
