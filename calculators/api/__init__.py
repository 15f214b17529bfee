"""The JSON API, under /api/v1/."""

from ninja import NinjaAPI

from calculators.api import solving
from hertzsite import __version__

api = NinjaAPI(
    title="Hertzsite",
    version=__version__,
    description="Hertzian contact stress. Results are always SI. Calculating needs no login.",
    urls_namespace="api-v1",
)
api.add_router("", solving.router)
