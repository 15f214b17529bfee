from contextlib import closing

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db.utils import ConnectionHandler

from hertzsite import environment


def test_the_secret_key_is_made_once_and_private(tmp_path, monkeypatch):
    key = environment.secret_key(tmp_path)
    assert len(key) >= 50
    assert environment.secret_key(tmp_path) == key
    assert (tmp_path / "secret-key").stat().st_mode & 0o077 == 0
    monkeypatch.setenv("HERTZSITE_SECRET_KEY", "given")
    assert environment.secret_key(tmp_path) == "given"


def test_sqlite_commits_are_durable_and_writers_queue(tmp_path, django_db_blocker):
    database = ConnectionHandler({"default": environment.sqlite_database(tmp_path / "file")})["default"]
    with django_db_blocker.unblock(), closing(database), database.cursor() as cursor:
        assert cursor.execute("PRAGMA journal_mode").fetchone() == ("wal",)
        assert cursor.execute("PRAGMA synchronous").fetchone() == (2,)
        assert database.transaction_mode == "IMMEDIATE"


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("HERTZSITE_LOGIN_REQUIRED", "ture", environment.flag),
        ("HERTZSITE_WORKERS", "0", lambda name: environment.count(name, 1)),
        ("HERTZSITE_URL", "hertz.example.com", lambda _: environment.public_address()),
        ("HERTZSITE_URL", "https://example.com/hertz", lambda _: environment.public_address()),
        ("HERTZSITE_TIME_ZONE", "Berlin", lambda _: environment.time_zone()),
        ("DATABASE_URL", "localhost", environment.database),
        ("DATABASE_URL", "mysql://localhost/site", environment.database),
    ],
)
def test_a_bad_setting_is_refused_by_name(monkeypatch, name, value, read):
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=name):
        read(name)
