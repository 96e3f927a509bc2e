"""Logs of several channels: their blocks, advances, rolling means and level stretches, and the rules that read them."""

import random
from datetime import UTC, datetime
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import pytest
import yaml
from logged import INH2O, log, utc
from made_up import FIELDS, review_of, rule, write_pack
from record_fields import field, problems, quantity
from vaporgate.engine._intake.logs import frames

T0 = utc(2026, 4, 7)
GAL = Decimal("3.785411784")  # L.
RACK = field(
    "rack",
    "log",
    field("time", "time"),
    quantity("pressure", "Pa", "pressure"),
    quantity("hc", "ppm", "concentration", non_detect=True),
    quantity("loaded", "gal", "volume"),
)


def text(header, rows):
    return f"time,{header}\n" + "".join(
        f"{datetime.fromtimestamp(int(T0) + second, UTC):%Y-%m-%d %H:%M:%S},{cells}\n" for second, cells in rows
    )


def read(folder, header, *cells, step=60):
    return log(folder, text(header, [(step * nth, each) for nth, each in enumerate(cells)]), of=RACK, zone=UTC)[0]


def test_each_channel_has_its_own_faults_and_one_may_be_absent(tmp_path):
    found = read(tmp_path, "hc (ppm),pressure (Pa)", "10,1", "NAN,2", "30,3")
    kinds = {name: found.channel(name).faults(T0, T0 + 180, Decimal(999)) for name in ("pressure", "hc")}
    assert (kinds["pressure"], [fault.kind for fault in kinds["hc"]]) == ([], ["unreadable"])
    assert found.channel("loaded") is None


def test_a_non_detect_is_its_limit_and_noise_under_zero_is_kept(tmp_path):
    hc = read(tmp_path, "hc (ppm)", "<5", "< 5 ppm", -1, 400, -300).channel("hc")
    means = [block.values and block.values.mean * 10**6 for block in hc.blocks(T0, T0 + 300, Decimal(60))]
    assert means == [5, 5, -1, 400, None]


@pytest.mark.parametrize("seed", range(12))
def test_blocks_and_windows_agree_with_a_count_of_seconds(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(frames, "SLICE", 16)
    rng = random.Random(seed)
    rows, second = [], 0
    for _ in range(120):
        rows.append((second, rng.choice(["NAN", *range(-3, 9)])))
        second += rng.choice([5] * 12 + [4, 7, 15, 60])
    start, end, length = rng.randrange(1, 20), rows[-5][0], rng.choice([3, 20, 45])
    held = {
        moment: value
        for (began, value), (ended, _) in pairwise(rows)
        if value != "NAN" and ended - began <= 15
        for moment in range(began, ended)
    }

    def values(first, after):
        return [held[moment] for moment in range(int(first - T0), int(after - T0)) if moment in held]

    found = log(tmp_path, text("pressure (Pa)", rows), of=RACK, zone=UTC)[0]
    blocks = found.blocks(T0 + start, T0 + end, Decimal(length))
    assert [block.start - T0 for block in blocks] == list(range(start, end, length))
    assert blocks[-1].end == T0 + end
    for block in blocks:
        own = values(block.start, block.end)
        assert block.covered == len(own)
        assert block.readings == sum(block.start <= T0 + time < block.end and time in held for time, _ in rows)
        expected = own and (sum(own) / len(own), min(own), max(own), own[0], own[-1])
        assert tuple(map(float, block.values or ())) == pytest.approx(tuple(expected), abs=1e-10)
    windows = found.rolling(T0 + start, T0 + end, Decimal(length), 4)
    assert [window.start - T0 for window in windows] == list(range(start, end - 4 * length + 1, length))
    for window in windows:
        own = values(window.start, window.end)
        assert (window.end - window.start, window.covered) == (4 * length, len(own))
        assert (window.mean is None) == (not own)
        assert not own or float(window.mean) == pytest.approx(float(Fraction(sum(own), len(own))), abs=1e-10)


def test_a_mean_on_a_limit_stays_on_it(tmp_path):
    found = read(tmp_path, "pressure (inH2O)", *["0.1", "0.2", "0.3"] * 30)
    assert {window.mean for window in found.rolling(T0, T0 + 5400, Decimal(180), 7)} == {Decimal("0.2") * INH2O}


@pytest.mark.parametrize(
    ("dials", "length", "gallons"),
    [
        ([100, 110, 130, 130, 170], 120, [30, 40]),
        ([100, 110, 130, 130, 170], 90, [20, 10, 40]),
        ([100, 110, 0, 10, 20], 120, [None, 20]),
        ([100, "NAN", 130, 140, 150], 60, [15, 15, 10, 10]),
        ([9989, 9999, 10009, 10019, 10029], 60, [10, 10, 10, 10]),
    ],
)
def test_a_meter_advances_evenly_between_readings(tmp_path, dials, length, gallons):
    found = read(tmp_path, "loaded (gal)", *dials).advances(T0, T0 + 240, Decimal(length))
    assert found == [None if each is None else each * GAL for each in gallons]


@pytest.mark.parametrize(("after", "gallons"), [(50, [None, None]), (20, [20, 0])])
def test_a_gap_at_a_block_s_end_hides_a_moving_meter(tmp_path, after, gallons):
    rows = [(0, 0), (60, 10), (120, 20), (480, after), (540, after), (600, after)]
    found = log(tmp_path, text("loaded (gal)", rows), of=RACK, zone=UTC)[0].advances(T0, T0 + 600, Decimal(300))
    assert found == [None if each is None else each * GAL for each in gallons]


def test_a_gap_no_longer_than_a_block_is_shared_between_the_blocks_by_time(tmp_path):
    rows = [(0, 0), (60, 10), (120, 20), (180, 30), (420, 90), (480, 95), (540, 100), (600, 105)]
    found = log(tmp_path, text("loaded (gal)", rows), of=RACK, zone=UTC)[0].advances(T0, T0 + 600, Decimal(300))
    assert found == [60 * GAL, 45 * GAL]  # Half of the gap's 60 gal falls before 300 s.


def test_level_stretches_have_their_value_and_the_larger_jump(tmp_path):
    found = read(tmp_path, "pressure (Pa)", 9, "NAN", 0.4, -0.3, 0.1, 2, 7, 7, 7, 7, 6, 6)
    assert found.levels(T0 + 120, T0 + 720, Decimal(180), Decimal("0.4")) == [
        (T0 + 120, T0 + 300, 0, 9),
        (T0 + 360, T0 + 600, 7, 5),
    ]


def test_a_stall_begins_with_a_step_and_ends_where_the_readings_leave_its_band(tmp_path):
    found = read(tmp_path, "pressure (Pa)", 9, 2, 2.2, "NAN", 1.9, 2, 2.1, 2, 2, 2.1, 2.3, 2.5, 2.5, 7, 7)
    assert found.stalls(T0, T0 + 900, Decimal(480), Decimal("0.3")) == [(T0 + 60, T0 + 540, 2, 7)]
    assert found.stalls(T0, T0 + 900, Decimal(481), Decimal("0.3")) == []
    assert found.stalls(T0, T0 + 900, Decimal(240), Decimal("0.3")) == [(T0 + 240, T0 + 540, 2, Decimal("0.3"))]
    assert found.stalls(T0, T0, Decimal(240), Decimal("0.3")) == []


LOGS = yaml.safe_load("""
rack:
  type: log
  fields: {time: {type: time}, hc: {type: concentration, unit: ppm}, loaded: {unit: gal}, flow: {unit: cfm}}
vent: {type: log, fields: {time: {type: time}, pressure: {unit: inH2O}}}
""")
BLOCKS = "log_blocks(rack, start, end, 2 min)"


def outcome(folder, require):
    rows = ["100,0", "300,0", "500,0", "700,40", "200,80", "400,90", "0,100"]
    (folder / "rack.csv").write_text(text("hc (ppm),loaded (gal)", [(60 * n, row) for n, row in enumerate(rows)]))
    write_pack(folder, [rule(require)], fields=FIELDS | LOGS)
    record = """start: 2026-04-07 00:00
end: 2026-04-07 00:06
rack: {file: rack.csv}
vent: [{time: 2026-04-07 00:00, pressure: 1 inH2O}, {time: 2026-04-07 00:03, pressure: 3 inH2O}]"""
    return next(each.outcome for each in review_of(folder, record).findings if each.rule == "it")


@pytest.mark.parametrize(
    "require",
    [
        f"max(b.hc.mean for b in {BLOCKS}) == 600 ppm",
        f"sum(b.hc.mean * b.loaded.advance for b in {BLOCKS}) == 600 ppm * 80 gal + 300 ppm * 20 gal",
        f"all(b.coverage == 100 % and b.readings == 2 and b.duration == 2 min for b in {BLOCKS})",
        f"max(rolling_means([b.hc.mean for b in {BLOCKS} if b.loaded.advance > 0 gal], 2)) == 450 ppm",
        "min(w.mean for w in log_rolling(rack.hc, start, end, 4 min, 1 min)) == 400 ppm",
        "first(log_blocks(rack.hc, start, end, 3 min)).last == log_summary(rack.hc).highest - 200 ppm",
        "first(log_blocks(vent, start, end, 4 min)).mean == 1.5 inH2O",
        "first(log_levels(rack.loaded, start, end, 3 min, 0 gal)).jump == 40 gal",
    ],
)
def test_rules_read_blocks_and_windows(tmp_path, require):
    assert outcome(tmp_path, require) == "met"


@pytest.mark.parametrize(
    "require",
    [
        f"all(b.flow.mean < 1 cfm for b in {BLOCKS})",
        "log_summary(rack.flow).highest < 1 cfm",
        "max(w.mean for w in log_rolling(rack.hc, start, end, 3 h, 1 min)) < 1 %",
        "max(w.mean for w in log_rolling(rack.hc, start, end, 3 min, 2 min)) < 1 %",
        "count(log_blocks(rack, start, end, 0 min)) >= 0",
    ],
)
def test_what_the_log_cannot_give_is_no_pass(tmp_path, require):
    assert outcome(tmp_path, require) in ("missing", "violated")


@pytest.mark.parametrize(
    ("require", "words"),
    [("log_summary(rack).readings > 0", "as in rack.hc"), ("log_summary(rack.hcc).readings > 0", "Did you mean 'hc'?")],
)
def test_a_channel_must_be_named(tmp_path, require, words):
    assert words in str(problems(outcome, tmp_path, require)[0])
