"""The tester's report beside the form."""

import io
import re
from functools import cache

import pypdf
import pypdfium2
import pytest
from desk.invented_reports import InventedReport
from desk.papers import DraftDriver, hoses, parts, word_text, words
from vaporgate.app._desk.matching.wording import NO_TERMS, holder_likeness, likeness, meaning_of, terms
from vaporgate.app._desk.pdf import document
from vaporgate.app._desk.pdf.report import PdfReport
from vaporgate.app._desk.pdf.words import read_pages
from vaporgate.app._main import main
from vaporgate.engine._model import Field, Place
from vaporgate.engine._packs import Catalog


@cache
def pdf(name="tank-truck", layout="form"):
    return InventedReport(name, layout).pdf()


def rewritten(change):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf()))
    change(writer)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def get(draft, what, **more):
    return draft.client.get(f"{draft.address}/pdf/{what}", params={"name": "report.pdf", **more})


def proposed(draft):
    return re.findall('data-key="(.*?)"', "".join(get(draft, "proposals").json()["proposals"].values()))


def figure(draft, page, text):
    found = next(each for each in get(draft, "figures", page=page).json()["figures"] if each["text"] == text)
    return {"name": "report.pdf", **found}


@pytest.mark.parametrize("layout", ["form", "columns", "typewriter"])
def test_most_fields_are_proposed_and_none_wrongly(layout, tmp_path):
    (tmp_path / "report.pdf").write_bytes(pdf("fugitives", layout))
    invented, fields = InventedReport("fugitives", layout), Catalog().pack("carb-tp-201.2f").fields
    right, wrong, _ = invented.score(fields, PdfReport(read_pages(tmp_path / "report.pdf")).proposals(fields))
    assert wrong == []
    assert len(right) > 0.9 * len(invented.truth)


def test_a_label_that_denies_or_bounds_is_not_the_field():
    test = Catalog().pack("carb-tp-201.2f").fields.fields["decay_tests"]

    def alike(label, name):
        return likeness(terms(label), terms(""), meaning_of(test.fields[name], [test])) > 0

    assert alike("Nothing dispensed during test", "no_dispensing")
    assert not alike("Fuel dispensed during test", "no_dispensing")
    assert alike("Ending pressure", "final_pressure")
    assert not alike("Allowable final pressure", "final_pressure")
    assert not alike("Starting pressure", "final_pressure")


def test_nothing_is_judged_until_it_is_confirmed_and_its_page_is_cited_after_a_replay(client, ledger):
    draft = DraftDriver.of(client, {"report.pdf": pdf()})
    keys = proposed(draft)
    assert (draft.stored.procedure, draft.stored.values) == ("oregon-32", {})
    assert not any(each["sources"] for each in draft.review()["findings"])
    draft.act("decline", keys=keys[:1])
    draft.act("confirm", name="report.pdf", keys=keys)
    assert "id" not in draft.stored.values
    assert proposed(draft) == []
    draft.act("values", about={"reviewer": "Reviewer A"})
    assert "no identifier" in draft.refusal("save", revision=draft.state["revision"])
    draft.type({"id": "T-41", "compartments.1.pressure_test.initial": "18.00", "manometer.readability": "0.1"})
    cited = {each["field"]: each for finding in draft.save()["findings"] for each in finding["sources"]}
    assert [cited["manometer.readability"][key] for key in ("file", "page")] == ["report.pdf", 1]
    assert cited["compartments[1].pressure_test.initial"]["file"] == "entered-record.yaml"
    assert "report.pdf, page 1" in words(client.get("/entries/1"))
    assert "M-3201 Manometer, serial" in words(client.get("/entries/1/page?name=report.pdf&page=1"))
    assert client.get("/entries/1/file?name=report.pdf").content == pdf()
    assert main(["ledger", "replay", "1", "--ledger", ledger.name]) == 0
    assert DraftDriver(client, client.post("/entries/1/draft")).state["origins"]["manometer.readability"]["box"]


def test_the_memo_to_sign_cites_the_page_of_a_violation(client):
    draft = DraftDriver.of(client, {"report.pdf": pdf()})
    draft.act("take", address="manometer.readability", **figure(draft, 1, "30 in. H2O"))
    assert "report.pdf, page 1" in word_text(client.get(f"{draft.address}/report?format=docx").content)


def test_a_clicked_number_takes_the_unit_of_its_row_and_must_suit_the_field(client):
    draft = DraftDriver.of(client, {"report.pdf": pdf(layout="columns")})
    draft.act("values", units={"manometer.full_scale": "Pa"})
    draft.act("take", address="manometer.full_scale", **figure(draft, 1, "30"))
    assert (draft.stored.values["manometer.full_scale"], draft.stored.units["manometer.full_scale"]) == ("30", "inH2O")
    assert "'58 °F' is not a value" in draft.refusal("take", address="manometer.readability", **figure(draft, 1, "58"))
    assert "No field is chosen" in draft.refusal("take", **figure(draft, 1, "58"))


@pytest.mark.parametrize("layout", ["form", "columns"])
def test_a_dragged_table_is_followed_across_pages(client, layout):
    draft = DraftDriver.of(client, {"report.pdf": pdf("phase-one", layout)})
    page, box = [
        (at, box) for at in (1, 2) for box in get(draft, "figures", page=at).json()["tables"] if box[3] > 0.85
    ][-1]
    source = {"name": "report.pdf", "page": page, "box": box}
    dialog = draft.act("take", **source)["dialog"]
    address, *keys = re.findall('<option value="([^"]*)" selected', dialog)
    assert (address, keys) == ("vents.1.readings", ["time", "meter", "hc", "temperature", "pressure"])
    units = re.findall(r'name="units\[\]" value="(.*?)"', dialog)
    origins = draft.act("take-rows", address=address, columns=keys, units=units, **source)["origins"]
    assert [draft.stored.values[f"{address}.{row}.meter"] for row in (1, 60)] == ["100.00", "102.95"]
    assert origins[f"{address}.60.meter"]["page"] > origins[f"{address}.1.meter"]["page"]
    assert "Take 60 rows" not in draft.act("match", follow=False, **source)["dialog"]


def test_a_scan_is_shown_and_a_value_typed_from_it_keeps_its_spot(client):
    pypdfium2.PdfDocument(pdf())[0].render().to_pil().save(scan := io.BytesIO(), "PDF")
    asked = client.post("/drafts", files=parts({"report.pdf": scan.getvalue()}))
    assert "Which procedure" in asked.text
    draft = DraftDriver(client, client.post(f"{asked.url.path}/procedure", data={"procedure": "oregon-32"}))
    assert get(draft, "image", page=1).content.startswith(b"\x89PNG")
    assert (proposed(draft), get(draft, "figures", page=1).json()["figures"]) == ([], [])
    draft.act("take", address="manometer.readability", name="report.pdf", page=1, box=[0.1, 0.1, 0.2, 0.12])
    assert (
        draft.type({"manometer.readability": "0.1"})["origins"]["manometer.readability"]["text"] == "report.pdf, page 1"
    )


def test_places_follow_a_cropped_page(tmp_path):
    def crop(writer):
        writer.pages[0].cropbox = pypdf.generic.RectangleObject([50, 100, 600, 700])

    places = []
    for content in (pdf(), rewritten(crop)):
        (tmp_path / "a.pdf").write_bytes(content)
        [word] = [each for each in read_pages(tmp_path / "a.pdf")[0].words if each.text == "M-3201"]
        places.append((word.left, word.top))
    assert places[1] == pytest.approx((places[0][0] - 50, places[0][1] - 92), abs=0.2)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (lambda: pdf()[:900], "damaged"),
        (lambda: b"", "damaged"),
        (lambda: rewritten(lambda writer: writer.encrypt("secret")), "locked with a password"),
        (lambda: rewritten(lambda writer: [writer.add_blank_page() for _ in range(500)]), "shows at most 500"),
        (lambda: pdf() + b" " * 200_000, "larger than 0.2 MB"),
    ],
)
def test_a_pdf_that_cannot_be_shown_is_refused(client, monkeypatch, content, expected):
    monkeypatch.setattr(document, "MOST_BYTES", 200_000)
    answer = client.post("/drafts", files=parts({"report.pdf": content()}))
    assert (answer.status_code, client.app.state.desk.drafts.all()) == (422, ([], []))
    assert re.search(f"report.pdf: [^.]*{expected}", words(answer))
    draft = DraftDriver.of(client, {"a.json": hoses(), "report.pdf": content()})
    assert expected in words(get(draft, "pages"))
    assert expected in words(client.post(f"{draft.address}/add-files", files=parts({"other.pdf": content()})))


def test_a_field_or_a_group_may_be_named_only_by_words_that_carry_no_meaning():
    used, pressure = Field("used", "yes_no", "used", Place("")), Field("pressure", "text", "pressure", Place(""))
    assert likeness(terms("Test gas"), NO_TERMS, meaning_of(used, [])) == 0
    in_a_group = meaning_of(pressure, [Field("total", "group", "total", Place(""))])
    assert holder_likeness(terms("Pressure"), NO_TERMS, in_a_group) == holder_likeness(
        terms("Pressure"), NO_TERMS, meaning_of(pressure, [])
    )
