"""Units that a pack declares."""

import pytest
from made_up import judged, review_of, rule, write_pack
from vaporgate.app._main import main
from vaporgate.engine import InputError, check

UNITS = """
units:
  ft/s: {is: 1 ft / 1 s, kind: velocity, also: [fps]}
  m/s: 1 m / 1 s
  km/h: 1 km / 1 h
  mg/m3: {is: 1 mg / 1 m3, kind: mass_concentration, shown: mg/m³}
  in-lb: {kind: torque}
  ft-lb: 12 in-lb
  ton: 2000 lb
"""
FIELDS = {
    **{"speed": {"unit": "ft/s"}, "torque": {"type": "torque"}, "dust": {"unit": "mg/m3"}, "mass": {"unit": "lb"}},
    **{"length": {"unit": "ft"}, "time": {"unit": "s"}, "volume": {"unit": "ft3"}},
    "points": {"type": "list", "item": "point", "fields": {"name": {"type": "text"}, "speed": {"unit": "ft/s"}}},
}


def reviewed(folder, require, record, units=UNITS, **more):
    write_pack(folder, [rule(require)], units, fields=FIELDS, **more)
    return review_of(folder, record)


@pytest.mark.parametrize(
    ("require", "record"),
    [
        ("speed == 10 ft/s", "speed: 3.048 m/s"),
        ("speed == 10 m/s", "speed: 36 km/h"),
        ("speed * time == length and length / time == 2 fps", "speed: 2 FPS\ntime: 1 min\nlength: 120 ft"),
        ("torque == 108 in-lb and torque / 1 ft-lb == 9", "torque: 9 ft-lb"),
        ("mass == 0.5 ton", "mass: 1000 lb"),
        ("mass == 1000 lb", "mass (ton): 0.5"),
        ("dust * volume == 6 mg", "dust: 2 mg/m³\nvolume: 3 m3"),
    ],
)
def test_they_convert_exactly(tmp_path, require, record):
    assert reviewed(tmp_path, require, record).verdict == "valid"


def test_in_results_limits_and_reasons(tmp_path):
    results = {"load": {"is": "mass / volume", "unit": "mg/m3", "sections": ["1"]}}
    record = "mass: 1 g\nvolume: 8 m3\ntorque: 10 ft-lb\nlimits: {load: {at_most: 120 mg/m3}}"
    review = reviewed(tmp_path, "torque <= 108 in-lb", record.replace("10 ft", "9 ft"), results=results)
    assert (review.verdict, review.results["load"].rounded, review.results["load"].unit) == ("failed", "125.0", "mg/m3")
    assert review.findings[0].rationale.startswith("The torque is 108 in-lb; at most 108 in-lb is allowed")


@pytest.mark.parametrize("head", ["name,speed (m/s)\n", "name,speed m/s\n", "name,speed\n,m/s\n"])
def test_in_a_table(tmp_path, head):
    (tmp_path / "points.csv").write_text(head + "a,3.048\nb,6.096\n")
    assert (
        reviewed(tmp_path, "sum(p.speed for p in points) == 30 ft/s", "points: {file: points.csv}").verdict == "valid"
    )


def test_in_a_workbook(tmp_path):
    reviewed(tmp_path, "speed == first(points).speed", "speed: 36 km/h\npoints: [{name: a, speed: 10 m/s}]")
    book = tmp_path / "record.xlsx"
    assert main(["convert", str(tmp_path / "record.yaml"), "--output", str(book), "--rules", str(tmp_path)]) == 0
    assert check(book, rules=[tmp_path]).verdict == "valid"


def test_another_pack_does_not_know_them(tmp_path):
    for name in ("one", "other"):
        (tmp_path / name).mkdir()
    assert reviewed(tmp_path / "one", "mass < 1 ton", "mass: 0.5 ton").verdict == "valid"
    with pytest.raises(InputError, match="'ton' is not a known unit"):
        judged(tmp_path / "other", "first(runs).mass < 1 ton", "")
    with pytest.raises(InputError, match="'ton' is not a known unit"):
        judged(tmp_path / "other", "first(runs).mass < 1 lb", "runs: [{mass: 1 ton}]")


@pytest.mark.parametrize(
    ("more", "require", "message"),
    [
        ("  Mg: 1000 kg", "true", "would be taken for mg"),
        ("  ft2: 1 ft * 1 ft", "true", "kind: velocity"),
        ("  knot: {is: 1 mi, kind: velocity}", "true", "not a quantity of velocity"),
        ("  knot: {kind: velocity}", "true", "how large"),
        ("  none: 0 lb", "true", "above zero"),
        ("  degR: 1 degF", "true", "cannot add a unit"),
        ("", "torque * length > 1 ft", "Nothing says how in-lb and ft combine"),
        ("", "dust < 1 mg/L", "where a quantity of mass concentration is due"),
    ],
)
def test_faults(tmp_path, more, require, message):
    with pytest.raises(InputError, match=message):
        reviewed(tmp_path, require, "", UNITS + more)
