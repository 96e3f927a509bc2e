"""Start-up is most of a small review's time, so a plain check imports only what it uses."""

import subprocess
import sys
from pathlib import Path

RECORD = Path(__file__).parents[2] / "examples" / "carb-tp-201.2f" / "passing.yaml"
CHECK = "import sys; from vaporgate.app._main import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
STAGES = ("_intake.layout", "_intake.register", "_forms", "_audit", "_authoring", "_exhibits", "_bundle", "_ledger")
LIBRARIES = ("pydantic", "polars", "sqlalchemy", "jinja2", "dataclasses")

# What only several records, an output file or --save need.
BATCH_PARTS = ("cluster", "workers", "input_guard", "joined_reports", "other_files", "output_files")
OTHERS = ("vaporgate.app._saving", "vaporgate.reports._digest", "shutil", "signal", "locale")


def test_one_record_without_tables_imports_no_reader_of_them_no_heavy_library_and_nothing_for_batches():
    done = subprocess.run([sys.executable, "-c", CHECK, "check", RECORD], capture_output=True, text=True, check=True)
    imported = set(done.stderr.split())
    assert "vaporgate.engine._judge" in imported
    unused = {*LIBRARIES, *OTHERS}
    unused.update(f"vaporgate.engine.{name}" for name in STAGES)
    unused.update(f"vaporgate.app._batch.{name}" for name in BATCH_PARTS)
    assert imported & unused == set()
