import pytest

from hertzsite import jobs


@pytest.fixture(scope="session")
def cold_lane():
    """A real worker, without the warm-up that would typeset every formula."""
    lane = jobs.Lane("report", workers=1, waiting=1)
    yield lane
    lane.stop()


@pytest.fixture
def worker(cold_lane, monkeypatch):
    monkeypatch.setattr(jobs, "PDF", cold_lane)
