"""The two ways to a project: as its owner, or by its share link. Every view is behind one of them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import DisallowedRedirect
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache

from calculators.models import Project
from hertzsite.errors import error_response

View = Callable[..., HttpResponse]


@dataclass(frozen=True)
class Visit:
    project: Project
    base: str  # the project's address, as this visitor may know it
    is_owner: bool

    def render(
        self, request: HttpRequest, page: str, context: dict[str, Any], status: int = 200
    ) -> HttpResponse:
        # No account menu by a share link: without a referrer, its sign-out form would be refused.
        frame = {"visit": self, "project": self.project} | ({} if self.is_owner else {"user": None})
        return render(request, f"projects/{page}.html", frame | context, status=status)


def signed_in(view: View) -> View:
    @never_cache
    @wraps(view)
    def guarded(request: HttpRequest, **others: Any) -> HttpResponse:
        if request.user.is_authenticated:
            return view(request, **others)
        try:
            return redirect_to_login(request.get_full_path())
        except DisallowedRedirect:
            message = (
                "This address is too long to be passed on. Sign in from another tab, then reload this one."
            )
            return error_response(request, 401, message)

    return guarded


def as_owner(view: View) -> View:
    """Somebody else's project is answered like one that does not exist, even to an administrator."""

    @signed_in
    @wraps(view)
    def owned(request: HttpRequest, project_id: int, **others: Any) -> HttpResponse:
        project = get_object_or_404(Project, pk=project_id, owner=request.user)
        return view(request, Visit(project, project.get_absolute_url(), is_owner=True), **others)

    return owned


def by_link(view: View) -> View:
    @never_cache
    @wraps(view)
    def shared(request: HttpRequest, token: str, **others: Any) -> HttpResponse:
        project = get_object_or_404(Project, share_token=token)
        response = view(request, Visit(project, share_path(project), is_owner=False), **others)
        response["Referrer-Policy"] = "no-referrer"
        response["X-Robots-Tag"] = "noindex, nofollow"
        return response

    return shared


def share_path(project: Project) -> str:
    return f"/projects/shared/{project.share_token}/"


def whole_number(text: str | None) -> int:
    """A key or a revision from a request. Anything else gives 0, which is neither."""
    return int(text) if text and text.isdecimal() and len(text) < 18 else 0
