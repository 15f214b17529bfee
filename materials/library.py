"""Finding materials: what the rest of the site uses."""

import difflib

from django.db import connection
from django.db.models import Case, Q, QuerySet, When
from django.db.models.functions import Collate

from materials.models import Material
from materials.names import fenced, fold, squeeze

MAX_QUERY = 200
MAX_SUGGESTIONS = 3


def by_name() -> Collate:
    """The order of names, the same whatever the database's locale."""
    return Collate("name_key", "C" if connection.vendor == "postgresql" else "BINARY")


def active() -> QuerySet[Material]:
    """The materials that pickers offer, by name."""
    return Material.objects.filter(retired=False).order_by(by_name())


def find(text: str) -> Material | None:
    """The material with this slug, former slug, name or unambiguous alias. Retired ones count."""
    key = fold(text) if len(text) <= MAX_QUERY else ""
    if not key:
        return None
    whole = fenced([key])
    for match in (
        Q(slug=key),
        Q(name_key=key),
        Q(former_slugs__contains=whole),
        Q(alias_keys__contains=whole),
    ):
        if found := list(Material.objects.filter(match).order_by()[:2]):
            return found[0] if len(found) == 1 else None
    return None


def matching(query: str) -> Q:
    """The condition that every word of `query` is in a material's name, aliases, slug or category."""
    words = {squeeze(word) for word in query[:MAX_QUERY].split()} - {""}
    if query.strip() and not words:
        return Q(pk__in=[])
    return Q(*(Q(search_text__contains=word) for word in sorted(words)))


def search(query: str) -> QuerySet[Material]:
    """Active materials that match `query`: whole names and aliases first, then those that begin with it."""
    found = active().filter(matching(query))
    if not (key := squeeze(query[:MAX_QUERY])):
        return found
    nearness = Case(
        When(search_text__contains=fenced([key]), then=0),
        When(search_text__contains=f"\n{key}", then=1),
        default=2,
    )
    return found.order_by(nearness, by_name())


def suggest(text: str) -> list[str]:
    """The names nearest to `text`, for a message about a material that was not found."""
    key = squeeze(text[:MAX_QUERY])
    if not key:
        return []
    if names := list(search(text).values_list("name", flat=True)[:MAX_SUGGESTIONS]):
        return names
    owners: dict[str, list[str]] = {}
    for name, search_text in active().values_list("name", "search_text"):
        for known in search_text.split():
            owners.setdefault(known, []).append(name)
    near = difflib.get_close_matches(key, owners, n=MAX_SUGGESTIONS, cutoff=0.7)
    return list(dict.fromkeys(name for known in near for name in owners[known]))[:MAX_SUGGESTIONS]
