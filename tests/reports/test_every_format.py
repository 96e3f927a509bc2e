"""What holds in every format. The figures are those of the worked example in TP-201.2F section 12."""

import json
import re
import shutil

import pytest
from command import vaporgate
from vaporgate.reports import FORMATS, render

DOCUMENTS = ("html", "pdf", "docx", "xlsx", "letter", "letter-docx")
NO_STRAP = {"ground_strap: yes": "ground_strap: no"}
# The three flows, their mean, the mass rate and the emission factor, however they are rounded.
FIGURES = [r"4\.38[78]", r"5\.06[67]", r"6\.205", r"3\.69[89]", r"0\.15[12]", r"0\.428"]
MARKUP = '<b>#read("x") $a_$ *{{ 7*7 }}* &amp; ]'


def found(patterns, text):
    return [each for each in patterns if re.search(rf"(?<![\d.§]){each}", text)]


@pytest.mark.parametrize("format", FORMATS)
def test_a_withheld_number_appears_nowhere(example, text_of, format):
    review = example("carb-tp-201.2f/passing", NO_STRAP)
    assert review.verdict == "invalid"
    assert found(FIGURES, text_of(review, format, verbose=True)) == []


@pytest.mark.parametrize("format", ["html", "xlsx"])
def test_the_same_numbers_appear_once_released(example, text_of, format):
    assert found(FIGURES, text_of(example("carb-tp-201.2f/passing"), format, verbose=True)) == FIGURES


@pytest.mark.parametrize("format", ["text", *DOCUMENTS])
def test_a_provisional_number_is_marked_wherever_it_appears(example, text_of, format):
    text = text_of(example("carb-tp-201.2f/passing", NO_STRAP, provisional=True), format, verbose=True)
    following = re.findall(r"0\.428\d*(.{0,24})", text)
    assert following
    assert [each for each in following if "provisional" not in each] == []


def test_a_provisional_standard_gets_no_tick(example, text_of):
    text = text_of(example("carb-tp-201.1a/leak", provisional=True), "html")
    assert "0.050 lb/kgal (provisional) at most 0.15 lb/kgal ○ Within provisional" in text
    assert "66.7 % within (provisional)" in text  # In the chart: (0.15 − 0.050) / 0.15.


@pytest.mark.parametrize("format", DOCUMENTS)
def test_a_users_text_stays_text(example, text_of, format):
    changes = {
        r"Example Station \(invented\)": json.dumps("=1+1 Станция\x1b[2J\u202e\nEnd"),
        "name: before": f"name: {json.dumps(MARKUP)}",
        "ambient_end: 63.5 degF": "ambient_end: 70 degF",
    }
    review = example("carb-tp-201.2f/passing", changes)
    text = text_of(review, format)
    assert "=1+1 Станция [2J End" in text
    assert f"ecay test '{MARKUP}'" in text
    if format in ("html", "pdf"):
        assert f"Decay test '{MARKUP}' (void)" in text  # In the chart's legend.


@pytest.mark.parametrize("format", ["html", "pdf", "docx", "xlsx", "letter-pdf"])
def test_the_same_record_gives_the_same_bytes_in_another_folder_and_process(example, tmp_path, format):
    here = render(example("oregon-32/leaking-dome"), format)
    moved = shutil.copytree(tmp_path / "oregon-32", tmp_path / "far" / "away")
    done = vaporgate("check", "leaking-dome.yaml", "--format", format, "--output", "report", cwd=moved)
    assert done.returncode == 1, done.stderr
    assert (moved / "report").read_bytes() == here
