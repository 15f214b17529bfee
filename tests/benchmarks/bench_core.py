"""A million exact ellipses in Python, and single requests to a running server."""

import http.client
import json
import statistics
import tempfile
import time
from urllib.parse import urlsplit

import numpy as np

from calculators.hertz import solve
from tests.support.server import Server
from tests.support.usage import median_seconds, peak_megabytes

ELLIPSES, REQUESTS = 1_000_000, 300
STEEL = {"e1": 210e9, "nu1": 0.3, "e2": 210e9, "nu2": 0.3}
# The hardest case for time and memory: all four radii, the angle and the force vary.
RANGES = {
    "r1": (0.005, 0.02), "r1p": (0.02, 0.5), "r2": (0.01, 0.1), "r2p": (0.1, 1), "angle": (0, 90), "force": (10, 1000),
}  # fmt: skip


def random_inputs(count):
    chance = np.random.default_rng(1)
    return {name: chance.uniform(*span, count) for name, span in RANGES.items()}


def ellipses():
    inputs = random_inputs(ELLIPSES)

    def work():
        result = solve("general", **inputs, **STEEL)
        return result.a, result.b, result.p_max, result.approach

    elapsed, busy = median_seconds(work)
    print(
        f"{ELLIPSES:,} exact ellipses, inputs checked; size, pressure, approach: {elapsed / ELLIPSES * 1e6:.2f} µs "
        f"each (processor {busy / ELLIPSES * 1e6:.2f} µs), {peak_megabytes():.0f} MB (target 0.5 µs, 400 MB)"
    )


def requests():
    """Every request has new radii, so that no cache helps."""
    columns, times = random_inputs(REQUESTS), []
    materials = {"material1": "aisi-52100-hardened", "material2": "silicon-nitride"}
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        time.sleep(8)  # the workers warm up
        connection = http.client.HTTPConnection(urlsplit(server.url).netloc)
        for row in zip(*columns.values(), strict=True):
            body = json.dumps({"geometry": "general", **dict(zip(columns, row, strict=True)), **materials})
            start = time.perf_counter()
            connection.request("POST", "/api/v1/solve", body.encode(), {"Content-Type": "application/json"})
            answer = connection.getresponse().read()
            times.append(1000 * (time.perf_counter() - start))
            assert json.loads(answer)["bodies"][1]["von_mises_max"] > 0
    print(
        f"POST /api/v1/solve over loopback, an ellipse with two library materials and stresses: median "
        f"{statistics.median(times):.1f} ms, 95th percentile {np.percentile(times, 95):.1f} ms (target 10 ms)"
    )


if __name__ == "__main__":
    ellipses()
    requests()
