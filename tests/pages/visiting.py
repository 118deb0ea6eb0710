"""What several tests do on a page."""

import re

from playwright.sync_api import expect

SMALL_RACE = "graph=C125.9&runs=2&budget=300"


def settle(page):
    """Until its views have taken their room, and have no rerun left to ask for."""
    page.wait_for_function(
        """() => window.eagViews && [...window.eagViews].every(([key, { element }]) =>
            /connection|tab|moment/.test(key) || !element.checkVisibility()
            || element.clientHeight > 0)"""
    )
    page.wait_for_timeout(500)
    page.locator(".stApp[data-test-script-state=notRunning]").wait_for()


def choose(page, label, option):
    """In a menu, which any scrolling would shut."""
    page.get_by_label(label, exact=True).scroll_into_view_if_needed()
    settle(page)
    page.get_by_label(label, exact=True).click()
    page.get_by_role("option", name=option).click()


def slider(page, symbol):
    return page.get_by_role("slider", name=re.compile(f"^{symbol}"))


def shared_link(page):
    return page.get_by_test_id("stPopoverBody").locator("pre code")


def share(page):
    page.get_by_role("button", name="Share this view").click()
    expect(shared_link(page)).to_be_visible()
    return shared_link(page).inner_text()


def race_place(page):
    """The picture's moment and clique, and how far the curves have been drawn."""
    picture = page.locator(".race-model")
    expect(picture).to_have_attribute("data-x", re.compile("."))
    marks = (picture.get_attribute(name) for name in ("data-x", "data-clique"))
    return (*marks, page.locator(".race-status").text_content())


def scrolled(page):
    return page.get_by_test_id("stMain").evaluate("main => main.scrollTop")


def overlap(first, second):
    one, other = first.bounding_box(), second.bounding_box()
    return all(
        one[at] < other[at] + other[size] - 1 and other[at] < one[at] + one[size] - 1
        for at, size in (("x", "width"), ("y", "height"))
    )


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)
