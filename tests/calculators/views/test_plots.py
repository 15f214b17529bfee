import html
import re

import pytest

from tests.support.contacts import TWO_CYLINDERS

pytestmark = pytest.mark.django_db
FOLDER = "/calc/cylinder-cylinder/plots/"


def test_every_link_downloads_what_the_page_shows(client):
    choices = {"plot_body": "2", "plot_field": "shear"}
    page = client.get("/calc/cylinder-cylinder/", TWO_CYLINDERS | choices).text
    links = re.findall(rf'href="({FOLDER}(\w+\.\w+)[^"]*)"', page)
    assert len(links) == 8
    for address, name in links:
        response = client.get(html.unescape(address))
        assert response["Content-Disposition"] == f'attachment; filename="cylinder-cylinder-{name}"'
        if name.endswith(".svg"):
            assert response["Content-Type"].startswith("image/svg+xml")
            assert response.text in page
        else:
            assert response["Content-Type"].startswith("text/csv")
    assert "Field of largest shear, body 2" in page


def test_csv_holds_the_published_peak(client):
    lines = client.get(f"{FOLDER}pressure.csv", TWO_CYLINDERS).content.decode("utf-8-sig").splitlines()
    assert lines[0] == "position [mm],pressure [MPa]"
    assert max(float(line.split(",")[1]) for line in lines[1:]) == pytest.approx(1212, abs=0.5)


@pytest.mark.parametrize(
    "address", [f"{FOLDER}other.svg", f"{FOLDER}field.png", "/calc/cube/plots/field.svg"]
)
def test_unknown_download(client, address):
    assert client.get(address, TWO_CYLINDERS).status_code == 404


def test_bad_inputs_are_named(client):
    response = client.get(f"{FOLDER}field.svg", TWO_CYLINDERS | {"force": "3 mm"})
    assert response.status_code == 422
    assert "is the unit of a length" in response.text
