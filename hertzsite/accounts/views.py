from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth_views
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.contrib.messages.views import SuccessMessageMixin
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from hertzsite.accounts import first_administrator
from hertzsite.addresses import is_own_address
from hertzsite.errors import error_response


class SignIn(auth_views.LoginView):
    def get_redirect_url(self, request: HttpRequest | None = None) -> str:
        target = self.request.POST.get("next", self.request.GET.get("next", self._came_from()))
        return target if is_own_address(self.request, target) else ""

    def _came_from(self) -> str:
        """Live updates change a calculator's address after its sign-in link was written."""
        referrer = self.request.headers.get("Referer", "")
        is_page = is_own_address(self.request, referrer) and "/accounts/" not in urlsplit(referrer).path
        return referrer if is_page else ""


class ChangePassword(SuccessMessageMixin, auth_views.PasswordChangeView):
    template_name = "accounts/password.html"  # the admin has a page under the default name
    success_url = "/"
    success_message = "Your password has been changed."


@never_cache
@sensitive_post_parameters()
@transaction.atomic
def create_first_administrator(request: HttpRequest) -> HttpResponse:
    if not first_administrator.accepts(request.GET.get("token", "")):
        message = (
            "This link has been used or has expired. While there is no administrator, "
            "every start of the server prints a new one."
        )
        return error_response(request, 404, message)
    administrator = User(is_staff=True, is_superuser=True)
    data = request.POST if request.method == "POST" else None
    form: UserCreationForm[User] = UserCreationForm(data, instance=administrator)
    if not form.is_valid():
        return render(request, "accounts/first_administrator.html", {"form": form})
    login(request, form.save(), backend="django.contrib.auth.backends.ModelBackend")
    messages.success(request, "You are the administrator. Add your colleagues under Admin, Users.")
    return redirect("/")


def locked_out(request: HttpRequest, *_: object) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    message = f"Signing in has failed too often. Try again in {seconds // 60} minutes."
    return error_response(request, 429, message, retry_after=seconds)
