"""Fifty people type for a minute while reports print, against a real server on loopback.

A browser asks for an update when the typing pauses. Each person here does so every 2 to 6 s, with a new force
and radius. The memory comes from /proc, and so needs Linux.
"""

import random
import statistics
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import requests

from tests.support.server import Server

PEOPLE, SECONDS, PAUSE = 50, 60, (2, 6)
GEOMETRIES = ("sphere-plane", "ball-raceway", "cylinder-cylinder", "crossed-cylinders", "cylinder-plane")
UPDATE = {"HX-Request": "true"}


def megabytes(server):
    """Of the server, and of its workers together."""
    workers = [
        pid for task in Path(f"/proc/{server}").glob("task/*/children") for pid in task.read_text().split()
    ]
    own, *others = (
        int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6 for pid in (server, *workers)
    )
    return own, sum(others)


def timed(session, url, mark, **options):
    """Seconds, or None for an error."""
    start = time.perf_counter()
    try:
        response = session.get(url, timeout=30, **options)
    except requests.RequestException:
        return None
    return time.perf_counter() - start if response.ok and mark in response.content else None


def type_until(over, url, seed):
    chance, session, times = random.Random(seed), requests.Session(), []
    over.wait(chance.uniform(0, PAUSE[1]))
    while not over.is_set():
        inputs = {"start": 1, "force": chance.uniform(50, 500), "r1": chance.uniform(4.5, 5)}
        address = f"{url}/calc/{GEOMETRIES[seed % len(GEOMETRIES)]}/"
        times.append(timed(session, address, b"data-solved", params=inputs, headers=UPDATE))
        over.wait(chance.uniform(*PAUSE))
    return times


def report(url, force):
    steel = {"material1": "100Cr6", "material2": "100Cr6", "r1": 5, "force": force}
    return timed(requests, f"{url}/calc/sphere-plane/report.pdf", b"%PDF", params=steel)


def print_until(over, url):
    times = []
    while not over.is_set():
        times.append(report(url, 100 + len(times)))
    return times


def summary(name, times):
    good = [1000 * seconds for seconds in times if seconds is not None]
    print(
        f"{name}: {len(times)}, with {len(times) - len(good)} errors; median {statistics.median(good):.0f} ms, "
        f"95th percentile {statistics.quantiles(good, n=20)[-1]:.0f} ms"
    )
    return len(good) == len(times)


def main():
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        report(server.url, 99)  # waits for the workers to be warm
        over, memory = threading.Event(), []
        with ThreadPoolExecutor(PEOPLE + 1) as pool:
            people = [pool.submit(type_until, over, server.url, seed) for seed in range(PEOPLE)]
            printer = pool.submit(print_until, over, server.url)
            try:
                for _ in range(6):
                    time.sleep(SECONDS / 6)
                    memory.append(megabytes(server.process.pid))
            finally:
                over.set()
        updates = summary(f"updates for {PEOPLE} people", [t for person in people for t in person.result()])
        reports = summary("reports, one after another", printer.result())
        for name, sizes in zip(("server", "workers"), zip(*memory, strict=True), strict=True):
            print(f"memory of the {name} every {SECONDS // 6} s:", *(f"{size:.0f}" for size in sizes), "MB")
    return updates and reports


if __name__ == "__main__":
    sys.exit(not main())
