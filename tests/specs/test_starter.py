"""`vaporgate rules new`, and the models of pack files."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml
from editing import edit
from vaporgate.app._main import main
from vaporgate.engine._packs import (
    BUILT_IN,
    definitions,
    fields,
    loader,
    own_files,
    pack_schema,
    rules,
    schema,
    tables,
    units,
)

RULES = Path("rules/tank-decay/rules-test.yaml")


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["rules", "new", "tank-decay"]) == 0

    def command(words):
        capsys.readouterr()
        return main([*words.split(), "--rules", "rules"]), "".join(capsys.readouterr())

    return command


def test_a_new_pack_works_and_its_scenarios_pin_it(run):
    assert run("check examples/tank-decay/passing.yaml")[0] == 0
    assert run("rules lint") == (0, "tank-decay: no problems\n")
    assert run("rules test") == (0, "tank-decay: 13 of 13 checks hold.\n")
    assert run("mutate")[0] == 0


def test_a_scenario_that_fails_is_named_with_its_line(run):
    edit(RULES, "2.0 inH2O", "1.9 inH2O")
    code, output = run("rules test")
    assert code == 1
    assert "test.feature, line 32" in output
    assert "It is violated." in output


def test_nothing_is_overwritten(run):
    edit(RULES, "2.0 inH2O", "1.9 inH2O")
    assert run("rules new tank-decay")[0] == 2
    assert "1.9 inH2O" in RULES.read_text()


def test_all_faults_of_shape_are_told_at_once_with_their_lines(run):
    edit(RULES, "    require: emptied", "    requires: emptied")
    edit(RULES, "kind: standard", "kind: limit")
    edit(RULES, "title: The tank was emptied", "title: [a, b]")
    code, output = run("rules lint")
    assert code == 2
    assert "line 9: 'requires' is not a key here. Did you mean 'require'?" in output
    assert "line 7: `title` must be text." in output
    assert "line 21: 'limit' is not a possible `kind`." in output


def test_an_editor_accepts_every_built_in_file_and_refuses_a_misspelt_key(run):
    validator = jsonschema.Draft202012Validator(json.loads(Path("rules/tank-decay/pack.schema.json").read_text()))
    assert validator.schema == pack_schema()
    for head in BUILT_IN.glob("*/pack.yaml"):
        for path in own_files(head.parent):
            written = json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader), default=str))
            assert [each.message[:200] for each in validator.iter_errors(written)] == [], path
    assert not validator.is_valid({"rules": [{"id": "a", "requires": "b"}]})


@pytest.mark.parametrize(
    ("model", "keys"),
    [
        (schema.PackFile, set(loader._KEYS) - {"judgement"}),
        (schema.RuleShape, rules._KEYS),
        (schema.OwnUnitShape, units.UNIT_KEYS),
        (schema.ParameterShape, tables.PARAMETER_KEYS),
        (schema.LookupTableShape, tables.TABLE_KEYS),
        (schema.RecordFieldShape, fields._KEYS),
        (schema.DefinitionShape, definitions._DEFINITION_KEYS),
        (schema.ResultShape, definitions._RESULT_KEYS),
    ],
)
def test_the_models_know_the_keys_that_the_loader_reads(model, keys):
    assert {field.alias or name for name, field in model.model_fields.items()} == {*keys, "include", "with"}
