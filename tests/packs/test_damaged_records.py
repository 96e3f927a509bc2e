"""Whatever is done to one value of a record, the outcome is a review or an error of ours, and never a new pass."""

import os
import random
import re
from contextlib import suppress
from copy import copy

import pytest
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import InputError
from vaporgate.engine._audit import audit
from vaporgate.engine._intake import Map, Seq, Text, read_record, spelled, split_key
from vaporgate.engine._judge.reviewer import Reviewer
from vaporgate.engine._model import Item
from vaporgate.reports import render

TRIES = int(os.environ.get("VAPORGATE_TEST_TRIES", "4"))  # For each example. With 0, every change is tried.
RECORDS = [path for path in sorted(EXAMPLES.glob("*/*.yaml")) if "certification" not in path.parent.name]
examples = pytest.mark.parametrize("path", RECORDS, ids=lambda path: f"{path.parent.name}/{path.name}")


def places(tree, path=()):
    for key, value in tree.items() if isinstance(tree, Map) else enumerate(tree) if isinstance(tree, Seq) else ():
        yield (*path, key), value
        yield from places(value, (*path, key))


def changed(tree, path, text):
    if not path:
        return Text(text, tree.place)
    tree = copy(tree)
    tree[path[0]] = changed(tree[path[0]], path[1:], text)
    return tree


def sample(changes, rng, size):
    return rng.sample(changes, size) if 0 < size < len(changes) else changes


def reviews(path, replacement, **options):
    """Reviews of the record with one value changed in each, with what was changed."""
    reviewer, rng = Reviewer(**options), random.Random(path.name)
    pack, tree = reviewer.catalog.open(path)
    changes = [(place, text) for place, value in places(tree) for text in replacement(place, value)]
    for place, text in sample(changes, rng, TRIES):
        try:
            yield (*place, text), reviewer.review_tree(pack, changed(tree, place, text), path)
        except InputError as error:
            assert error.problems


def extremes(place, value):
    if isinstance(value, Seq):
        return ["none"]
    if isinstance(value, Text) and re.match(r"\d{4}-", value):
        return [year + value[4:] for year in ("1900", "2199", "9999")]
    number = re.fullmatch(r"-?[\d.]+( .*)?", value) if isinstance(value, Text) else None
    return [figure + (number[1] or "") for figure in ("0", "-1", "9e29", "1e-29", "-9999")] if number else []


@examples
def test_an_extreme_value_causes_no_fault(path):
    for change, review in reviews(path, extremes, provisional=True):
        try:
            assert all(render(audit(review), format, verbose=True) for format in ("text", "json"))
        except Exception as fault:
            fault.add_note(str(change))
            raise


MEASURED = ("quantity", "count", "time", "date", "group", "list", "log", "link")
# Without its limits a failed test is merely valid; the tester's own figures and the approvals measure nothing.
NOT_MEASURED = ("limits", "standards", "reported", "approvals", "facility")


def measurements(tree, group, path=()):
    """The place of each measurement, and of each group, list and log of them. A row left out was never claimed."""
    for key, value in tree.items():
        field = group.fields.get(spelled(split_key(key)[0], group.fields))
        if field and field.type in MEASURED and field.name not in NOT_MEASURED:
            yield (*path, key), value
            if field.type == "group" and isinstance(value, Map):
                yield from measurements(value, field, (*path, key))
            for number, row in enumerate(value) if isinstance(value, Seq) else ():
                yield from measurements(row, field, (*path, key, number))


def with_tables_inside(tree, item):
    """The tree with the rows of its table files in place of their names, so that their cells can be damaged."""
    tree = copy(tree)
    for key, value in tree.items():
        name = spelled(split_key(key)[0], item.field.fields)
        kind = item.field.fields[name].type if name in item else None
        if kind == "group":
            tree[key] = with_tables_inside(value, item[name])
        elif kind == "list" and isinstance(value, Map | Seq):
            tree[key] = Seq(value.place)
            rows = value if isinstance(value, Seq) else map(as_written, item[name])
            tree[key] += map(with_tables_inside, rows, item[name])
    return tree


def as_written(item):
    row = Map(next(iter(item.readings.values())).place)
    for name, reading in item.readings.items():
        row[name] = as_written(item[name]) if isinstance(item.get(name), Item) else Text(reading.text, reading.place)
    return row


def damages(value):
    """Left blank, marked as missing, mistyped, and without its unit."""
    texts = ["", "#N/A"]
    if isinstance(value, Text) and (number := re.match(r"-?\d[\d.]*(?= \D)", value)):
        texts += [f"-9999{value[number.end() :]}", f"l{value}", number[0]]
    return texts


def figures(review):
    return {key: result.value for key, result in review.results.items()}


def remarks(review):
    return {each.rule for each in review.findings if each.outcome in ("review", "violated")}


def standards_met(review):
    return [(each.rule, each.subject) for each in review.findings if (each.kind, each.outcome) == ("standard", "met")]


def unexplained_changes(before, after):
    """The results that differ. A lost reading may be bridged, if a new finding says so and little moves."""
    old, new = figures(before), figures(after)
    is_noted = bool(remarks(after) - remarks(before))
    moved = [key for key in old | new if old.get(key) != new.get(key)]
    if standards_met(before) == standards_met(after):  # An optional result that nothing judges may go with its input.
        moved = [key for key in moved if key in new]
    if not is_noted:
        return moved
    main = [key for key in moved if key not in new or key not in old or not before.results[key].intermediate]
    return [key for key in main if key not in new or key not in old or abs(new[key] - old[key]) > abs(old[key]) / 50]


@examples
def test_a_damaged_measurement_stops_a_pass_or_leaves_its_results(path):
    """Nor does it turn any other verdict into a pass."""
    reviewer = Reviewer()
    pack, tree = reviewer.catalog.open(path)
    before = reviewer.review_tree(pack, tree, path)
    tree = with_tables_inside(tree, read_record(tree, path, pack.fields, default_zone=pack.time_zone).facts)
    whole = reviewer.review_tree(pack, tree, path)
    assert (whole.verdict, figures(whole)) == (before.verdict, figures(before))
    changes = [(place, text) for place, value in measurements(tree, pack.fields) for text in damages(value)]
    faults = []
    for place, text in sample(changes, random.Random(path.name), TRIES * (3 if before.exit_code == 0 else 1)):
        with suppress(InputError):
            review = reviewer.review_tree(pack, changed(tree, place, text), path)
            moved = unexplained_changes(before, review)
            if review.exit_code == 0 and (moved or before.exit_code != 0):
                faults.append(f"{'.'.join(map(str, place))} = {text!r}: {review.verdict}, changing {moved[:3]}")
    assert not faults, "\n".join(faults)
