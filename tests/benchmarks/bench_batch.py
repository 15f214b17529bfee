"""Batch by command and by API: twelve geometries mixed, library materials, stresses, no two rows alike.

With `--million` it also runs the command at its limit.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import django
import requests

from tests.support.server import Server
from tests.support.usage import peak_megabytes


def write_file(path, rows, **extra):
    from tests.support.batches import HEADER, mixed_cases, write_cases

    with path.open("w", newline="") as file:
        write_cases(file, (case | extra for case in mixed_cases(rows)), (*HEADER, *extra))
    return path


def command(server, source):
    """Seconds from start to exit, Python's own start included, and the words for them."""
    arguments = [*server.command, "batch", source, "-o", source.with_name("results.csv"), "-v0"]
    start = time.perf_counter()
    process = subprocess.Popen(arguments, env=server.environment)
    _, process.returncode, usage = os.wait4(process.pid, 0)
    elapsed = time.perf_counter() - start
    assert process.returncode == 0
    busy = usage.ru_utime + usage.ru_stime
    return elapsed, f"{elapsed:.2f} s (processor {busy:.2f} s), {peak_megabytes(usage):.0f} MB"


def upload(url, source):
    start = time.perf_counter()
    response = requests.post(url, files={"file": source.read_bytes()}, timeout=300)
    response.raise_for_status()
    return time.perf_counter() - start


def main(folder):
    os.environ |= {"HERTZSITE_DATA_DIR": str(folder), "DJANGO_SETTINGS_MODULE": "hertzsite.settings"}
    django.setup()
    server, small = Server(folder), write_file(folder / "small.csv", 10_000)
    server.manage("migrate")

    base, words = sorted(command(server, small) for _ in range(3))[1]
    print(f"hertzsite batch, 10,000 rows: {words} (target 3 s)")
    for rows in (100_000, 1_000_000) if "--million" in sys.argv else (100_000,):
        elapsed, words = command(server, write_file(folder / "large.csv", rows))
        target = "target 11 times, 500 MB" if rows == 100_000 else "no target"
        print(f"hertzsite batch, {rows:,} rows: {words}, {elapsed / base:.1f} times as long ({target})")
    _, words = command(server, write_file(folder / "sliding.csv", 1000, friction=0.2))
    print(f"hertzsite batch, 1,000 rows with friction: {words} (no target)")

    with server:
        upload(f"{server.url}/api/v1/batch", small)  # by its end the workers are warm
        for route in ("/api/v1/batch", "/api/v1/batch?format=xlsx", "/api/v1/batch?format=json", "/batch/"):
            elapsed = sorted(upload(server.url + route, small) for _ in range(3))[1]
            print(f"POST {route}, 10,000 rows: {elapsed:.2f} s (target 3 s)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
