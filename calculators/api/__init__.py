"""The JSON API, under /api/v1/."""

from ninja import NinjaAPI

from calculators.api import batch, solvers, solving
from calculators.api.docs import Reference
from hertzsite import __version__

api = NinjaAPI(
    title="Hertzsite",
    version=__version__,
    description="Hertzian contact stress. Results are always SI. Calculating needs no login.",
    docs=Reference(),
    urls_namespace="api-v1",
)
api.add_router("", solving.router)
api.add_router("", batch.router)
api.add_router("", solvers.router)
