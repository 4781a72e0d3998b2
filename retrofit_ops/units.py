"""Constants of the internal units: kN, m, t, s, rad."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

GRAVITY = 9.80665
MM = 1e-3
MPA = 1e3
INCH = 0.0254
