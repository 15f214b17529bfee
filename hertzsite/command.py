"""The `hertzsite` command."""

import os
import sys

from hertzsite import __version__


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "hertzsite.settings")
    if sys.argv[1:] in (["--version"], ["version"]):
        print(f"Hertzsite {__version__}")
        return

    from django.conf import settings
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line
    from django.db import DatabaseError

    try:
        database = settings.DATABASES["default"]["NAME"]
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    try:
        execute_from_command_line(sys.argv)
    except DatabaseError as error:
        if "--traceback" in sys.argv:
            raise
        cause = str(error).partition("\n")[0]
        sys.exit(f"Cannot use the database {database}: {cause}")
