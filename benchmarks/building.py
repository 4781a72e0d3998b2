"""Wall time and memory of a whole run, and how its time histories respond to a shorter step or harder shaking.

python benchmarks/building.py INPUT.yaml [--as-built] [--halve] [--levels 1.5 2]
"""

import argparse
import os
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import psutil
import yaml

import retrofit_ops
from retrofit_ops.workflow.shaking import prepare_suite


def peak_memory(done: threading.Event, peaks: list[int]) -> None:
    me = psutil.Process()
    while not done.wait(0.2):
        with suppress(psutil.Error):
            peaks.append(sum(process.memory_info().rss for process in (me, *me.children(recursive=True))))


def report(label: str, results: retrofit_ops.Results) -> None:
    cases = results.cases
    completed = cases[cases["status"] == "completed"]
    verdicts = [
        objective["met"] for scheme in results.summary["schemes"].values() for objective in scheme["objectives"]
    ]
    print(f"{label}: {cases['status'].value_counts().to_dict()}, met {verdicts}", end=", ")
    print(f"energy error of completed cases at most {completed['energy_error'].max():.2%}")
    for case in cases[cases["status"] != "completed"].itertuples():
        print(
            f"  {case.scheme}, {case.earthquake}, {case.case} {case.direction}: {case.status}, {case.reason}",
            flush=True,
        )


def governing_drifts(results: retrofit_ops.Results):
    """Of each scheme and earthquake: the largest storey drift that its verdict uses. A collapse has none."""
    keys, cases = ["scheme", "earthquake"], results.cases.query("analysis == 'time_history'")
    stood = (cases["status"] == "completed").groupby([cases[key] for key in keys]).all()
    return results.performance.query("analysis == 'time_history'").groupby(keys)["drift"].max()[stood]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("config", type=Path)
    parser.add_argument("--as-built", action="store_true", help="leave the retrofits out")
    parser.add_argument("--halve", action="store_true", help="run the time histories again at half the step")
    parser.add_argument("--levels", type=float, nargs="*", default=[], help="and at these multiples of the records")
    parser.add_argument("--workers", type=int, default=2)
    given = parser.parse_args()
    config = yaml.safe_load(given.config.read_text(encoding="utf-8")) | ({"retrofits": {}} if given.as_built else {})
    os.chdir(given.config.parent)

    done, peaks, began = threading.Event(), [0], time.monotonic()
    threading.Thread(target=peak_memory, args=(done, peaks), daemon=True).start()
    with tempfile.TemporaryDirectory() as folder:
        first = retrofit_ops.run(config, folder, given.workers)
    done.set()
    print(f"{time.monotonic() - began:.0f} s and {max(peaks) / 1e6:.0f} MB, all processes together")
    report("as given", first)

    if given.halve:
        step = first.cases["step_s"].min() / 2  # and throughout, where the automatic one lengthens
        halved = retrofit_ops.run(config | {"analyses": {"time_history": {"step": step}}}, workers=given.workers)
        report(f"at a step of {step:.4g} s", halved)
        for (scheme, earthquake), moved in (governing_drifts(halved) / governing_drifts(first) - 1).items():
            print(f"  {scheme} at {earthquake}: the governing drift moves by {moved:+.2%}", flush=True)
    description = retrofit_ops.load(config | {"analyses": ["time_history"]})
    for level in given.levels:
        scales = first.records[first.records["earthquake"] == description.earthquakes[0]]["scale"]
        records = zip(prepare_suite(description, []).records, scales, strict=True)
        harder = tuple(replace(record, scale=level * scale) for record, scale in records)
        report(
            f"at {level:g} times",
            retrofit_ops.run(replace(description, records=harder, scaled=False), workers=given.workers),
        )


if __name__ == "__main__":
    main()
