import math

import pytest
from django.db import IntegrityError

from materials import library
from materials.models import Material

pytestmark = pytest.mark.django_db


def slugs(query):
    return [material.slug for material in library.search(query)]


@pytest.mark.parametrize(
    "text", ["100Cr6", "52100", "1.3505", " AISI-52100-Hardened ", "aisi 52100 / 100cr6, HARDENED"]
)
def test_names_of_one_steel_find_it(text):
    assert library.find(text).slug == slugs(text)[0] == "aisi-52100-hardened"


def test_search_forgives_spelling_spacing_and_word_order(add_material):
    add_material("own", name="Geglühtes Weißmetall ШХ15", aliases="Grey 9")
    assert {"al-2024-t3", "al-6061-t6", "al-7075-t6"} <= set(slugs("aluminum"))
    assert slugs("t6 6061") == ["al-6061-t6"]
    assert slugs("100 cr 6") == ["aisi-52100-hardened"]
    assert (
        slugs("GEGLÜHTES")
        == slugs("gegluhtes weissmetall")
        == slugs("шх15")
        == slugs("gray 9")[:1]
        == ["own"]
    )
    assert library.find("GEGLÜHTES WEISSMETALL шх15").slug == "own"


@pytest.mark.parametrize(
    "text", ["\0", "%", "_", "\\", "'; --", "\ud800", "q" * 100_000], ids=lambda text: ascii(text[:5])
)
def test_odd_text_finds_nothing(text):
    assert (library.find(text), slugs(text), library.suggest(text)) == (None, [], [])


def test_an_alias_of_two_materials_names_neither():
    assert library.find("42CrMo4") is None
    assert library.suggest("42CrMo4") == ["AISI 4140, hardened", "AISI 4140, quenched and tempered"]
    assert library.suggest("saphire") == ["Sapphire"]


def test_retiring_and_renaming_break_no_link(add_material):
    material = add_material("first", name="House alloy")
    for material.slug in ("second", "third"):
        material.save()
    material.retired = True
    material.save(update_fields=["retired"])
    assert library.find("first") == library.find("SECOND") == library.find("House alloy") == material
    assert material not in library.active()
    assert slugs("house") == []


@pytest.mark.parametrize(
    ("slug", "yield_strength", "fracture_strength"),
    [
        ("s355", 355e6, None),
        ("magnesium-az31b", 180e6, None),
        ("en-gjs-500-7", 320e6, None),
        ("fused-silica", 1100e6, 50e6),
        ("soda-lime-glass", None, 41e6),
        ("ptfe", None, None),
    ],
)
def test_limits_follow_the_behaviour(slug, yield_strength, fracture_strength):
    properties = library.find(slug).contact_properties()
    assert (properties["yield_strength"], properties["fracture_strength"]) == (
        yield_strength,
        fracture_strength,
    )


@pytest.mark.parametrize(
    "values",
    [
        {"youngs_modulus": 0},
        {"youngs_modulus": math.inf},
        {"youngs_modulus": math.nan},
        {"poisson_ratio": 0.51},
        {"poisson_ratio": -0.1},
        {"yield_strength": -1},
        {"density": 0},
        {"behaviour": "soft"},
        {"source": ""},
    ],
)
def test_the_database_refuses_impossible_values(values):
    with pytest.raises(IntegrityError):
        Material.objects.filter(slug="s355").update(**values)
