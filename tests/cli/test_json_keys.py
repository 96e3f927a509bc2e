"""The keys that 0a95a57 gave in JSON are still given.

Many are the fields of tuples, so renaming a field would otherwise rename a public key unnoticed. `released-keys.json`
holds what `keys_by_command` gave with that release installed.
"""

import io
import json
import shlex
from contextlib import redirect_stdout
from pathlib import Path

from vaporgate.app._main import main

FUGITIVES = "ex/carb-tp-201.2f"
DECISIONS = "decisions: [{rule: log-gaps, decision: accept, reviewer: A, reason: The gap is short.}]"
PREPARATION = (
    f"check {FUGITIVES}/log-gap.yaml --save",
    "ledger decide 1 decisions.yaml",
    "ledger comment 2 Seen",
    "ledger sign 2",
    f"check {FUGITIVES}/elsewhere.yaml --save",  # The same readings at another site give a history prompt.
)
COMMANDS = (
    f"audit {FUGITIVES} ex/carb-certification ex/oregon-33/passing.yaml --jobs 1 --agency agency.yaml",
    f"check {FUGITIVES}/log-gap.yaml --decisions decisions.yaml",
    "ledger list --all",
    "ledger diff 1 2",
    "ledger verify",
    "ledger replay 2",
    "ledger history",
    "ledger instruments",
    "ledger cases",
    "ledger case 1",
    "ledger facilities",
)
KEYED_BY_NAME = ("results", "provisional_results", "withheld", "voided", "ranges", "inputs", "details", "particulars")


def keys_of(value, path=""):
    """Each key with those above it, as in `findings.doubt.matters`. A name that a pack gives is written `*`."""
    if isinstance(value, list):
        for each in value:
            yield from keys_of(each, path)
    elif isinstance(value, dict):
        are_names = path.rpartition(".")[2] in KEYED_BY_NAME
        for key, each in value.items():
            if key != "linked":  # Whole reviews, with the keys of any other.
                inner = f"{path}.{'*' if are_names else key}".removeprefix(".")
                yield inner
                yield from keys_of(each, inner)


def printed_by(command):
    output = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with redirect_stdout(output):
        assert main(shlex.split(command)) in (0, 1, 3), command
    return output.buffer.getvalue()


def keys_by_command():
    """Writes into the working folder."""
    Path("decisions.yaml").write_text(DECISIONS)
    Path("agency.yaml").write_text("name: Example Air District")
    printed_by("examples ex")
    record = Path(FUGITIVES, "log-gap.yaml").read_text("utf-8")
    Path(FUGITIVES, "elsewhere.yaml").write_text(record.replace("Example Station", "Other Station"), "utf-8")
    for command in PREPARATION:
        printed_by(command)
    found = {}
    for command in COMMANDS:
        lines = printed_by(f"{command} --format json").splitlines()
        found[command] = set(keys_of([json.loads(line) for line in lines]))
    return found


def test_no_released_key_is_lost(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("VAPORGATE_LEDGER", raising=False)
    released = json.loads(Path(__file__).with_name("released-keys.json").read_text())
    given = keys_by_command()
    lost = {command: sorted(set(keys) - given[command]) for command, keys in released.items()}
    assert lost == {command: [] for command in COMMANDS}
