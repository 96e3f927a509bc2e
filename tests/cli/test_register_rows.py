"""Rows of a list side by side in a register, one column for two lists, and a value for every row."""

import pytest
import yaml
from made_up import rule, write_pack
from vaporgate.engine import InputError
from vaporgate.engine._intake.register_columns import propose_columns
from vaporgate.engine._judge import Reviewer
from vaporgate.engine._packs import Catalog

RUN = {"type": "list", "item": "run", "fields": {"volume": {"unit": "ft3"}, "duration": {"unit": "min"}}}
FIELDS = {"tanks": {"type": "list", "item": "tank", "fields": {"name": {"type": "text"}, "fills": RUN, "drains": RUN}}}
SUMS = {
    "filled": "sum(run.volume for run in tank.fills)",
    "filling": "sum(run.duration for run in tank.fills)",
    "draining": "sum(run.duration for run in tank.drains)",
}
RESULTS = {
    name: {"is": formula, "for_each": "tank in tanks", "unit": "ft3" if name == "filled" else "min", "sections": ["2"]}
    for name, formula in SUMS.items()
}
WIDE = {"tanks.fills[1].volume": "A (ft3)", "tanks.fills[2].volume": "B (ft3)", "tanks.drains[1].volume": "C (ft3)"}
TIMES = {"tanks.fills.duration": "Time (min)", "tanks.drains.duration": "Time (min)"}


@pytest.fixture
def results(tmp_path):
    write_pack(tmp_path, [rule("count(tanks) >= 1")], fields=FIELDS, results=RESULTS)

    def review(rows, columns, **more):
        (tmp_path / "s.csv").write_text("\n".join(["Test,Tank,A (ft3),B (ft3),C (ft3),Time (min)", *rows]))
        register = {"file": "s.csv", "columns": {"id": "Test", "tanks.name": "Tank", **columns}, **more}
        (tmp_path / "s.yaml").write_text(yaml.safe_dump({"procedure": "made-up", "register": register}))
        return {
            id: str(each) if isinstance(each, InputError) else {key: one.value for key, one in each.results.items()}
            for id, each in Reviewer(Catalog([tmp_path])).review_each(tmp_path / "s.yaml")
        }

    return review


def test_runs_side_by_side_are_rows_of_their_list(results):
    found = results(["X,p,1,2,9,5", "X,q,4,,9,7", "Y,p,,8,9,5"], WIDE | TIMES)
    assert found["X"] == {
        **{"filled[p]": 3, "filling[p]": 10, "draining[p]": 5},
        **{"filled[q]": 4, "filling[q]": 7, "draining[q]": 7},  # The time alone makes no second run.
    }
    assert "line 4: This row gives run 2, but run 1 is blank." in found["Y"]


def test_a_shared_column_alone_adds_no_row(results):
    columns = {"tanks.fills.volume": "A (ft3)", "tanks.drains.volume": "C (ft3)"} | TIMES
    found = results(["X,p,1,,9,5", "X,p,2,,,6", "X,p,,,9,20"], columns)
    assert found == {"X": {"filled[p]": 3, "filling[p]": 11, "draining[p]": 25}}


def test_a_column_of_one_list_alone_still_adds_its_row(results):
    columns = {"tanks.fills.volume": "A (ft3)", "tanks.fills.duration": "Time (min)"}
    found = results(["X,p,1,,,5", "X,p,,,,6"], columns)["X"]
    assert (found["filling[p]"], "filled[p]" in found) == (11, False)


def test_a_value_for_every_row_adds_no_row(results):
    every_row = {"tanks.fills.duration": "5 min", "tanks.drains.duration": "3 min"}
    found = results(["X,p,1,2,9,", "Y,p,1,,9,"], WIDE, every_row=every_row)
    assert [(each["filling[p]"], each["draining[p]"]) for each in found.values()] == [(10, 3), (5, 3)]


@pytest.mark.parametrize(
    ("columns", "every_row", "said"),
    [
        ({"tanks.fills[0].volume": "A"}, {}, "names no row of a list"),
        ({"tanks.name[1].volume": "A"}, {}, "is no field"),
        ({"tanks.fills[2].volume": "A"}, {}, r"No column is of 'tanks.fills\[1\]'"),
        (WIDE | TIMES, {"tanks.fills.duration": "5 min"}, "cannot be given for every row"),
        ({"tanks.fills.volume": "A"}, {"tanks.drains.duration": "5 min"}, "cannot be given for every row"),
        (WIDE, {"date": "2026-01-01"}, "cannot be given for every row"),
        (WIDE, "5 min", "needs a value for each dotted key"),
    ],
)
def test_keys_that_cannot_be_meant_are_refused(results, columns, every_row, said):
    with pytest.raises(InputError, match=said):
        results(["X,p,1,2,9,5"], columns, every_row=every_row)


@pytest.mark.parametrize(
    "headers",
    [
        "Unit,Press start 1 (inH2O),Press end 1 (inH2O),Press start 2 (inH2O),Press end 2 (inH2O)",
        "Unit,Initial pressure (run 1),Final pressure (run 1),Initial pressure (run 2),Final pressure (run 2)",
        "Unit,Pressure run #1,,Pressure run #2,\n,Start (inH2O),End (inH2O),Start (inH2O),End (inH2O)",
        ",Pressure 1,,Pressure 2,\nUnit,Start (inH2O),End (inH2O),Start (inH2O),End (inH2O)",
    ],
)
def test_numbered_headers_are_proposed_as_rows(tmp_path, headers):
    (tmp_path / "s.csv").write_text(f"{headers}\nT-1,18.0,17.4,18.0,17.5\n")
    _, *proposals = propose_columns(tmp_path / "s.csv", Catalog().pack("epa-27").fields)
    expected = [(f"compartments.pressure_runs[{run}].{end}",) for run in (1, 2) for end in ("initial", "final")]
    assert [each.keys for each in proposals] == expected
