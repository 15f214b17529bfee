"""Processor time of the material library with 5,000 rows, and of reading and writing large spreadsheets."""

import io
import os
import resource
import sys
import tempfile
import time

import django

from hertzsite.values.sheets import Dialect, Known, Limits, open_sheet, write_sheet

KNOWN = {
    "geometry": Known(),
    "r1": Known("length"),
    "force": Known("force"),
    "e1": Known("modulus"),
    "nu1": Known("number"),
}


def report(work, action, target="", repeats=1):
    start = time.process_time()
    for _ in range(repeats):
        action()
    print(
        f"{work}: {(time.process_time() - start) / repeats * 1000:,.1f} ms{target and f' (target {target})'}"
    )


def spreadsheet(dialect, count):
    rows = (("sphere-plane", 1 + number / 64, 100 + number, 210, 0.3) for number in range(count))
    limits = Limits(size=10**9, unpacked=10**10, rows=count)
    with tempfile.TemporaryFile() as file:
        work = f"{count:,} rows of 5 cells as {dialect.format.upper()}"
        report(f"write {work}", lambda: file.writelines(write_sheet(list(KNOWN), rows, dialect)))
        report(f"read {work}", lambda: sum(1 for _ in open_sheet(file, KNOWN, limits)))


def material_library():
    from django.core.management import call_command
    from django.db import transaction
    from django.test import Client

    from materials import library
    from materials.importing import apply_import, plan_import

    def import_all(modulus):
        rows = "".join(f"House alloy {n},H{n}; 9.{n},{modulus},0.3,Report {n}\n" for n in range(5000))
        with transaction.atomic():
            apply_import(plan_import(io.BytesIO(f"name,aliases,E,nu,source\n{rows}".encode())), None, "a.csv")

    call_command("migrate", verbosity=0)
    client = Client(SERVER_NAME="localhost")
    client.get("/materials/")
    report("import 5,000 new materials", lambda: import_all(200))
    report("import 5,000 changed materials", lambda: import_all(205))
    report("search 5,000 materials", lambda: list(library.search("house 4")[:20]), "under 20 ms", 20)
    report("find one of 5,000 by alias", lambda: library.find("h4999"), "under 10 ms", 20)
    report("suggest among 5,000", lambda: library.suggest("huose aloy 77"), repeats=3)
    report("list page among 5,000", lambda: client.get("/materials/?q=house"), "under 100 ms", 10)


def main():
    spreadsheet(Dialect(), 1_000_000)
    spreadsheet(Dialect("xlsx"), 100_000)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(f"peak memory for those files: {peak:.0f} MB (target under 100 MB)")
    with tempfile.TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ |= {"HERTZSITE_DATA_DIR": folder, "DJANGO_SETTINGS_MODULE": "hertzsite.settings"}
        django.setup()
        material_library()


if __name__ == "__main__":
    main()
