"""How a study scales: with its workers, and with its number of jobs.

python benchmarks/study.py
"""

import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

import psutil
import yaml

import retrofit_ops

QUICKSTART = yaml.safe_load((Path(__file__).parent.parent / "configs/quickstart.yaml").read_text(encoding="utf-8"))
PORTAL = {"building.storeys": [4], "building.bays_x": [6], "building.floors": [{"mass": 40}]}


def measure(label: str, variants: int, workers: int, shared: dict) -> float:
    retrofits = {"dampers": {"viscous_dampers": {"at": {"bays": 1}, "c": 100}}}
    shared = {"analyses": ["time_history"], "retrofits": retrofits} | shared
    vary = {"retrofits.dampers.viscous_dampers.c": {"from": 200, "to": 1200, "count": variants}}
    done, peaks = threading.Event(), [0]

    def watch() -> None:
        while not done.wait(0.5):
            with suppress(psutil.Error):
                peaks.extend(child.memory_info().rss for child in psutil.Process().children())

    threading.Thread(target=watch, daemon=True).start()
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        results = retrofit_ops.study({"base": QUICKSTART, "set": shared, "vary": vary}, folder, workers)
        seconds = time.perf_counter() - began
    done.set()
    jobs = results.summary["jobs"]["run"]
    print(
        f"{label}: {jobs} jobs on {workers} workers in {seconds:.1f} s; a worker peaks at {max(peaks) / 1e6:.0f} MB",
        flush=True,
    )
    return seconds


if __name__ == "__main__":
    one, two = (measure("quickstart", 20, workers, {}) for workers in (1, 2))
    print(f"two workers are {one / two:.2f} times as fast")
    with tempfile.TemporaryDirectory() as scratch:
        record = Path(scratch, "pulse.csv")
        record.write_text(
            "time (s),acc (g)\n" + "".join(f"{i / 50},{0.3 * (i % 25 - 12) / 12:.3f}\n" for i in range(100))
        )
        brief = PORTAL | {"ground_motions": {"scaling": "none", "records": [record]}}
        brief |= {"building.columns": [{"section": "W14X68"}], "building.beams": [{"section": "W18X40"}]}
        few, many = (measure("portal", variants, 2, brief) for variants in (98, 998))
    print(f"ten times the jobs take {many / few:.1f} times as long")
