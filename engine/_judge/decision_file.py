"""Reads a reviewer's decisions from their file."""

from pathlib import Path

from .._intake import Map, PackEntry, ProblemList, read_record, read_yaml
from .._model import Decision, Field, Place, Problem
from .._packs import BUILT_IN, read_fields


def read_decisions(path: Path) -> tuple[Decision, ...]:
    """The file holds a list, by itself or under `decisions`."""
    tree = read_yaml(path)
    if not isinstance(tree, Map):
        rows = tree
        tree = Map(rows.place)
        tree["decisions"] = rows
    problems = ProblemList()
    fields = Field("", "group", "decisions file", Place(str(path)))
    declared = PackEntry(read_yaml(BUILT_IN / "_shared" / "decisions.yaml"), "form", ("fields",))
    read_fields(declared.mapping("fields"), fields, problems)
    decisions = []
    for row in read_record(tree, path, fields).facts.get("decisions", []):
        if lacking := [name for name in ("rule", "decision", "reviewer", "reason") if name not in row]:
            place = next((reading.place for reading in row.readings.values()), tree.place)
            problems.append(Problem(place, f"This decision has no {' or '.join(lacking)}.", "Add what is lacking."))
            continue
        decisions.append(
            Decision(
                rule=row["rule"],
                subject=row.get("subject"),
                record=row.get("record"),
                accepted=row["decision"] != "reject",
                reviewer=row["reviewer"],
                reason=row["reason"],
                overrules=row["decision"] == "overrule",
            )
        )
    problems.refuse()
    return tuple(decisions)
