"""What users wrote against a release keeps working: copies of its packs, and the names in them."""

import shutil
import subprocess
import tarfile
from io import BytesIO
from pathlib import Path

import pytest
from vaporgate.engine import InputError, check
from vaporgate.engine._packs import BUILT_IN, Catalog

ROOT = Path(__file__).parents[2]
RELEASES = ("0e24dc5", "0a95a57")


@pytest.fixture(scope="module", params=RELEASES)
def release(request, tmp_path_factory):
    """Its packs and examples, without its shared groups, so that today's are used."""
    archive = subprocess.run(["git", "archive", request.param, "rules", "examples"], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("this copy of the project has no history")
    folder = tmp_path_factory.mktemp(request.param, numbered=False)
    with tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    for shared in folder.glob("rules/_*/"):
        shutil.rmtree(shared)
    return folder


def paths_in(group):
    for name, field in group.fields.items():
        yield name
        yield from (f"{name}.{path}" for path in paths_in(field))


def shape_of(definition):
    return len(definition.takes), definition.body and definition.body.type.words


def definitions_that_changed(then, now, old_owner, new_owner):
    """Those that are gone from their list, or that take or give something else."""
    for (owner, name), old in then.definitions.items():
        if owner is old_owner:
            new = now.definition(new_owner, name)
            if new is None or shape_of(new) != shape_of(old):
                yield name
    for name, field in old_owner.fields.items():
        yield from definitions_that_changed(then, now, field, new_owner.fields[name])


def test_a_copy_of_a_released_pack_still_passes_its_example(release):
    folders = sorted(release.glob("rules/*/"))
    assert len(folders) >= 10
    for folder in folders:
        review = check(release / "examples" / folder.name / "passing.yaml", rules=[folder])
        assert (review.exit_code, review.about.built_in) == (0, False), folder.name


def test_released_names_are_still_known(release):
    released = Catalog([release / "rules"])
    for procedure in released.own_procedures():
        then, now = released.pack(procedure), Catalog().pack(procedure)
        assert set(paths_in(then.fields)) <= set(paths_in(now.fields))
        assert {rule.id for rule in then.rules} <= {*(rule.id for rule in now.rules), *now.retired}
        if then.format > 1:  # An agency's rules may use definitions, and came with format 2.
            assert list(definitions_that_changed(then.names, now.names, then.fields, now.fields)) == []


def test_an_agency_can_use_a_definition_by_its_former_name(tmp_path):
    (tmp_path / "agency.yaml").write_text(
        "name: An invented district\n"
        "procedures:\n"
        "  carb-tp-201.1a:\n"
        "    rules: [{id: no-burning, kind: validity, title: No incinerator, require: not burning}]\n"
    )
    examples = ROOT / "examples" / "carb-tp-201.1a"
    for name, verdict in (("passing.yaml", "accepted"), ("passing-incinerator.yaml", "invalid")):
        assert check(examples / name, agency=tmp_path / "agency.yaml").verdict == verdict


@pytest.mark.parametrize(
    ("procedure", "policy", "change"),
    [
        ("epa-27", "switch_off: {repair-comes-first: Gone.}", None),
        ("epa-27", "retune: {repair-comes-first: {1: 2}}", None),
        ("oregon-30", "switch_off: {each-loading-efficient: Ours.}", "is switched off"),
        ("oregon-30", "switch_off: {mean-hides-no-delivery: Ours.}", "is switched off"),
        ("carb-tp-201.1a", "retune: {reference-grade: {1 %: 2 %}}", "uses 2 % in place of 1 %"),
        ("carb-certification", "retune: {tests-of-one-year: {12 months: 18 months}}", "uses 18 months"),
    ],
)
def test_a_policy_on_a_released_cross_check_is_still_taken(tmp_path, procedure, policy, change):
    (tmp_path / "agency.yaml").write_text(f"name: An invented district\nprocedures:\n  {procedure}:\n    {policy}\n")
    changes = Catalog(agency=tmp_path / "agency.yaml").pack(procedure).agency.changes
    assert [change in each for each in changes] == ([True] if change else [])


def test_a_former_name_must_lead_to_a_definition(tmp_path):
    folder = shutil.copytree(BUILT_IN / "oregon-32", tmp_path / "pack")
    (folder / "former-names.yaml").write_text("former_names: {handicap: nothing}\n")
    with pytest.raises(InputError, match="'nothing', which is no definition"):
        Catalog([folder]).pack("oregon-32")
