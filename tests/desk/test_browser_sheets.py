"""A sheet of thirty trucks in Chromium, with the actions that it takes."""

import re

from desk import fleet
from desk.browsing import UNLABELLED, tab_to
from desk.papers import word_text
from playwright.sync_api import expect

# The page itself counts: each drop, each click, and each box that is typed in.
COUNTING = """
    const typed = new Set();
    addEventListener("drop", () => acted("drop"), true);
    addEventListener("click", () => acted("click"), true);
    addEventListener("input", ({ target }) => {
        if (target.type !== "checkbox" && !typed.has(target)) acted("typed");
        typed.add(target);
    }, true);
"""
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
FACTS = {
    "Testing firm": "Example Tank Shop",
    "Date on which construction of the terminal began": "2001-03-01",
    "Owner": "Example Hauling",
    "Highest attainable pressure": "40",
    "Deepest attainable vacuum": "20",
    "Pressure relief setting": "26.6",
    "Vacuum relief setting": "10",
    "Full scale": "30",
    "Precision": "0.1",
}


def open_sheet(page, name):
    page.goto("/")
    page.evaluate(DROP, [name, fleet.sheet(30)])
    expect(page.locator("#chosen")).to_contain_text(name)
    page.get_by_role("button", name="Open as a draft").click()


def take_letter(page):
    page.get_by_role("button", name="Review the tests").click()
    expect(page.locator("#tally")).to_contain_text("2 tests that the tester passed are not accepted")
    expect(page.locator(".verdicts tbody tr")).to_have_count(30)
    expect(page.locator(".disputed th")).to_have_text(["T-07", "T-19"])
    with page.expect_download() as download:
        page.get_by_role("link", name="Letter (Word)").click()
    letter = word_text(download.value.path().read_bytes())
    assert all(each in letter for each in ("28 accepted", "T-07 Failed Pass", "T-19 Incomplete Pass", "1.60"))
    assert len(set(re.findall(r"T-\d\d", letter))) == 30


def test_thirty_trucks_to_one_letter_in_under_ten_actions(page):
    """A new layout takes eight actions, and the typing of nine shared facts. A known one takes four, in all."""
    actions = []
    page.expose_function("acted", lambda kind: actions.append(kind))
    page.add_init_script(COUNTING)
    open_sheet(page, "may.csv")
    page.get_by_role("button", name="Method 27").click()
    expect(page.get_by_label("Run 2 vac end (in. WC) holds").first).to_have_value("compartments.vacuum_runs.final")
    assert page.evaluate(UNLABELLED) == []
    page.get_by_role("button", name="Use these columns").click()
    for label, text in FACTS.items():
        page.get_by_label(label, exact=True).fill(text)
    assert page.evaluate(UNLABELLED) == []
    page.get_by_label("subpart-r").check()
    page.get_by_role("button", name="Yes to all that are blank").click()
    take_letter(page)
    assert (len(actions) - actions.count("typed"), actions.count("typed")) == (8, 9)

    actions.clear()
    open_sheet(page, "june.csv")
    expect(page.locator("#remembered")).to_contain_text("may.csv")
    take_letter(page)
    assert actions == ["drop", "click", "click", "click"]

    page.reload()
    tab_to(page, page.get_by_role("link", name="T-07"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1).first).to_have_text(re.compile("T-07.*Failed"))
    sheet = page.url.partition("/tests/")[0]
    page.set_viewport_size({"width": 360, "height": 700})
    for step in ("", "/facts", "/columns"):
        page.goto(sheet + step)
        assert (step, page.evaluate("document.documentElement.scrollWidth")) == (step, 360)
