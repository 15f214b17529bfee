import pytest
from django.contrib.auth.models import Group, User

from materials.models import Material
from materials.starter import CURATORS


@pytest.fixture
def add_material(db):
    def add(slug, **fields):
        usual = {"name": slug.title(), "youngs_modulus": 210e9, "poisson_ratio": 0.3, "source": "Test report"}
        return Material.objects.create(slug=slug, **usual | fields)

    return add


@pytest.fixture
def curator(db, client):
    """A client signed in with the curators' group and nothing more."""
    user = User.objects.create(username="curator", is_staff=True)
    user.groups.add(Group.objects.get(name=CURATORS))
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    return client
