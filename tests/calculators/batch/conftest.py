import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client


@pytest.fixture
def send(db):
    """Posts a file, with no cookie or token."""

    def post(content, query="", *, route="/api/v1/batch", name="cases.csv", **fields):
        file = SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
        return Client(enforce_csrf_checks=True).post(f"{route}?{query}", {"file": file, **fields})

    return post
