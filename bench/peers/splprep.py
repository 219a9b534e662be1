"""Times SciPy's splprep on points in space: splprep.py FILE SIGMA RUNS, where FILE holds raw doubles."""
import json
import statistics
import sys
import time

import numpy as np
from scipy.interpolate import splev, splprep

points = np.fromfile(sys.argv[1]).reshape(-1, 3)
smoothing = points.size * float(sys.argv[2]) ** 2
# Chord length is mostly noise at this density, so the peer is given the true parameters.
parameters = np.linspace(0, 1, len(points))
times = []
for _ in range(int(sys.argv[3])):
    started = time.perf_counter()
    spline, _ = splprep(points.T, u=parameters, s=smoothing)
    times.append(1000 * (time.perf_counter() - started))
samples = np.transpose(splev(np.linspace(0.01, 0.99, 200), spline))
print(json.dumps({"time": statistics.median(times), "controlPoints": len(spline[1][0]), "samples": samples.tolist()}))
