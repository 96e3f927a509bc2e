"""A very long sum is a few steps, and loses nothing that an audit or a spreadsheet needs. The data are invented."""

import json
import math
from io import BytesIO

import pytest
from made_up import review_of, rule, write_pack
from openpyxl import load_workbook
from programs import save_in_libreoffice
from vaporgate.engine import audit
from vaporgate.reports import render

ROWS = [(1 + n % 7, 10 + n % 13, n % 3 > 0) for n in range(1200)]  # Minutes, ppm, and whether it was used.
PACK = """
define:
  metered: {for_each: run in runs, is: flow * run.duration if run.used else 2 * flow * run.duration}
results:
  total:
    sections: ["1"]
    is: sum(hydrocarbon_mass(standard_volume(run.metered, warm, pressure, original), run.nox, 44) for run in runs)
  typical: {sections: ["1"], is: 'mean(sqrt(in_unit(run.duration, "s")) for run in runs)'}
  longest: {sections: ["1"], is: max(run.duration for run in runs)}
  middle: {sections: ["1"], is: median(run.duration for run in runs)}
"""
RECORD = "flow: 3 cfm\nwarm: 80 degF\npressure: 0 Pa\noriginal: 29.92 inHg\nruns: {file: runs.csv}\n"


def pounds(molar_volume=385, weight=44, rows=ROWS):
    cubic_feet = sum(3 * minutes * (1 if used else 2) * ppm * 1e-6 for minutes, ppm, used in rows)
    return cubic_feet * 528 / 540 * weight / molar_volume


def reviewed(folder, record=RECORD, rows=ROWS, pack=PACK):
    write_pack(folder, [rule("count(runs) > 0")], pack)
    lines = (f"r{n},{minutes},{ppm},{'yes' if used else 'no'}\n" for n, (minutes, ppm, used) in enumerate(rows))
    (folder / "runs.csv").write_text("name,duration (min),nox (ppm),used\n" + "".join(lines))
    return review_of(folder, record)


def test_json_has_few_steps_and_its_totals_still_add_up(tmp_path):
    data = json.loads(render(reviewed(tmp_path), "json"))
    steps = data["steps"]
    total = steps[data["results"]["total"]["derivation"]]
    inputs = [steps[index] for index in total["inputs"].values()]
    assert len(steps) < 40
    assert [(each["kind"], each.get("terms")) for each in inputs] == [*[("equation", None)] * 2, ("subtotal", 1198)]
    assert sum(each["value"] for each in inputs) == pytest.approx(pounds(), rel=1e-12)
    assert inputs[0]["value"] == pytest.approx(pounds(rows=ROWS[:1]), rel=1e-12)


@pytest.mark.parametrize(
    ("theirs", "cause"),
    [
        (pounds(molar_volume=379), "molar volume, 379"),
        (pounds(molar_volume=379, weight=58), "379, together with the molecular weight of butane"),
        (pounds() * 10_000, "ppm taken as percent in every nox"),
    ],
)
def test_an_audit_finds_a_mistake_that_was_made_in_every_row(tmp_path, theirs, cause):
    reviewed(tmp_path, RECORD + f"reported: {{total: {theirs:.7g} lb}}")
    (comparison,) = audit(tmp_path / "record.yaml", rules=[tmp_path]).audit
    assert cause in comparison.causes[0]


def test_a_spreadsheet_recalculates_every_row(tmp_path):
    book = load_workbook(BytesIO(render(reviewed(tmp_path), "xlsx")))  # Saving it drops the stored values.
    (flow,) = (row[1] for row in book["Readings"].rows if row[0].value == "Flow")
    flow.value *= 2
    book.save(tmp_path / "book.xlsx")
    save_in_libreoffice([tmp_path / "book.xlsx"], tmp_path / "out")
    rows = list(load_workbook(tmp_path / "out" / "book.xlsx", data_only=True)["Results"].values)[1:]
    typical = sum(math.sqrt(60 * minutes) for minutes, _, _ in ROWS) / len(ROWS)
    expected = {"total": 2 * pounds(), "typical": typical, "longest": 7, "middle": 4}
    assert {row[7]: row[1] for row in rows} == pytest.approx(expected, rel=1e-9)


def test_a_blank_deep_in_the_table_is_asked_for(tmp_path):
    review = reviewed(tmp_path, rows=[*ROWS[:900], (1, "", True), *ROWS[901:]])
    assert (review.verdict, review.results.get("total")) == ("incomplete", None)
    assert [need for each in review.findings for need in each.missing] == ["runs[r900].nox"]


def test_what_only_a_late_row_reads_is_asked_for_and_interpreted(tmp_path):
    pack = """
        define: {spare: {is: duration, interpretations: [late]}}
        results: {total: {sections: ["1"], is: sum(spare if run.duration > 8 min else run.duration for run in runs)}}
        interpretations: {late: {sections: ["1"], text: A long run counts as the usual duration.}}
    """
    rows = [*ROWS[:99], (9, 1, True)]
    assert reviewed(tmp_path, rows=rows, pack=pack).findings[-1].missing == ("duration",)
    assert [each.id for each in reviewed(tmp_path, RECORD + "duration: 1 min", rows, pack).interpretations] == ["late"]
    assert not reviewed(tmp_path, RECORD + "duration: 1 min", ROWS[:99], pack).interpretations
