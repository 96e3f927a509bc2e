"""YAML and JSON files, however they were saved."""

import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from record_fields import FIELDS, load, plain, problems, read
from vaporgate.engine._intake.json_reader import parse_json
from vaporgate.engine._intake.record import open_document, read_record
from vaporgate.engine._intake.tree import Map
from vaporgate.engine._intake.yaml_reader import parse_yaml
from vaporgate.engine._model.errors import InputError

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=300)
CLEAN = "ph: 7.10\nambient: 61 °F\ngrounded: no\nline: {length: 1000 ft}\n"
FORMS = {
    "yaml": f"procedure: made-up\n{CLEAN}",
    "json": '{"procedure": "made-up",\n\t"ph": 7.10,\n"ambient": "61 °F", "grounded": false, "id": null,\n'
    '"line": {"length (ft)": 1000}}',
}


@pytest.mark.parametrize("suffix", FORMS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, suffix, encoding, line_end):
    path = tmp_path / f"saved.{suffix}"
    path.write_bytes(FORMS[suffix].replace("\n", line_end).encode(encoding))
    facts = load(path).facts
    assert plain(facts) == plain(read(tmp_path, CLEAN).facts)
    assert facts.readings["ambient"].place.line == 3


@pytest.mark.parametrize("suffix", FORMS)
def test_a_markdown_fence_is_passed_over(tmp_path, suffix):
    path = tmp_path / f"copied.{suffix}"
    path.write_text(f"```{suffix}\n{FORMS[suffix]}\n```\n", encoding="utf-8")
    assert plain(load(path).facts) == plain(read(tmp_path, CLEAN).facts)


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("{a: 10,000 gal, b: 1,234,567.5, c: 1, 2}", {"a": "10,000 gal", "b": "1,234,567.5", "c": "1", "2": ""}),
        ("[1,2]", ["1", "2"]),
        ("a: &x {b: 1, c: 2}\nd: {c: 3, <<: *x}", {"a": {"b": "1", "c": "2"}, "d": {"b": "1", "c": "3"}}),
        ("---\na: !!str 1\n---\n", {"a": "1"}),
        ("# Nothing", {}),
    ],
)
def test_yaml_is_read_as_text_with_its_merges_and_thousands(text, tree):
    assert parse_yaml(text, "f") == tree


@pytest.mark.parametrize(
    ("parse", "text", "line", "words"),
    [
        (parse_yaml, "a: 1\nb: 2\na: 3", 3, "given twice"),
        (parse_yaml, "a:\n\tb: 1", 2, "not tabs"),
        (parse_yaml, "a: 1\nb: c: d", 2, "quotes"),
        (parse_yaml, "a: {b: 1\nc: 2", 2, "starts on line 1"),
        (parse_yaml, "a: 1\n---\nb: 2", 3, "second document"),
        (parse_yaml, "a: &x [*x]", 1, "alias"),
        (parse_yaml, "a: 1\nb: !!python/name:print x", 2, "tag"),
        (parse_yaml, "[a]: 1", 1, "key"),
        (parse_yaml, "a: 1\nb: \x07", 2, "not text"),
        (parse_json, '{"a": 1,\n"a": 2}', 2, "given twice"),
        (parse_json, '{"a": 1,\n"b" 2}', 2, "not valid JSON"),
        (parse_json, '["\\ud800"]', 1, "half of a character"),
    ],
)
def test_faults_name_their_line(parse, text, line, words):
    [problem] = problems(parse, text, "f")
    assert problem.place.line == line
    assert words in str(problem)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.yaml", "", "procedure"),
        ("a.yaml", "procedure:\nid: x", "procedure"),
        ("a.json", "[1]", "procedure"),
        ("a.json", "", "procedure"),
        ("a.xlsx", "procedure: x", "cannot be read as a workbook"),
        ("a.xls", "", "save it as .xlsx"),
        ("a.xlsb", "", "Save it as .xlsx"),
    ],
)
def test_files_that_are_no_records(tmp_path, name, text, words):
    (tmp_path / name).write_text(text)
    assert words in str(problems(open_document, tmp_path / name)[0])


@seeded
@given(st.text() | st.text("ab1 \n\t-:,[]{}&*<!\"'#?|\\u"))
def test_any_text_gives_a_tree_or_our_error(text):
    for parse in (parse_yaml, parse_json):
        with suppress(InputError):
            assert parse(text, "f").place.file == "f"


def nested(scalars, keys):
    return st.recursive(scalars, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(keys, inner), max_leaves=8)


@seeded
@given(nested(st.text(), st.text()), st.sampled_from([None, 1]))
def test_json_reads_as_python_reads_it(data, indent):
    assert parse_json(json.dumps(data, indent=indent), "f") == data


KEYS = st.sampled_from([*FIELDS.fields, "name", "time", "tanks", "file", "columns", "hc (%)", "line (x)", "f_id", ""])
SCALARS = st.sampled_from(["", "none", "1 gal", "1,5", "yes", "2026-04-14 10:00", "NAN", "zero", "\0", "."]) | st.text()


@seeded
@given(st.dictionaries(KEYS, nested(SCALARS, KEYS), max_size=3))
def test_any_tree_gives_a_record_or_our_error(tmp_path_factory, data):
    tree = parse_json(json.dumps(data), "f")
    assert isinstance(tree, Map)
    with suppress(InputError):
        facts = read_record(tree, tmp_path_factory.getbasetemp() / "f", FIELDS).facts
        assert set(facts) <= set(facts.readings)
