"""Drafts in Chromium."""

import re

from desk.browsing import UNLABELLED, tab_to
from desk.invented_reports import InventedReport
from desk.papers import word_text
from playwright.sync_api import expect


def open_report(page, name):
    report = {"name": "report.pdf", "mimeType": "application/pdf", "buffer": InventedReport(name, "form").pdf()}
    page.get_by_label("Choose files").set_input_files(report)
    page.get_by_role("button", name="Open as a draft").click()
    expect(page.locator("#proposed")).to_contain_text("proposed")


def field(page, address):
    return page.locator(f'[name="{address}"]').first


def verdict(page):
    return page.locator("#verdict-bar .badge")


def settled(page):
    expect(page.locator("#kept")).to_have_text("Kept")


def test_from_a_pdf_report_to_a_signed_word_memo(page):
    open_report(page, "tank-truck")
    assert page.evaluate(UNLABELLED) == []
    page.get_by_role("button", name="Decline: Manometer, readability").click()
    for number in (1, 2):
        page.get_by_role("button", name=f"Confirm all on page {number}").click()
        expect(page.locator(f'[data-page="{number}"] .offered li')).to_have_count(0)
    expect(field(page, "compartments.2.pressure_test.final")).to_have_value("16.4")

    field(page, "manometer.readability").click()
    page.get_by_role("button", name="30 in. H2O").click()  # The wrong figure.
    expect(verdict(page)).to_contain_text("Invalid")
    page.get_by_role("tab", name="Review").click()
    page.locator(".concern").get_by_role("link", name="Manometer, readability").click()
    expect(field(page, "manometer.readability")).to_be_focused()
    page.locator(".concern").get_by_role("button", name="report.pdf, page 1").first.click()
    expect(page.locator(".marks .lit")).to_be_in_viewport()
    page.get_by_role("button", name="0.1 in. H2O").click()
    expect(verdict(page)).to_contain_text("Incomplete")

    page.get_by_role("button", name="Yes to all that are missing").click()
    settled(page)
    while page.locator("[data-next-missing]").count():
        page.keyboard.press("Alt+n")
        page.keyboard.press("y")
        settled(page)
    expect(verdict(page)).to_contain_text("Accepted")

    page.get_by_role("button", name="Finish").click()
    page.get_by_label("Your name").fill("Reviewer A")
    page.get_by_label("Comments for the memo").fill("Held against the field sheets.")
    page.get_by_role("button", name="Save in the ledger").click()
    expect(page.locator(".receipt")).to_contain_text("Saved as entry")
    with page.expect_download() as download:
        page.get_by_role("link", name="Memo (Word)").click()
    memo = word_text(download.value.path().read_bytes())
    assert all(each in memo for each in ("Accepted", "T-41", "Reviewer A", "Held against the field sheets."))
    page.locator(".memo").get_by_role("link", name="report.pdf, page 1").first.click()
    expect(page.locator("svg rect")).not_to_have_count(0)

    page.go_back()
    page.get_by_role("link", name="Open the case to sign").click()
    assert page.evaluate(UNLABELLED) == []
    page.get_by_label("Comment", exact=True).fill("Fit to load.")
    page.locator("#status").get_by_label("Your name").fill("Reviewer B")
    tab_to(page, page.get_by_role("button", name="Sign as accepted"))
    page.keyboard.press("Enter")
    with page.expect_download() as download:
        page.get_by_role("link", name="Signed memo (Word)").click()
    memo = word_text(download.value.path().read_bytes())
    assert re.search(r"Reviewer B, [\d-]+: Signed off in ledger entry \d+\. Fit to load\.", memo)
    assert all(each in memo for each in ("Accepted", "T-41", "Reviewer A", "Held against the field sheets."))


def test_a_table_is_dragged_and_a_figure_is_taken_by_keyboard(page):
    page.set_viewport_size({"width": 1280, "height": 1200})
    open_report(page, "fugitives")
    expect(page.get_by_role("button", name="Confirm: Decay test 2, final pressure")).to_have_count(1)
    page.get_by_label("Page", exact=False).first.fill("2")
    page.locator('[data-page="2"] summary').click()
    box = page.locator('[data-page="2"] .table').last.bounding_box()
    page.mouse.move(box["x"] - 5, box["y"] - 3)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] + 5, box["y"] + box["height"] + 3, steps=3)
    page.mouse.up()
    page.get_by_role("button", name="Take 20 rows").click()
    expect(field(page, "decay_tests.1.readings.20.pressure")).to_have_value("1.52")

    field(page, "decay_tests.1.final_pressure").focus()
    page.keyboard.press("Alt+2")
    while page.evaluate("document.activeElement.ariaLabel") != "1.52 in. H2O":
        page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(field(page, "decay_tests.1.final_pressure")).to_have_value("1.52")
    page.keyboard.press("Alt+z")
    expect(field(page, "decay_tests.1.final_pressure")).to_have_value("")


def test_a_test_is_typed_pasted_and_decided_by_keyboard_alone(page):
    keys = page.keyboard
    page.goto("/drafts/new")
    tab_to(page, page.get_by_role("button", name="Hose inspection"))
    keys.press("Enter")
    expect(verdict(page)).to_contain_text("Incomplete")
    keys.press("Alt+n")
    for key in (*"left", "Tab", "4", "Tab", "N", "Shift+Tab", "Shift+Tab", "Enter"):
        keys.press(key)
    expect(field(page, "hoses.2.name")).to_be_focused()
    page.evaluate(
        """() => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", "middle\\t5\\tyes\\nright\\t6\\tyes");
            document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        }"""
    )
    expect(field(page, "hoses.3.length")).to_have_value("6")
    settled(page)
    keys.press("Alt+1")
    tab_to(page, page.get_by_role("button", name=re.compile("^Decide")))
    keys.press("Enter")
    expect(page.get_by_label("Accept:")).to_be_focused()
    for key in ("Space", "Tab", *"Seen.", "Tab", *"Reviewer", "Enter"):
        keys.press(key)
    expect(verdict(page)).to_contain_text("Valid")
    expect(page.locator("#finish").get_by_label("Your name")).to_have_value("Reviewer")
    page.reload()
    expect(page.locator("#verdict-bar")).to_contain_text("15")
    page.set_viewport_size({"width": 360, "height": 700})
    assert (page.evaluate(UNLABELLED), page.evaluate("document.documentElement.scrollWidth")) == ([], 360)


def test_what_is_typed_while_the_desk_is_away_is_sent_when_it_is_back(page):
    page.goto("/examples/oregon-32/passing")
    page.get_by_role("button", name="Try it as a draft").click()
    page.route("**/values", lambda route: route.abort(), times=1)
    field(page, "compartments.1.pressure_test.final").fill("12")
    expect(page.locator("#toast")).to_contain_text("not yet kept")
    expect(verdict(page)).to_contain_text("Failed")
