"""CPU time and memory of a time history, beside a conventional hand-written model of the same frame.

    python benchmarks/time_history.py INPUT.yaml BASELINE.py RECORD.AT2

The input has one record, and one retrofit of given dampers. The baseline takes the record, `--scale` and `--c`,
and prints JSON with `cpu_seconds` and `drift`. The two run in turn, each alone on one core.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import time


def ours(config: str, scheme_number: int) -> dict[str, object]:
    import retrofit_ops
    from retrofit_ops.engine import opensees, static
    from retrofit_ops.engine.time_history import time_history
    from retrofit_ops.retrofit.measures import finish_scheme, prepare_schemes

    description = retrofit_ops.load(config)
    scheme, record = prepare_schemes(description)[scheme_number], description.records[0]
    opensees.load()
    finish_scheme(description, scheme, static.modes(scheme.structure))
    began = time.process_time()
    found = time_history(scheme.structure, (record.components[0], None), record.scale)
    return {
        "cpu_seconds": time.process_time() - began,
        "drift": found.peaks.drift[:, 0].tolist(),
        "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
        "arguments": [
            "--scale",
            str(record.scale),
            "--c",
            str(max((d.c for d in scheme.structure.dampers), default=0)),
        ],
    }


def measured(*command: str) -> dict:
    one_thread = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    return json.loads(
        subprocess.run([sys.executable, *command], capture_output=True, check=True, env=one_thread).stdout
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    for name in ("config", "baseline", "record"):
        parser.add_argument(name)
    parser.add_argument("--only", type=int, help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.only is not None:
        print(json.dumps(ours(given.config, given.only)))
        return
    for number, label in enumerate(("bare", "damped")):
        mine = measured(__file__, *sys.argv[1:], "--only", str(number))
        theirs = measured(given.baseline, given.record, *mine["arguments"])
        apart = max(abs(a / b - 1) for a, b in zip(mine["drift"], theirs["drift"], strict=True))
        print(
            f"{label}: {mine['cpu_seconds']:.2f} s against {theirs['cpu_seconds']:.1f} s, "
            f"{theirs['cpu_seconds'] / mine['cpu_seconds']:.1f} times as fast, in {mine['megabytes']:.0f} MB; "
            f"drifts within {apart:.1%}"
        )


if __name__ == "__main__":
    main()
