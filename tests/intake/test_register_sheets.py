"""The rows of one test in a sheet of many. tests/cli has the reviews of whole sheets."""

import pytest
from record_fields import field, problems, quantity
from vaporgate.engine._intake import Register
from vaporgate.engine._intake.yaml_reader import parse_yaml

RUNS = field("runs", "list", quantity("final", "inH2O", "pressure"))
FIELDS = field(
    "",
    "group",
    field("id", "text"),
    field("owner", "text"),
    quantity("time", "min", "duration"),
    field("compartments", "list", field("name", "text"), RUNS),
)


def register_of(folder, sheet, columns):
    (folder / "tests.csv").write_text(sheet, encoding="utf-8")
    tree = parse_yaml(f"register: {{file: tests.csv, columns: {{id: Unit, {columns}}}}}", "tests.yaml")
    return Register(tree, folder / "tests.yaml", FIELDS, root=folder, default_zone=None)


@pytest.mark.parametrize("again", ["CAFÉ 1", "Cafe\u0301 1", "Café\u00a01", "Café  1", "Café １"])
def test_names_that_look_alike_are_one_test_and_one_compartment(tmp_path, again):
    sheet = f"Unit,Owner,Tank,End (inH2O)\nCafé 1,Café 1,Café 1,17\n{again},{again},{again},12\n"
    register = register_of(tmp_path, sheet, "owner: Owner, compartments.name: Tank, compartments.runs.final: End")
    assert register.ids == ["Café 1"]
    (compartment,) = register.tree("Café 1")["compartments"]
    assert [run["final"] for run in compartment["runs"]] == ["17 inH2O", "12 inH2O"]


def test_the_rows_of_a_test_must_agree_on_a_quantity_whatever_it_is_called(tmp_path):
    register = register_of(tmp_path, "Unit,Held (min)\nA,5\nA,300 s\nB,5\nB,3\n", "time: Held")
    assert register.tree("A")["time"] == "5 min"
    (problem,) = problems(register.tree, "B")
    assert (problem.place.line, "of the same test, gives '5 min'" in problem.cause) == (5, True)
