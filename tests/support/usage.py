"""What a benchmark's work costs."""

import resource
import statistics
import sys
import time


def median_seconds(work, repeat=5):
    """Elapsed time and this process's processor time, which other programs disturb less."""
    elapsed, busy = [], []
    for _ in range(repeat):
        start, start_busy = time.perf_counter(), time.process_time()
        work()
        elapsed.append(time.perf_counter() - start)
        busy.append(time.process_time() - start_busy)
    return statistics.median(elapsed), statistics.median(busy)


def peak_megabytes(usage=None):
    """The most memory that the whole process has held, interpreter included."""
    usage = usage or resource.getrusage(resource.RUSAGE_SELF)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
