import re
import subprocess
import sys


def run(command):
    program, *words = command.split()
    module = {"pytest": "pytest", "vaporgate": "vaporgate.app"}[program]
    return subprocess.run([sys.executable, "-m", module, *words], capture_output=True, encoding="utf-8", check=False)


def commands(guide):
    return re.search(r"```sh\n(.*?)```", guide, re.DOTALL)[1].splitlines()


def test_the_guide_works_as_written(project, guide):
    assert not list(project.rglob("*.py"))
    tested, mutated = map(run, commands(guide))
    assert (tested.returncode, mutated.returncode) == (0, 0), tested.stdout + mutated.stdout + mutated.stderr
    assert "11 passed" in tested.stdout
    # Three rules dropped, three signs made strict, one reversed (a range cannot be), three figures moved both ways.
    assert mutated.stdout.splitlines() == [
        "Not tried: 1 mutant of the calculation. Add --results to try them.",
        "hose-check: 13 mutants, 13 caught, 0 listed as equivalent, 0 survived.",
    ]


def test_failures_point_at_the_step_without_a_traceback(project, guide):
    (project / "features/hose-check/wrong.feature").write_text(
        "Feature: Wrong\n"
        "  Scenario: A false statement\n    Given the passing example\n    Then the verdict is failed\n"
        "  Scenario: No statement\n    Given the passing example\n"
    )
    (project / "features/hose-check/twice.feature").write_text(
        "Feature: Twice\n" + "  Scenario: Same\n    Given the passing example\n    Then the verdict is accepted\n" * 2
    )
    done = run(commands(guide)[0] + " --continue-on-collection-errors")
    assert "2 failed, 11 passed, 1 error" in done.stdout
    assert "wrong.feature, line 4\n  Then the verdict is failed\n    It is accepted." in done.stdout
    assert "does not end with a Then step" in done.stdout
    assert "Two scenarios are named 'Same'" in done.stdout
    assert ".py:" not in done.stdout
