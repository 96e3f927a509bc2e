"""`vaporgate serve` as a process, with Chromium at it."""

import re
import socket
from urllib.parse import urlsplit

import psutil
from command import vaporgate
from desk.browsing import UNLABELLED, tab_to
from desk.papers import MARKUP, WITH_A_GAP, hoses
from editing import write_files
from playwright.sync_api import expect


def submit(page):
    page.get_by_label("Your name").fill("Reviewer A")
    page.get_by_role("button", name="Review and save").click()


def verdict(page):
    return page.locator(".heading h1 .badge")


def test_from_files_to_a_settled_memo_by_keyboard_alone(page):
    keys = page.keyboard
    with page.expect_file_chooser() as chooser:
        tab_to(page, page.get_by_label("Choose files"))
        keys.press("Space")
    chooser.value.set_files(WITH_A_GAP)
    tab_to(page, page.get_by_label("Your name"))
    keys.type("Reviewer A")
    tab_to(page, page.get_by_role("button", name="Review and save"))
    keys.press("Enter")
    expect(verdict(page)).to_contain_text("Incomplete")
    page.wait_for_load_state()
    assert page.evaluate(UNLABELLED) == []
    assert page.locator(".memo img").first.evaluate("(chart) => chart.naturalWidth") > 0

    tab_to(page, page.get_by_label("Accept:"))
    keys.press("Space")
    tab_to(page, page.get_by_label("Reason", exact=True))
    keys.type("The site was closed.")
    expect(page.locator("#questions").get_by_label("Your name").first).to_have_value("Reviewer A")
    tab_to(page, page.get_by_role("button", name="Save the decision"))
    keys.press("Enter")
    expect(verdict(page)).to_contain_text("Valid")
    page.wait_for_load_state()

    tab_to(page, page.get_by_role("link", name="Memo (PDF)"))
    with page.expect_download() as download:
        keys.press("Enter")
    assert download.value.path().read_bytes().startswith(b"%PDF")
    assert re.fullmatch(r"fugitives-log-gap\.entry-\d+\.pdf", download.value.suggested_filename)

    tab_to(page, page.get_by_label("Containing"))
    keys.type("site was CLOSED")
    expect(page.locator("tr[data-outcome]:visible")).to_contain_text(["Accepted by Reviewer A"])
    expect(page.locator(".filter [role=status]")).to_contain_text("Showing 1 of")


def test_a_chosen_folder_with_a_linked_record_to_settle(page, tmp_path):
    files = {"a.json": hoses(id="top", earlier="old/b.json"), "old/b.json": hoses(MARKUP, id="below")}
    page.get_by_label("Choose a folder").set_input_files(write_files(tmp_path / "site", files | {"stray.yaml": "["}))
    page.get_by_role("button", name="Remove site/stray.yaml").click()
    expect(page.get_by_role("button", name="Remove site/old/b.json")).to_be_focused()
    submit(page)
    expect(page.locator("#questions summary")).to_contain_text("In the linked record below")
    expect(page.locator("#questions summary")).to_contain_text("<img src=x")
    before = len(page.request.get("/api/entries").json())
    page.get_by_label("Reject:").check()
    page.get_by_label("Reason", exact=True).fill(MARKUP)
    page.get_by_role("button", name="Save the decision").dblclick()
    expect(verdict(page)).to_contain_text("Invalid")
    assert len(page.request.get("/api/entries").json()) == before + 1
    page.get_by_role("link", name="Changes from").click()
    expect(page.get_by_role("row").filter(has_text="rejected by Reviewer A")).to_contain_text(MARKUP)


def test_a_dropped_folder_and_the_filter(page, tmp_path):
    files = {"a.json": hoses("left", "right", id="dropped", earlier="old/b.json"), "old/b.json": hoses(id="B")}
    folder = write_files(tmp_path / "site", files | {".git/config.json": ""})
    box, session = page.locator(".drop").bounding_box(), page.context.new_cdp_session(page)
    drag = {"x": box["x"] + 30, "y": box["y"] + 30}
    drag["data"] = {"items": [], "files": [str(folder)], "dragOperationsMask": 1}
    for step in ("dragEnter", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": step, **drag})
    expect(page.locator("#chosen li")).to_contain_text(["site/a.json", "site/old/b.json"])
    expect(page.locator("#chosen-count")).to_have_text("2 files are chosen.")
    submit(page)
    rows = page.locator("tr[data-outcome]:visible")
    page.get_by_label("Outcome").select_option("review")
    expect(rows).to_contain_text(["left", "right"])
    expect(page.locator("#memo-findings h3:visible")).to_have_count(1)
    page.get_by_label("Kind").select_option("standard")
    expect(rows).to_have_count(0)
    page.get_by_role("button", name="Clear").click()
    expect(rows).to_have_count(page.locator("tr[data-outcome]").count())


def test_errors_take_the_focus(page):
    submit(page)
    expect(page.locator("#chosen-count")).to_have_text("No file is chosen.")
    page.get_by_label("Choose files").set_input_files(WITH_A_GAP[0])
    submit(page)
    expect(page.get_by_role("alert")).to_be_focused()
    expect(page.get_by_role("alert")).to_contain_text("There is no ordinary file named 'tank-pressure-with-gap.csv'")


def test_a_link_to_a_rule_unfolds_it(page):
    page.goto("/rules/hose#rule-sound")
    expect(page.get_by_text("hose.sound")).to_be_visible()
    expect(page.get_by_text("total <= 99 ft")).to_be_hidden()


def test_files_can_be_sent_without_scripts(browser, address, tmp_path):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(address)
        page.get_by_label("Choose files").set_input_files(write_files(tmp_path, {"a.json": hoses()}) / "a.json")
        submit(page)
        expect(verdict(page)).to_contain_text("Valid")


def test_pages_are_labelled_and_fit_a_narrow_screen(page):
    page.set_viewport_size({"width": 360, "height": 700})
    paths = ["/", "/entries", "/cylinders", "/rules", "/rules/carb-tp-201.2f", "/examples", "/api", "/nowhere"]
    paths.append("/drafts/new")
    for path in (*paths, "/examples/oregon-32/in-the-sun"):
        page.goto(path)
        assert (path, page.evaluate(UNLABELLED)) == (path, [])
        assert (path, page.evaluate("document.documentElement.scrollWidth")) == (path, 360)


def test_a_busy_port_is_a_clear_error_and_starts_no_ledger(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = vaporgate("serve", "--port", port, cwd=tmp_path, timeout=60)
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert done.stderr.startswith(f"--port: Port {port} is in use")


def test_it_listens_on_loopback_only(address):
    port = urlsplit(address).port
    sockets = (each for child in psutil.Process().children() for each in child.net_connections())
    assert {each.laddr.ip for each in sockets if each.status == "LISTEN" and each.laddr.port == port} == {"127.0.0.1"}
