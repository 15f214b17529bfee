"""What every request passes on its way to a view."""

from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.db import Error as DatabaseError
from django.db import connection
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.gzip import GZipMiddleware

from hertzsite import errors

Handler = Callable[[HttpRequest], HttpResponseBase]
MULTIPART_OVERHEAD = 64 << 10


def health(get_response: Handler) -> Handler:
    """Answers /healthz first of all: a monitor has no login, and may use plain HTTP and a bare address."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if request.path_info not in ("/healthz", "/healthz/"):
            return get_response(request)
        status, text = 200, "ok"
        try:
            with connection.cursor() as cursor:
                cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
        except DatabaseError:
            status, text = 503, "database unavailable"
        headers = {"Cache-Control": "no-store", "Content-Length": str(len(text))}
        return HttpResponse(text, "text/plain", status, headers=headers)

    return middleware


def trusted_proxy(get_response: Handler) -> Handler:
    """Takes the visitor's address and scheme from our own proxy, and from nobody else."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if request.META.get("REMOTE_ADDR") in settings.TRUSTED_PROXIES:
            # The proxy wrote the last entry; the visitor may have written the others.
            visitor = request.META.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")[2].strip()
            with suppress(ValueError):
                request.META["REMOTE_ADDR"] = str(ip_address(visitor))
            if request.META.get("HTTP_X_FORWARDED_PROTO") == "https":
                request.META["wsgi.url_scheme"] = "https"
        return get_response(request)

    return middleware


def body_limit(get_response: Handler) -> Handler:
    """Refuses a body by its declared length, before anything parses it."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if request.content_type == "multipart/form-data":
            limit, overhead = settings.MAX_UPLOAD_SIZE, MULTIPART_OVERHEAD
        elif errors.is_api(request):
            limit, overhead = settings.MAX_JSON_SIZE, 0
        else:
            limit, overhead = settings.DATA_UPLOAD_MAX_MEMORY_SIZE, 0
        length = str(request.META.get("CONTENT_LENGTH", ""))
        if length.isdecimal() and int(length) > limit + overhead:
            return errors.too_large(request, limit)
        return get_response(request)

    return middleware


class CompressUnlessStreamed(GZipMiddleware):
    """Compressing a stream would hold its progress messages back until the end."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if response.streaming:
            response["X-Accel-Buffering"] = "no"  # asks the same of nginx
            return response
        return super().process_response(request, response)


def api_methods(get_response: Handler) -> Handler:
    """Gives the API's refusal of a method the shape of its other errors."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if response.status_code == 405 and errors.is_api(request):
            allowed = response["Allow"]
            message = f"This route takes {allowed}. It is described at {settings.API_DOCS_PATH}."
            response = errors.error_response(request, 405, message)
            response["Allow"] = allowed
        return response

    return middleware
