"""Cases on the desk, alone and with a second desk on the same ledger."""

import io
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import openpyxl
import pypdfium2
import pytest
from desk.fleet import HtmlForm
from desk.papers import MARKUP, RULES, hoses, upload, word_text, words
from fastapi.testclient import TestClient
from ledger.conftest import postgres, where  # noqa: F401
from vaporgate.app._desk.desk import Desk
from vaporgate.app._desk.site import create_site
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine._ledger import Ledger, cases_of, verify

NORTH = {"name": "North Station #12", "address": "1 Example St"}
ACCEPT = {"decision": "accept", "by": "Reviewer B", "reason": "Seen on site."}


@pytest.fixture
def desks(where, tmp_path):  # noqa: F811
    """Two, each with its own connection and drafts."""
    with ExitStack() as stack:
        ledgers = [stack.enter_context(Ledger(where, create=True)) for _ in "ab"]
        sites = [create_site(Desk(each, [RULES], drafts=tmp_path / str(id(each)))) for each in ledgers]
        yield [TestClient(each, base_url="http://127.0.0.1:8201") for each in sites]


def add(client, *doubtful, **fields):
    upload(client, {"hoses.json": hoses(*doubtful, **fields)})


def note(client, page, action, text="", by="Reviewer B", **more):
    """`page` is a case's number, or its page as it was once drawn."""
    page = client.get(f"/cases/{page}") if isinstance(page, int) else page
    return HtmlForm(page, "/notes").send(client, {"action": action, "text": text, "by": by, **more})


def listed(client, query=""):
    return re.findall(r'<th scope="row"><a href="/cases/\d+">(.*?)</a>', client.get(f"/cases?{query}").text)


def test_a_case_from_its_decision_to_its_signed_memo(client):
    add(client, "left")
    assert "Awaiting the tester" in words(note(client, 1, "await", "Asked for a photograph."))
    note(client, 1, "assign", "Reviewer C")
    assert "Reviewer C is the reviewer" in words(note(client, 1, "comment", f"The photograph came. {MARKUP}"))
    assert "H-1 ✓ Valid" in words(HtmlForm(client.get("/cases/1"), "/decisions").send(client, ACCEPT))
    assert client.get("/cases/1/signed?format=docx").status_code == 409
    signed = note(client, 1, "sign", "In order.", by="Reviewer C")
    assert "Signed by Reviewer C" in words(signed)
    assert "/decisions" not in signed.text
    assert "<img src=x" not in signed.text
    note(client, 1, "comment", "An afterthought.")

    pdf = pypdfium2.PdfDocument(client.get("/cases/1/signed?format=pdf").content)
    in_pdf = " ".join(" ".join(each.get_textpage().get_text_range() for each in pdf).split())
    pdf.close()
    for memo in (in_pdf, word_text(client.get("/cases/1/signed?format=docx").content)):
        assert re.search(r"Reviewer C, [\d-]+: Signed off in ledger entry 6\. In order\.", memo)
        assert "Reviewed and signed off by Reviewer C on" in memo
        assert "The photograph came." in memo
        assert "afterthought" not in memo
    assert (listed(client, "status=signed"), listed(client, "status=in+review")) == (["H-1"], [])
    assert "/decisions" in note(client, 1, "reopen").text


def test_a_violation_is_overruled_from_its_case(client):
    record = (EXAMPLES / "epa-27/passing.yaml").read_text().replace("precision: 0.1 inH2O", "precision: 0.5 inH2O")
    upload(client, {"tank.yaml": record})
    assert "Invalid The audit disagrees with the claimed outcome" in words(client.get("/cases"))
    overruled = HtmlForm(client.get("/cases/1"), "/decisions").send(client, ACCEPT | {"decision": "overrule"})
    assert "Overruled by Reviewer B" in words(overruled)
    assert (listed(client, "find=accepted"), listed(client, "find=mismatch")) == (["tank-201"], [])


def test_search_facilities_and_export(client):
    add(client, id="H-1", facility=NORTH)
    add(client, id="=H-2", facility={"name": "North Station No. 12"}, inspected="2026-04-01")
    add(client, id="H-30", facility={"name": "South/Ost Ä"}, tester="Example Testing")
    found = [listed(client, f"find={each}") for each in ("station+12", "example+test", "case+2", "3", "nobody")]
    assert found == [["=H-2", "H-1"], ["H-30"], ["=H-2"], ["H-30"], []]
    north, south = re.findall(r'<th scope="row"><a href="([^"]+)"', client.get("/facilities").text)
    assert "2 cases" in words(client.get(north))
    assert "1 case," in words(client.get(south))
    export = re.search(r'href="(/cases.xlsx[^"]*)"', client.get(north).text)[1]
    cells = openpyxl.load_workbook(io.BytesIO(client.get(export).content))["Cases"]["H"][1:]
    assert [(each.value, each.data_type) for each in cells] == [("=H-2", "s"), ("H-1", "s")]
    for address, status in {"/cases/9": 404, "/facilities/none": 404, "/cases?start=99": 200}.items():
        assert client.get(address).status_code == status


def test_joining_and_separating_by_hand(client):
    add(client, id="H-1", facility=NORTH)
    add(client, id="Second try", facility=NORTH)
    assert "may be the same test as case 2" in words(client.get("/cases/1"))
    refused = note(client, 1, "join", "Renamed.", target="77")
    assert (refused.status_code, 'value="Renamed."' in refused.text) == (422, True)
    note(client, 1, "join", "Renamed.", target="2")
    assert listed(client) == ["Second try"]
    note(client, 1, "separate", "Two hoses after all.", target="2")
    assert sorted(listed(client)) == ["H-1", "Second try"]


def test_a_prompt_is_dismissed_from_a_case(client):
    for id, assayed in (("A", "2026-01-05"), ("B", "2026-02-05")):
        add(client, id=id, gas={"serial": "CC-7", "assayed": assayed})
    before = client.get("/cases/2")
    form = HtmlForm(before, "/notes")
    after = form.send(client, {"by": "Reviewer B", "text": "Assayed again."})
    assert (form.values["action"], after.text.count("Dismiss it")) == ("dismiss", before.text.count("Dismiss it") - 1)
    assert "Assayed again." in words(after)


def test_a_stale_page_loses_nobodys_work(desks):
    ours, theirs = desks
    add(ours, "left", "right")
    stale = ours.get("/cases/1")
    note(theirs, 1, "comment", "Do not sign yet.", by="Reviewer C")
    refused = note(ours, stale, "sign", "All in order.")
    assert refused.status_code == 409
    assert all(each in words(refused) for each in ("changed since you opened it", "Do not sign yet."))
    assert ">All in order.</textarea>" in refused.text
    assert note(ours, stale, "comment", "Mine too.").status_code == 200

    HtmlForm(theirs.get("/cases/1"), "/decisions").send(theirs, ACCEPT | {"by": "Reviewer C"})
    refused = HtmlForm(stale, "/decisions").send(ours, ACCEPT | {"decision": "reject", "reason": "Cracked."})
    assert (refused.status_code, ">Cracked.</textarea>" in refused.text) == (409, True)
    assert "superseded by entry 4" in words(note(ours, stale, "sign"))
    assert "Signed by Reviewer B" in words(note(ours, refused, "sign"))
    (case,) = theirs.app.state.desk.cases().all()
    assert [each.text for each in case.comments] == ["Do not sign yet.", "Mine too."]


def test_of_two_who_sign_at_once_one_is_told(desks, where):  # noqa: F811
    add(desks[0])
    pages = [each.get("/cases/1") for each in desks]
    with ThreadPoolExecutor() as pool:
        answers = list(pool.map(lambda client, page: note(client, page, "sign", "Mine."), desks, pages))
    ledger = desks[0].app.state.desk.ledger
    assert sorted(each.status_code for each in answers) == [200, 409]
    assert ([each.action for each in cases_of(ledger).notes()], verify(where).faults) == (["sign"], [])
