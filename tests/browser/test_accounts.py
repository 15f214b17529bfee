import re

import pytest
from playwright.sync_api import expect

from tests.support.server import PASSWORD, Server


def test_the_printed_link_makes_one_administrator(new_page, tmp_path, check_accessibility, expect_errors):
    with Server(tmp_path) as fresh:
        link = re.search(r"http\S+token=\S+", fresh.output)[0]
        page = new_page(base_url=fresh.url)
        page.goto(link)
        check_accessibility(page)
        page.get_by_label("Username").fill("first")
        page.get_by_label("Password", exact=True).fill(PASSWORD)
        page.get_by_label("Password confirmation").fill(PASSWORD)
        page.get_by_role("button", name="Create administrator").click()
        page.wait_for_url("/")
        page.goto("/admin/")
        expect(page.get_by_role("link", name="Users")).to_be_visible()

        expect_errors("404")
        page.goto(link)
        expect(page.get_by_text("has been used or has expired")).to_be_visible()

        page.goto("about:blank")  # or a request still under way would fail
        fresh.stop()
        fresh.start()
        assert "token=" not in fresh.output
        page.goto(f"{fresh.url}/admin/")  # the key is kept, and with it the session
        expect(page.get_by_role("link", name="Users")).to_be_visible()
        page.close()


def test_changing_the_password_and_signing_out_without_javascript(new_page, server, sign_in):
    page = new_page(javascript=False, phone=True)
    sign_in(page, server.create_user("changer"))
    page.get_by_label("Old password").fill(PASSWORD)
    page.get_by_label("New password", exact=True).fill("another long password")
    page.get_by_label("New password confirmation").fill("another long password")
    page.get_by_role("button", name="Change password").click()
    expect(page.get_by_text("Your password has been changed.")).to_be_visible()
    page.locator(".account summary").press("Enter")
    page.get_by_role("button", name="Sign out").click()

    page.get_by_role("link", name="Sign in").click()
    sign_in(page, "changer", "another long password")
    expect(page.locator(".account summary")).to_contain_text("changer")


@pytest.mark.parametrize("look", [{}, {"phone": True, "dark": True}], ids=["desktop", "dark phone"])
def test_sign_in_and_error_pages_are_accessible(new_page, check_accessibility, expect_errors, look):
    expect_errors("/nowhere/")
    page = new_page(**look)
    for address in ("/accounts/login/", "/nowhere/"):
        page.goto(address)
        check_accessibility(page)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
