"""Wall time of the commands, as typed. Name any of the measurements to take only those.

python benchmarks/commands.py [help check run optimize ida]
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CONFIGS = Path(__file__).parent.parent / "configs"
MEASUREMENTS = {
    "help": [("--help",)],
    "check": [("check", "school-braces-b")],
    "run": [("run", "quickstart")],
    "optimize": [("optimize", name) for name in ("quickstart", "optimize-steel", "school-braces-b")],
    "ida": [("ida", "ida-steel")],
}


def seconds(command: str, *examples: str) -> tuple[float, str]:
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        typed = [sys.executable, "-m", "retrofit_ops", command, *(CONFIGS / f"{name}.yaml" for name in examples)]
        printed = subprocess.run(typed, cwd=folder, check=True, capture_output=True, text=True).stdout
        return time.perf_counter() - began, printed


if __name__ == "__main__":
    for name in sys.argv[1:] or MEASUREMENTS:
        for arguments in MEASUREMENTS[name]:
            runs = [seconds(*arguments) for _ in range(7 if name in ("help", "check") else 1)]
            print(f"{' '.join(arguments)}: {statistics.median(took for took, _ in runs):.2f} s", flush=True)
            if name in ("optimize", "ida"):
                print(runs[0][1].partition("\nCaveats")[0], flush=True)
