"""Start-up is most of a small review's time, so the usual record imports no reader of a rarer form."""

import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
CHECK = "import sys; from vaporgate.engine import check; check(sys.argv[1]); print(*sys.modules)"
RARE = {"alternatives", "citations", "dotted_keys", "form_layout", "json_reader", "logs", "tape", "workbook"}
OF_TABLES = {"layout", "remarks", "sources", "tables"}
OF_UNTIDY_TABLES = {"layout.decimal_mark", "layout.elapsed", "layout.statements", "layout.status", "layout.unread"}


@pytest.mark.parametrize(
    ("procedure", "used", "unused"),
    [("carb-tp-201.2f", {"items"}, RARE | OF_TABLES), ("carb-tp-201.1a", OF_TABLES, RARE | OF_UNTIDY_TABLES)],
)
def test_a_plain_record_imports_only_the_readers_that_it_needs(procedure, used, unused):
    command = [sys.executable, "-c", CHECK, EXAMPLES / procedure / "passing.yaml"]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    imported = {name.removeprefix("vaporgate.engine._intake.") for name in modules if "._intake." in name}
    assert used <= imported
    assert imported & unused == set()
