"""`time_numpy.py EXPRESSION DTYPE BYTES` reads the array `x`, then one request a line.

The reply is a line of JSON. To "answer", it is the expression's value. To a number of
nanoseconds, it is the median time of an evaluation over about that long.
"""

import json
import statistics
import sys
import time
import timeit

import numpy as np

# A turn has about this many samples, so that reading the clock costs nothing that shows.
SAMPLES = 100

expression, dtype, size = sys.argv[1:]
# NumPy's own allocation has the alignment and the huge pages that its users get.
x = np.empty(int(size), np.uint8)
sys.stdin.buffer.readinto(x)
names = {"np": np, "x": x.view(dtype)}
timer = timeit.Timer(expression, timer=time.perf_counter_ns, globals=names)


def time_turn(duration: float) -> float:
    batch = max(1, int(duration / SAMPLES / timer.timeit(1)))
    samples: list[float] = []
    end = time.perf_counter_ns() + duration
    while not samples or time.perf_counter_ns() < end:
        samples.append(timer.timeit(batch) / batch)
    return statistics.median(samples)


for request in sys.stdin.buffer:
    if request.strip() == b"answer":
        reply = np.asarray(eval(expression, names)).tolist()
    else:
        reply = time_turn(float(request))
    print(json.dumps(reply), flush=True)
