"""Time for the response spectrum of an 18,000-point record at 200 periods."""

import timeit

import numpy as np

from retrofit_ops.motions.motion import Motion
from retrofit_ops.motions.spectra import response_spectrum

motion = Motion("noise", 0.005, 0.1 * np.random.default_rng(1).standard_normal(18_000))
times = timeit.repeat(lambda: response_spectrum(motion, np.geomspace(0.01, 10, 200)), number=1, repeat=7)
print(f"median of 7: {np.median(times):.3f} s")
