"""Time and size of the report, redrawn from a result folder in each language.

python benchmarks/report.py RESULTS
"""

import sys
import tempfile
import time

import retrofit_ops

for language in ("en", "ko"):
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        saved = retrofit_ops.open_results(sys.argv[1]).save(folder, language)
        print(f"{language}: {time.perf_counter() - began:.1f} s, {(saved / 'report.html').stat().st_size / 1e6:.2f} MB")
