"""The steps must do what they say, and above all must fail when they should."""

import re
from pathlib import Path

import pytest
from vaporgate.app._specs.checker import Checker
from vaporgate.app._specs.features import checks_in
from vaporgate.app._specs.grammar import StepFailure
from vaporgate.engine._model.errors import InputError
from vaporgate.engine._packs.catalog import Catalog

FUGITIVES = "Given the passing example of carb-tp-201.2f"
LOSS, START = '"No hose lost over 2.0 inH2O"', '"Each hose started at 9.0 to 11.0 inH2O"'


@pytest.fixture
def play(project):
    folder = project / "features/hose-check"

    def run(*steps):
        (folder / "hoses.feature").write_text("\n".join(["Feature: F", "Scenario: S", *steps]), "utf-8")
        checker = Checker(Catalog(["rules"]))
        for _, check in checks_in(folder):
            checker.verify(check)

    return run


def add_to_pack(text):
    Path("rules/hose-check/more.yaml").write_text(text)


@pytest.mark.parametrize(
    ("steps", "complaint"),
    [
        ([f"Then {LOSS} is violated"], "It is met."),
        ([f"Then {LOSS} is provisionally met"], "It is met."),
        ([f"Then {LOSS} is not in force"], "It was judged."),
        ([f'Then {LOSS} is met for hose "north"'], "no such finding"),
        ([f'Then {START} is met for hose "west"'], 'no such hose. The record has "north", "south"'),
        ([f"Then {START} is met for every hose"], "names one row"),
        (['Given the starting pressure of hose "south" is 1 inH2O', f"Then {START} is met"], "It is violated."),
        ([f"Then {START} is met when the starting pressure of hose 1 is 9 inH2O or 8 inH2O"], "is 8 inH2O\n"),
        (['Then "No hose lost over 3 inH2O" is met'], "The nearest: No hose lost over 2.0 inH2O"),
        (["Then the verdict is valid"], "It is accepted."),
        (["Then the verdict is fine"], "The verdicts are"),
        (["Then the worst loss is 1.01 inH2O"], "It is 1.0"),
        (["Then the worst loss is 1.0"], "not a figure in a unit such as inH2O"),
        (["Then the worst loss is at most 1.0 inH2O"], "It is 1.0"),
        (["Then the worst los is 1.0 inH2O"], "The nearest: worst loss"),
        (["Then the provisional worst loss is 1.0 inH2O"], "no such provisional figure"),
        (["Then the worst loss is withheld"], "It is released."),
        (["Then the worst loss is 1.0 inH2O when the tester denies that the hoses were drained"], "no such figure"),
        (['Then hose "north" is void'], "It is not void."),
        (["Then the tester is asked whether the hoses were drained"], "asked for: nothing"),
        (["Then the tester is asked for nothing when the hoses are not recorded"], "asked for: hoses"),
        (["Then the record is refused"], "It was read"),
        (['Then a notice mentions "anything"'], "It reads: nothing"),
        ([f"Then {LOSS} is met", 'And the reason mentions "banana"'], "It reads: The worst loss"),
        ([f"Then {LOSS} is met", 'And the reason does not mention "worst"'], "It reads: The worst loss"),
        (["Then all is well"], "not a Then step"),
        (["Given nonsense", "Then nothing is void"], "not a Given step"),
        (['Given the finale pressure of hose "north" is 9 inH2O', "Then nothing is void"], "nearest: final pressure"),
        (["Given the final pressure is 9 inH2O", "Then nothing is void"], "Say which hose"),
        (['Given the final pressure of hose "north" is 9 gal', "Then nothing is void"], "cannot be read"),
        (["Given the tester denies that the final pressure", "Then nothing is void"], "takes a yes_no"),
        (['Given the "failing" example', "Then nothing is void"], "no example 'failing'"),
        (["Given the hoses are:", "Then nothing is void"], "takes a table"),
        (
            ["Given the final pressure of hose 1 is 9:", "| a |", "Then nothing is void"],
            "Given step that takes a table",
        ),
        (["Then the verdict is accepted:", "| a |"], "not a Then step that takes a table"),
        ([FUGITIVES, "And decay test 1 is moved 9999999 days later", "Then nothing is void"], "no calendar"),
        ([FUGITIVES, "And the serial number is A1", "Then nothing is void"], "of the pressure gauge; or the serial"),
        ([FUGITIVES, "Then the ullage is 10000 gal"], "Say which"),
    ],
)
def test_a_false_or_unclear_step_fails(play, steps, complaint):
    with pytest.raises(StepFailure, match=re.escape(complaint)):
        play("Given the passing example", *steps)


@pytest.mark.parametrize(
    ("steps", "loss"),
    [
        (['And the final pressure of the first hose is "7 inH2O"'], 3),
        (["And the final pressure of every hose is 9.5 inH2O", "And hose 1 is left out"], 0.5),
        (["And only the first hose is kept"], 0.5),
        (['And hose "SOUTH" is copied as "west"', "And the starting pressure of the last hose is 11 inH2O"], 2),
        (['And hose "north" has:', "| starting pressure | 11 inH2O |", "| final pressure (inH2O) | 7 |"], 4),
        (["And the hoses are:", "| starting pressure (inH2O) | final pressure |", "| 10 | 9.9 inH2O |"], 0.1),
        (["And the hoses also include:", "| starting pressure | final pressure |", "| 10 inH2O | 9.9 inH2O |"], 1),
        (['And the hoses are the file "hoses.csv"'], 6),
        (['And the hoses are the file "hoses.csv"', 'And the final pressure of hose "b" is 9 inH2O'], 2),
    ],
)
def test_given_steps_change_the_record(play, steps, loss):
    Path("features/hose-check/hoses.csv").write_text("name,start (inH2O),end (inH2O)\na,10,8\nb,10,4\n")
    play("Given the passing example", *steps, f"Then the worst loss is {loss:.3f} inH2O")


def test_a_change_that_is_tried_is_forgotten(play):
    play(
        "Given the passing example",
        "Then the worst loss is 5.0 inH2O when the final pressure of hose 1 is 5 inH2O",
        "And the worst loss is 249.09 Pa",
    )


def test_a_value_is_replaced_however_its_key_was_written(play):
    Path("features/hose-check/other.yaml").write_text(
        "procedure: hose-check\nDrained: yes\nhoses: [{Start (inH2O): 10, End (inH2O): 9}]"
    )
    play('Given the "other" example', "And the final pressure is 8.5 inH2O", "Then the worst loss is 1.5 inH2O")


def test_times_move_by_elapsed_time_across_a_clock_change(play):
    add_to_pack(
        "time_zone: America/Los_Angeles\nfields: {opened: {type: time}, closed: {type: time}}\n"
        "results: {time_open: {sections: ['4'], unit: h, is: closed - opened}}"
    )
    play(
        "Given the passing example",
        "And opened is 2026-03-08 01:00",
        "Then the time open is 1.00 h when closed is 2026-03-08 03:00",
        "And the time open is 2.00 h when closed is 120 min after opened",
    )


def test_steady_readings_of_several_columns(play):
    add_to_pack(
        "fields: {readings: {type: list, key: time, fields: {time: {type: time}, flow: {unit: cfm}, "
        "heat: {unit: degF}}}}\nresults: {total: {sections: ['4'], is: sum(each.flow for each in readings)}}"
    )
    play(
        "Given the passing example",
        "And the readings read flow 2 cfm, heat 60 °F every 1 min from 2026-01-05 09:00 to 2026-01-05 09:04",
        "Then the total is 10.0 cfm",
        'And the total is 13.0 cfm when the flow of readings "2026-01-05 09:02" is 5 cfm',
    )


def test_readings_need_time_between_them(play):
    add_to_pack("fields: {readings: {type: list, key: time, fields: {time: {type: time}, flow: {unit: cfm}}}}")
    step = "And the readings read 2 cfm every 0 min from 2026-01-05 09:00 to 2026-01-05 09:04"
    with pytest.raises(StepFailure, match="more than 0"):
        play("Given the passing example", step, "Then nothing is void")


def test_capitals_do_not_change_what_a_step_means(play):
    add_to_pack(
        "fields: {dry: {type: yes_no, label: it was dry}}\n"
        "rules: [{id: dry, kind: validity, sections: ['2'], title: Dry, require: dry, review_if: 'true'}]"
    )
    play(
        "Given the passing example",
        "And the tester Denies that it was dry",
        'Then "Dry" is Left to a reviewer',
        'And the verdict is Invalid when a reviewer Rejects "Dry"',
        'And the worst loss is Released when a reviewer Accepts "Dry"',
    )


def test_a_set_of_limits_is_in_force_once_named(play):
    Path("rules/_limits").mkdir()
    Path("rules/_limits/local.yaml").write_text(
        "title: Local limits\nrules: [{id: tight, kind: standard, source: A, title: T, require: worst_loss < 1 inH2O}]"
    )
    add_to_pack("standards: [{set: local}]")
    play(
        "Given the passing example",
        'Then "T" is not in force',
        'But the verdict is failed when the record names the limits "Local limits"',
    )


def test_a_linked_record_is_changed_for_one_scenario_only(play):
    add_to_pack(
        "fields: {leaks: {type: link, label: leak test, fields: {emission_factor: {unit: lb/kgal}}}}\n"
        "results: {leaked: {sections: ['4'], is: leaks.emission_factor}}"
    )
    play(
        "Given the passing example",
        "And the leak test is the passing example of carb-tp-201.2f",
        "Then leaked is 0.857 lb/kgal when in the leak test, the throughput is 4250 gal",
        "And leaked is withheld when in the leak test, the tester denies that a ground strap was used",
        'And the reason mentions "ground strap"',
        "And leaked is 0.428 lb/kgal",
    )


@pytest.mark.parametrize(
    ("book", "complaint"),
    [
        ("it leaks {much}: the verdict is failed", "do not fit"),
        ("it leaks: the verdict is {what}", "do not fit"),
        ("it leaks: it leaks", "stands for itself"),
        ("- it leaks", "not a mapping"),
    ],
)
def test_a_faulty_phrase_book_is_refused(play, book, complaint):
    Path("features/hose-check/phrases.yaml").write_text(book)
    with pytest.raises(InputError, match=complaint):
        play("Given the passing example", "Then it leaks")


def test_a_phrase_may_stand_for_then_steps(play):
    Path("features/hose-check/phrases.yaml").write_text(
        f"it fails by {{loss}}:\n  - the worst loss is {{loss}}\n  - '{LOSS} is violated'"
    )
    play("Given the passing example", "Then it fails by 3.0 inH2O when the final pressure of hose 1 is 7 inH2O")
    with pytest.raises(StepFailure, match="It is met"):
        play("Given the passing example", "Then it fails by 1.0 inH2O")
