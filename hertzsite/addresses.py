"""Addresses to send a visitor back to."""

from django.http import HttpRequest
from django.utils.encoding import iri_to_uri
from django.utils.http import MAX_URL_REDIRECT_LENGTH, url_has_allowed_host_and_scheme


def is_own_address(request: HttpRequest, address: str) -> bool:
    """Whether a redirect to this address stays on the site.

    Django's own check turns down more than 2048 characters, which a calculation's query can exceed.
    """
    before_query = address.partition("?")[0]
    return len(iri_to_uri(address)) <= MAX_URL_REDIRECT_LENGTH and url_has_allowed_host_and_scheme(
        before_query, {request.get_host()}, require_https=request.is_secure()
    )
