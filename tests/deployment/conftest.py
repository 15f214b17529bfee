import pytest

from tests.support import postgres


@pytest.fixture(scope="session")
def new_postgres_database():
    if not postgres.programs():
        pytest.skip("PostgreSQL is not installed")
    with postgres.running() as new_database:
        yield new_database
