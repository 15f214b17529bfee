"""Bringing the database up to date."""

from django.core.management import call_command
from django.db import connection

MIGRATION_LOCK = int.from_bytes(b"hertz")


def migrate() -> None:
    """Servers that start together on one PostgreSQL database take turns."""
    try:
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_lock(%s)", [MIGRATION_LOCK])
        call_command("migrate", interactive=False, verbosity=0)
    finally:
        connection.close()  # which gives up the lock
