import pickle
import re
from hashlib import sha256
from io import BytesIO

import pytest
import typst
from pypdf import PdfReader
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import check
from vaporgate.engine._audit import audit
from vaporgate.engine._model import Comment
from vaporgate.reports import _html, _pdf, render
from vaporgate.reports._layouts import compose, lay_out, with_entry
from vaporgate.reports._memo.calculation import _made_distinct

LIMIT = {"\nreported:": "\nlimits: {emission_factor: {at_most: 0.38 lb/kgal, source: invented permit}}\nreported:"}


def pages_of(review):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(render(review, "pdf"))).pages]


def section(review, name):
    return re.search(rf'(?s)<section id="memo-{name}".*?</section>', render(review, "html", verbose=True).decode())[0]


def test_page_one_has_the_verdict_the_figures_and_the_fix(example):
    page, *_ = pages_of(example("carb-tp-201.2f/passing", LIMIT))
    for words in (
        "Example Station (invented), 1 Example Road, Sacramento",
        "Adopted February 1, 2001",
        "Standing of that text: ",
        "Failed The test is valid, and it fails a standard.",
        "Mean fugitive flow rate 3.700 CFH differs slightly 3.699 CFH",
        "Emission factor — 0.428 lb/kgal at most 0.38 lb/kgal ✗ Not met",
        "Correct the system and repeat the test.",
        "Test date 2026-04-06 to 2026-04-08",
        "Reviewer: name and signature",
        "Supervisor: name and signature",
    ):
        assert words in page.replace("’", "'")


SINGLE_TESTS = [each for each in sorted(EXAMPLES.glob("*/*.yaml")) if each.parent.name != "carb-certification"]


@pytest.mark.parametrize("path", SINGLE_TESTS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_an_example_has_at_most_six_pages_and_is_signed_by_the_second(path):
    pages = PdfReader(BytesIO(render(check(path), "pdf"))).pages
    assert len(pages) <= 6
    assert any("Supervisor: name and signature" in page.extract_text() for page in pages[:2])


def test_the_signatures_stay_on_page_two_when_there_is_much_to_say(example):
    absent = (r"(?s)positive_pressure:.*?(?=\ndecay_tests:)", r"    (last|no|va).*\n", r"(?s)hydrocarbon:.*")
    review = example("carb-tp-201.2f/passing", dict.fromkeys(absent, ""))
    assert review.verdict == "incomplete"
    comments = tuple(Comment("Reviewer A", f"Remark {number}. {'Some words. ' * 40}") for number in range(30))
    pages = pages_of(review._replace(comments=comments))
    assert "Supervisor: name and signature" in pages[1]
    assert "Continued after the signatures" in pages[0] + pages[1]
    assert "whether a ground strap was used" in " ".join(pages)
    assert sorted(map(int, re.findall(r"Remark (\d+)\.", " ".join(pages)))) == list(range(30))


def test_the_memo_names_the_truck_the_entry_and_the_comments(example, agency):
    comment = Comment("Reviewer A", "Seen at the yard.", "2026-06-01")
    page, second, *_ = pages_of(example("oregon-32/passing", agency=agency())._replace(entry=12, comments=(comment,)))
    for words in ("Example Air & Water <District>", "T-41", "Example Hauling", "Example Tank Shop", "2026-05-18"):
        assert words in page
    assert "ledger entry 12" in page
    assert "Reviewer A, 2026-06-01: Seen at the yard." in page + second


def test_a_memo_composed_in_another_process_can_be_given_its_entry(example):
    review = example("oregon-32/passing")
    memo = pickle.loads(pickle.dumps(compose(review, "html")))
    assert b"(passing.yaml); ledger entry 7<" in lay_out(with_entry(memo, 7), "html")
    assert lay_out(with_entry(memo, 8), "html") == render(review._replace(entry=8), "html")


def test_the_checklist_has_a_column_for_each_run(example, words_in):
    review = example("carb-tp-201.2f/warm-morning")
    text = words_in(section(review, "checklist").encode(), "html")
    (swing,) = {each.condition for each in review.findings if each.rule == "ambient-swing"}
    assert "Decay tests Clause before after" in text
    assert f"{swing} 7.8 ✗ ✓" in text
    judged = (each for each in review.findings if each.origin == "procedure" and each.outcome != "not_applicable")
    assert [each.rule for each in judged if each.condition not in text] == []


def test_only_the_full_memo_has_the_findings_and_the_calculation(example):
    review = example("carb-tp-201.2f/passing")
    for name in (b"memo-findings", b"memo-calculation", b"memo-interpretations"):
        assert name not in render(review, "html")
        assert name in render(review, "html", verbose=True)


def test_an_invalid_test_shows_no_met_at_its_head(example, words_in):
    review = example("oregon-32/passing", {"sheltered: yes": "sheltered: no"})
    assert review.verdict == "invalid"
    head = render(review, "html").decode().partition("<body>")[2].partition("memo-signatures")[0]
    assert "17.2 inH2O" in head
    assert 'class="good"' not in head
    assert not re.search(r"\bMet\b", words_in(head.encode(), "html"))
    assert b"Standards met" not in render(review)


@pytest.mark.parametrize("format", ["html", "letter"])
def test_an_audit_that_faults_only_a_claimed_fail_says_so(example, text_of, format):
    review = audit(example("oregon-32/passing", {"\ncompartments:": "\nreported: {verdict: fail}\ncompartments:"}))
    assert review.exit_code == 1
    assert "The report claims a fail, and our verdict is accepted." in text_of(review, format).partition("Checklist")[0]


def test_the_rows_of_a_repeated_step_are_made_distinct():
    opening = "fugitive flow rate at the midpoint of the range, monitoring period, pressure "
    assert _made_distinct([f"{opening}'1.5 inH2O'", f"{opening}'2.0 inH2O'"]) == [
        "… pressure '1.5 inH2O'",
        "… pressure '2.0 inH2O'",
    ]
    assert _made_distinct(["mass", "mass"]) == ["Mass (no. 1)", "Mass (no. 2)"]


def test_a_limit_is_shown_beside_a_withheld_result(example, text_of):
    text = text_of(example("carb-tp-201.1a/smoking-incinerator"), "html")
    assert "Emission factor — withheld at most 0.15 lb/kgal" in text
    assert "Ringelmann number" in text


def test_every_finding_has_its_row_for_a_page_to_filter(example):
    review = example("carb-tp-201.2f/warm-morning")
    body = _html.body(review)
    rows = re.findall(r'<tr data-outcome="(\w+)" data-kind="(\w+)" data-rule="([\w.-]+)"', body)
    assert sorted(rows) == sorted((each.outcome, each.kind, each.rule) for each in review.findings)
    assert body.startswith('<article class="memo">')
    assert not re.search(r"<script|<style| style=|https?:", body)
    assert "validity, attested" in re.search(r'(?s)data-rule="ground-strap".*?</tr>', body)[0]
    assert re.search(r'(?s)data-rule="ambient-swing".*?measured.*?warm-morning.yaml, lines \d+', body)


def test_a_repeated_step_is_worked_once_and_then_tabulated(example):
    working = section(example("carb-tp-201.2f/passing"), "calculation")
    assert working.count("60 × 10000 × (2.00 − 1.52)") == 1
    assert working.count("<td>6.205223</td>") >= 2
    assert "E = 0.1517604 × 24 × 1000 / 8500 = 0.4284999 lb/kgal" in working


def test_form_1_holds_the_worked_example(example, text_of):
    form = text_of(example("carb-tp-201.2f/passing"), "html").rpartition("Form 1.")[2]
    for words in (
        "Total ullage 10,000 gal Final pressure, Pf 1.52 inH2O",
        "Time at positive pressure 17.00 h",
        "4.50 h 1.5 inH2O 4.388 CFH",
        "5.00 h 3.0 inH2O 6.205 CFH",
        "Mass emission rate 0.152 lb/h",
    ):
        assert words in form


@pytest.mark.parametrize(("provisional", "cell"), [(False, "withheld"), (True, r"[\d.]+ CFH \(provisional\)")])
def test_form_1_does_not_work_out_a_logs_flows_behind_the_gate(example, provisional, cell):
    form = section(example("carb-tp-201.2f/log-gap", provisional=provisional), "form-1-1")
    flows = re.findall(r"\d\.\d{3} inH2O</td>\s*<td>([^<]*)</td>\s*</tr>", form)
    assert len(flows) > 5
    assert all(re.fullmatch(cell, each) for each in flows)


def test_files_are_hashed_under_relative_names(example, text_of, tmp_path):
    text = text_of(example("carb-certification/passing"), "html", verbose=True)
    for name in ("passing.yaml", "tests/decay.csv"):
        assert f"{name} {sha256((tmp_path / 'carb-certification' / name).read_bytes()).hexdigest()}" in text
    assert re.search("rules/carb-tp-201.2f/exhibits.yaml [0-9a-f]{64}", text)
    assert tmp_path.name not in text


def test_an_approval_that_came_late_is_told_from_one_that_waives(example):
    assert "It does not waive" in section(example("carb-tp-201.2f/late-approval"), "approvals")
    assert "It waives" in section(example("carb-tp-201.2f/passing-approved-default"), "approvals")


def test_a_late_approval_is_not_credited_with_an_overruling(example, tmp_path):
    decisions = tmp_path / "decisions.yaml"
    decisions.write_text("- {rule: default-concentration, decision: overrule, reviewer: Reviewer A, reason: Allowed.}")
    approvals = section(example("carb-tp-201.2f/late-approval", decisions=decisions), "approvals")
    assert "Overruled by Reviewer A" in approvals
    assert "It does not waive" in approvals


@pytest.mark.parametrize("format", ["html", "letter"])
def test_a_wrong_report_of_a_valid_test_is_to_be_corrected(example, text_of, format):
    text = text_of(audit(example("carb-tp-201.2f/passing", {"0.152 lb/h": "0.125 lb/h"})), format)
    assert "Mass emission rate: reported as 0.125 lb/h; we find 0.15176 lb/h." in text
    assert ("1 figure differs from ours" if format == "html" else "Re: Deficiencies") in text


def test_a_character_that_no_font_has_is_named_in_the_pdf(example, monkeypatch):
    bundled = typst.Fonts(include_system_fonts=False, font_paths=[_pdf._FONTS])
    monkeypatch.setattr(_pdf, "_fonts", lambda system: bundled)
    page, *_ = pages_of(example("oregon-submerged-fill/passing", {r"(?m)^id: .*": "id: °×√§³ Ωж 中"}))
    assert "°×√§³ Ωж [U+4E2D]" in page


def test_a_time_off_any_scale_costs_only_its_chart(example, text_of):
    text = text_of(example("carb-tp-201.1a/smoking-incinerator", {r"duration: \d+ s": "duration: 1e13 s"}), "html")
    assert "Visible emissions (TP-201.1A §8.1.2.4) is not drawn" in text
