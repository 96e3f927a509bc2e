"""What is only a note in a linked test is weighed again, through whatever the linking record reads of it."""

import pytest
from judgement.stack import amended, run, write
from vaporgate.engine import check

RUNS = "runs: {type: list, item: run, fields: {name: {type: text}, volume: {unit: ft3}, emitted: {unit: lb}}}"


def linking(folder, fields, figure, limit):
    (folder / "site").mkdir()
    (folder / "site" / "pack.yaml").write_text(
        "format: 2\nprocedure: site\ntitle: Invented\nedition: First\nstatus: Invented\n"
        f"fields: {{test: {{type: link, fields: {{{fields}}}}}}}\n"
        f"define: {{figure: '{figure}'}}\n"
        f"rules: [{{id: low, kind: standard, sections: ['1'], title: Low, require: figure <= {limit}}}]\n"
    )
    (folder / "site.yaml").write_text("procedure: site\ntest: record.yaml\n")
    emitted = {"for_each": "run in runs", "sections": ["5"], "is": "run.volume / 10 ft3 * 1 lb"}
    reviewed = check(folder / "site.yaml", rules=[amended(folder, results={"emitted": emitted}), folder / "site"])
    assert reviewed.linked[0].verdict == "accepted"
    return reviewed


@pytest.mark.parametrize(
    ("fields", "figure", "unit", "as_recorded"),
    [
        ("total: {unit: lb}", "test.total", "lb", 1),
        (RUNS, "max(run.emitted for run in test.runs)", "lb", 1),
        (RUNS, "max(run.volume for run in test.runs)", "ft3", 10),
    ],
    ids=["a definition", "a result of each row", "a field of each row"],
)
@pytest.mark.parametrize(("room", "verdict"), [(1.02, "incomplete"), (1.04, "accepted")])
def test_a_note_that_adds_three_percent(tmp_path, fields, figure, unit, as_recorded, room, verdict):
    write(tmp_path, run(metered="10.3 ft3"))
    assert linking(tmp_path, fields, figure, f"{as_recorded * room} {unit}").verdict == verdict


@pytest.mark.parametrize(("limit", "verdict"), [("11 ft3", "incomplete"), ("12 ft3", "accepted")])
def test_a_void_row_is_put_back_across_the_link(tmp_path, limit, verdict):
    write(tmp_path, run(), run("2", volume="12 ft3", hc="0 %", duration="5 min"))
    assert linking(tmp_path, RUNS, "max(run.volume for run in test.runs)", limit).verdict == verdict


def test_a_note_on_what_is_not_read_raises_no_doubt(tmp_path):
    write(tmp_path, run(metered="10.3 ft3"))
    assert linking(tmp_path, f"delivered: {{unit: gal}}, {RUNS}", "test.delivered", "1000 gal").doubts == []
