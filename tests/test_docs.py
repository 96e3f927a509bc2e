"""The manual's commands run, its links lead somewhere, and the rule reference is current."""

import re
import shlex
from pathlib import Path

import pytest
from command_reference import reference
from vaporgate.app._main import main
from vaporgate.engine._packs.catalog import Catalog
from vaporgate.reports._reference import markdown

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
# A command with what its comment says of the exit code, or a file that the text names just above its content.
STEP = re.compile(r"(?ms)^(vaporgate [^#\n]+)(?:# exit (\d))?|`([\w.]+)`:\n\n```(?:yaml|csv)\n(.*?)```")
ELSEWHERE = ("specifications.md", "desk.md")  # tests/specs and tests/desk run these.


def steps_of(page):
    text = page.read_text("utf-8")
    code = [match.span() for match in re.finditer(r"```\w*\n.*?```", text, re.DOTALL)]
    return [each for each in STEP.finditer(text) if each[3] or any(a < each.start() < b for a, b in code)]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if steps_of(page) and page.name not in ELSEWHERE], ids=lambda page: page.name
)
def test_the_commands_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("VAPORGATE_LEDGER", raising=False)
    main(["examples"])
    for command, code, name, content in (each.groups() for each in steps_of(page)):
        if name:
            Path(name).write_text(content, "utf-8")
        elif not command.startswith("vaporgate serve"):
            assert main(shlex.split(command)[1:]) == int(code or 0), command


def test_the_api_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    main(["examples"])
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs" / "api.md").read_text("utf-8"), re.DOTALL)[1], {})
    assert capsys.readouterr().out.endswith("valid 0.428\n")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text("utf-8"))
    assert [target for target in targets if "://" not in target and not (page.parent / target).exists()] == []


@pytest.mark.parametrize("procedure", Catalog().procedures())
def test_the_rule_reference_is_current(procedure):
    assert (ROOT / "docs" / "rules" / f"{procedure}.md").read_text("utf-8") == markdown(Catalog().pack(procedure)), (
        "run `make docs`"
    )


def test_the_command_reference_is_current():
    assert (ROOT / "docs" / "commands.md").read_text("utf-8") == reference(), "run `make docs`"
