"""Files that earlier versions wrote. They must open for ever: mend the program, and never the file."""

import json
import lzma
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from django.contrib.auth.models import User

from calculators.projects import exchange, store
from calculators.projects.overview import overviews_of
from calculators.projects.printing import Printout
from tests.support.server import PASSWORD, Server

HERE = Path(__file__).parent
DATABASES, EXPORTS = sorted(HERE.glob("database-*.sql.xz")), sorted(HERE.glob("project-*.json"))
LOOK_AROUND = f"""
import json
from django.test import Client
from hertzsite.database import migrate

migrate()
owner, visitor = Client(SERVER_NAME="localhost"), Client(SERVER_NAME="localhost")
owner.post("/accounts/login/", {{"username": "zoë", "password": {PASSWORD!r}}})
project, steel = Project.objects.get(), Material.objects.get(slug="shop-steel")
print(json.dumps({{
    "administrators": [user.username for user in User.objects.filter(is_superuser=True)],
    "history": [(one.yield_strength, one.history_user.username) for one in steel.history.all()],
    "history page": owner.get(f"/admin/materials/material/{{steel.pk}}/history/").status_code,
    "entries": [owner.get(row.get_absolute_url()).text for row in project.entries.all()],
    "shared": visitor.get(f"/projects/shared/{{project.share_token}}/").text,
    "copied": owner.post(f"/projects/{{project.pk}}/duplicate/").status_code,
}}))
"""


def holds(now, then):
    """Whether all that `then` says is in `now`. A later format may add to it."""
    if isinstance(then, dict):
        return all(name in now and holds(now[name], value) for name, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


def test_no_format_is_without_its_file():
    assert {path.name for path in EXPORTS} == {
        f"project-{n + 1}.json" for n in range(exchange.FORMAT_VERSION)
    }
    assert HERE / "database-1.0.0.sql.xz" in DATABASES


@pytest.mark.parametrize("path", DATABASES, ids=lambda path: path.name)
def test_a_database_opens(path, tmp_path):
    with closing(sqlite3.connect(tmp_path / "hertzsite.sqlite3")) as database:
        database.executescript(lzma.decompress(path.read_bytes()).decode())
    found = json.loads(Server(tmp_path).shell(LOOK_AROUND))
    assert found["administrators"] == ["admin"]
    assert found["history"] == [[1400e6, "zoë"], [1500e6, "zoë"]]
    assert (found["history page"], found["copied"]) == (200, 302)
    cylinders, ball, roller = found["entries"]
    assert all(words in cylinders for words in ("1212 MPa", "Minimum film", "Finite-element check"))
    assert "The library has changed" in ball
    assert "circular arc" in roller
    assert "Prüfstand" in found["shared"]


@pytest.mark.django_db
@pytest.mark.parametrize("path", EXPORTS, ids=lambda path: path.name)
def test_an_export_opens_whole_and_prints(path, monkeypatch):
    project = exchange.import_project(User.objects.create(username="reader"), path.read_bytes())
    then = json.loads(path.read_bytes()) | {"format_version": exchange.FORMAT_VERSION}
    assert holds(json.loads(exchange.export_project(project)), then)

    overviews = overviews_of(enumerate(store.entries_of(project), start=1))
    assert [overview.standing.refusals for overview in overviews] == [[], [], []]
    monkeypatch.setattr("calculators.projects.printing.SOLVER_BUDGET", -1)
    html = Printout(project, overviews, "http://testserver").html()
    assert all(words in html for words in ("1212 MPa", "Shop steel", "Appendix A: Crowned roller"))
