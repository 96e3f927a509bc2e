"""A review depends on the facts alone: not on their format, their order or their units."""

import re
import shutil
from decimal import Decimal
from functools import cache

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from programs import save_in_libreoffice
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import check
from vaporgate.engine._forms.converting import convert, render
from vaporgate.engine._forms.plain import plain
from vaporgate.engine._intake.record import open_document
from vaporgate.engine._packs.catalog import Catalog

RECORDS = [
    path.relative_to(EXAMPLES)
    for path in sorted(EXAMPLES.rglob("*.yaml"))
    if re.search("^procedure:", path.read_text(encoding="utf-8"), re.MULTILINE)
    and path.name != "pack.yaml"
    and not re.search("^register:", path.read_text(encoding="utf-8"), re.MULTILINE)
]
# Each unit in another, by definition.
EQUIVALENTS = {
    "gal": ("L", lambda number: number * Decimal("3.785411784")),
    "ft3": ("L", lambda number: number * Decimal("0.3048") ** 3 * 1000),
    "ft": ("in", lambda number: number * 12),
    "in": ("mm", lambda number: number * Decimal("25.4")),
    "inH2O": ("mmH2O", lambda number: number * Decimal("25.4")),
    "h": ("min", lambda number: number * 60),
    "min": ("s", lambda number: number * 60),
    "cfm": ("cfh", lambda number: number * 60),
    "ppm": ("%", lambda number: number / 10_000),
    "ppb": ("ppm", lambda number: number / 1000),
    "lb": ("kg", lambda number: number * Decimal("0.45359237")),
}


def outcome(review):
    """Without the names of rows, since a row may be named by a quantity as it was written."""
    results = (review.results, review.provisional_results)
    return (
        review.verdict,
        [(finding.rule, finding.outcome, len(finding.missing)) for finding in review.findings],
        [[(result.name, result.value) for result in each.values()] for each in results],
    )


@cache
def whole_review(path):
    review = check(path, provisional=True)
    return outcome(review), [(finding.subject, finding.rationale, finding.missing) for finding in review.findings]


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    return shutil.copytree(EXAMPLES, tmp_path_factory.mktemp("examples"), dirs_exist_ok=True)


@pytest.fixture(scope="module")
def workbooks(examples):
    """Each has a name of its own, since LibreOffice saves them all into one folder."""
    made = {name: (examples / name).with_name(f"{number}.xlsx") for number, name in enumerate(RECORDS)}
    for name, workbook in made.items():
        convert(examples / name, workbook, Catalog())
    return made


@pytest.mark.parametrize("name", RECORDS, ids=str)
def test_an_example_survives_a_workbook_and_back(examples, workbooks, name):
    convert(workbooks[name], back := workbooks[name].with_suffix(".yaml"), Catalog())
    assert whole_review(back) == whole_review(examples / name)


def test_the_examples_survive_libreoffice(examples, workbooks, tmp_path):
    save_in_libreoffice(workbooks.values(), tmp_path)
    for name, workbook in workbooks.items():
        saved = shutil.copy(tmp_path / workbook.name, workbook.with_suffix(".saved.xlsx"))
        assert whole_review(saved) == whole_review(examples / name), name


def restated(value, random, units):
    if isinstance(value, list):
        return [restated(row, random, units) for row in value]
    if isinstance(value, dict):
        return {key: restated(value[key], random, units) for key in random.sample(list(value), len(value))}
    parts = re.fullmatch(r"(<?)(-?[\d.]+) (\w+)", str(value))
    if parts and parts[3] in units and random.random() < 0.7:
        unit, change = units[parts[3]]
        return f"{parts[1]}{change(Decimal(parts[2])):f} {unit}"
    return value


@pytest.mark.parametrize("folder", sorted({name.parent for name in RECORDS}), ids=str)
@settings(derandomize=True, deadline=None, database=None, max_examples=3, phases=[Phase.generate])
@given(data=st.data(), random=st.randoms(use_true_random=True), format=st.sampled_from(["json", "yaml", "xlsx"]))
def test_format_order_and_units_do_not_change_a_review(examples, folder, data, random, format):
    original = examples / data.draw(st.sampled_from([name for name in RECORDS if name.parent == folder]))
    document = open_document(original)
    pack = Catalog().pack(document.procedure)
    # These procedures print limits in two units that are not equal, and judge a reading by its own.
    kept = "inH2O" if pack.about.id in ("epa-27", "epa-terminal", "oregon-32") else None
    units = {unit: other for unit, other in EQUIVALENTS.items() if unit != kept}
    facts = restated(plain(document.tree(pack.fields), pack.fields, str), random, units)
    (other := original.with_name(f"restated.{format}")).write_bytes(render(facts, pack.fields, format, ""))
    assert outcome(check(other, provisional=True)) == outcome(check(original, provisional=True))
