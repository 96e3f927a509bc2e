"""The JSON Schema of a record."""

from pathlib import Path

import jsonschema
import pytest
import yaml
from record_fields import FIELDS
from vaporgate.engine._authoring.record_schema import json_schema, model_of
from vaporgate.engine._packs.catalog import Catalog

VALIDATOR = jsonschema.Draft202012Validator(json_schema(FIELDS))


def test_the_schema_is_well_formed_and_describes_its_fields():
    VALIDATOR.check_schema(VALIDATOR.schema)
    assert VALIDATOR.schema["properties"]["start"]["description"] == "When the first valve opened."
    assert VALIDATOR.schema["properties"]["leak"]["x-units"][:3] == ["%LEL", "%", "ppm"]


@pytest.mark.parametrize(
    "facts",
    [
        {"volume": "10,000 gal", "ph": 7.1, "cycles": 4, "id": None, "grounded": False},
        {"volume (gal)": 3, "benzene": "<5 ppb", "pressure": "not measured", "line": "not used"},
        {"tests": [{"name": "a", "tanks": "none"}], "checks": ["zero"], "gas": "propane"},
        {"log": {"file": ["a.csv"], "columns": {"pressure": "P1"}}},
    ],
)
def test_what_intake_takes_is_valid(facts):
    assert VALIDATOR.is_valid({"procedure": "made-up", **facts})


@pytest.mark.parametrize(
    "facts",
    [{"volum": "1 gal"}, {"volume": 1}, {"volume": "12"}, {"hc": "<5 ppm"}, {"gas": "air"}, {"tests": [{"x": 1}]}],
)
def test_what_intake_refuses_is_not(facts):
    assert not VALIDATOR.is_valid({"procedure": "made-up", **facts})


@pytest.mark.parametrize("path", sorted(Path(__file__).parents[1].glob("cases/*.yaml")), ids=lambda path: path.stem)
def test_each_case_fits_its_packs_model_and_schema(path):
    record = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    fields = Catalog().pack(record["procedure"]).fields
    assert model_of(fields).model_validate(record).model_dump(by_alias=True, exclude_unset=True) == record
    jsonschema.validate(record, json_schema(fields))
