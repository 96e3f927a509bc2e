"""What the tests in Chromium share."""

import pytest

UNLABELLED = """() => [...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
    .filter((each) => !each.labels.length && !each.ariaLabel).map((each) => each.outerHTML)"""
FOCUS_SHOWS = """() => getComputedStyle(document.activeElement.closest('.button') ?? document.activeElement)
    .outlineStyle !== 'none'"""


def tab_to(page, target):
    """Every stop on the way must show its focus."""
    handle = target.element_handle()
    for _ in range(80):
        page.keyboard.press("Tab")
        assert page.evaluate(FOCUS_SHOWS)
        if handle.evaluate("(element) => element === document.activeElement"):
            return
    pytest.fail(f"The Tab key does not reach {target}.")
