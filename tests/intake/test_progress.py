import io
import sys

import pytest
from vaporgate.engine._model import progress_bar


@pytest.mark.parametrize(("terminal", "patience", "shown"), [(True, 0, True), (True, 999, False), (False, 0, False)])
def test_a_bar_shows_only_on_a_terminal_and_after_a_wait(monkeypatch, terminal, patience, shown):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(progress_bar, "PATIENCE", patience)
    with progress_bar.progress("Reading", 10, "record") as reached:
        reached(4)
        reached(10)
    assert ("4/10" in stream.getvalue()) == shown
    assert bool(stream.getvalue()) == shown
