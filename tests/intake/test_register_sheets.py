"""The rows of one test in a sheet of many. tests/cli has the reviews of whole sheets."""

from record_fields import field, problems, quantity
from vaporgate.engine._intake import Register
from vaporgate.engine._intake.yaml_reader import parse_yaml

FIELDS = field("", "group", field("id", "text"), quantity("time", "min", "duration"))


def test_the_rows_of_a_test_must_agree_on_a_quantity_whatever_it_is_called(tmp_path):
    (tmp_path / "tests.csv").write_text("Unit,Held (min)\nA,5\nA,300 s\nB,5\nB,3\n")
    tree = parse_yaml("register: {file: tests.csv, columns: {id: Unit, time: Held (min)}}", "tests.yaml")
    register = Register(tree, tmp_path / "tests.yaml", FIELDS, root=tmp_path, default_zone=None)
    assert register.tree("A")["time"] == "5 min"
    (problem,) = problems(register.tree, "B")
    assert (problem.place.line, "of the same test, gives '5 min'" in problem.cause) == (5, True)
