import re
import shutil
import signal
import subprocess
from contextlib import ExitStack

import pytest
from command import COMMAND, vaporgate
from desk.papers import RULES
from fastapi.testclient import TestClient
from playwright.sync_api import expect, sync_playwright
from programs import do_without
from vaporgate.app._desk.desk import Desk
from vaporgate.app._desk.site import create_site
from vaporgate.engine._ledger.store import Ledger


@pytest.fixture
def ledger(tmp_path):
    with Ledger(str(tmp_path / "ledger.sqlite"), create=True) as opened:
        yield opened


@pytest.fixture
def open_desk(ledger):
    """Each call is a fresh start on the same ledger."""
    with ExitStack() as stack:

        def start(rules=RULES, **options):
            desk = Desk(stack.enter_context(Ledger(ledger.name)), [rules], **options)
            return TestClient(create_site(desk), base_url="http://127.0.0.1:8201")

        yield start


@pytest.fixture
def client(open_desk):
    return open_desk()


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    ledger = tmp_path_factory.mktemp("desk") / "ledger.sqlite"
    words = [*COMMAND, "serve", "--port", "0", "--ledger", ledger, "--rules", RULES]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            server.send_signal(signal.SIGINT)
            assert "Traceback" not in server.communicate(timeout=60)[0]
        finally:
            server.kill()
    assert vaporgate("ledger", "verify", "--ledger", ledger).returncode == 0


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        do_without("Chromium is not on the PATH.")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=chromium, args=quiet)


@pytest.fixture
def page(browser, address):
    """Fails on a request to any other address, which is never sent; on a script's error; and on a breach of policy."""
    faults = []

    def stop(route):
        faults.append(route.request.url)
        route.abort()

    with browser.new_context(base_url=address) as context:
        context.set_default_timeout(60_000)
        context.route(re.compile(f"^(?!{re.escape(address)})"), stop)
        opened = context.new_page()
        opened.on("pageerror", lambda error: faults.append(error.message))
        opened.on("dialog", lambda dialog: faults.append(dialog.message))
        opened.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        opened.goto("/")
        yield opened
    assert faults == []
