"""The one-time link that gives a new database its administrator."""

from datetime import timedelta

from django.contrib.auth.models import User
from django.core import signing
from django.db.models import Max
from django.urls import reverse

LIFETIME = timedelta(hours=24)


def is_needed() -> bool:
    return not User.objects.filter(is_superuser=True, is_active=True).exists()


def link() -> str:
    return f"{reverse('first-administrator')}?token={_signer().sign('setup')}"


def accepts(token: str) -> bool:
    try:
        _signer().unsign(token, max_age=LIFETIME)
    except signing.BadSignature:
        return False
    return is_needed()


def _signer() -> signing.TimestampSigner:
    """Signed, not stored, so every process knows the link; the account that it makes spends it."""
    newest = User.objects.aggregate(joined=Max("date_joined"))["joined"]
    return signing.TimestampSigner(salt=f"first administrator after {newest}", sep=".")
