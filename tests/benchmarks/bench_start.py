"""One small record, whole process, against the first release and against importing pydantic, yaml and jinja2.

Both releases are copied to a scratch folder and compiled there, as pip does when it installs them. So the figures
hold whether or not this machine writes bytecode, and nothing is left in the source tree. A built-in pack is kept
compiled after its first use. The last rows show that first use, and an installation that cannot keep it.
"""

import compileall
import shutil
import sys
import tempfile
from pathlib import Path

from measuring import EXAMPLES, RUN, first_release, held, median_ratio, run

CODE = ("app", "calc", "engine", "reports")
CHECKS = {
    "TP-201.2F, as text": ("carb-tp-201.2f", "text"),
    "TP-201.2F, as JSON": ("carb-tp-201.2f", "json"),
    "TP-201.1A, as text": ("carb-tp-201.1a", "text"),
}
UNKEPT = {"TP-201.2F, its first use": True, "TP-201.2F, installed read-only": False}


def installed(source, folder):
    for name in (*CODE, "rules", "examples"):
        shutil.copytree(source / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    assert all(compileall.compile_dir(folder / name, quiet=1) for name in CODE)
    return folder


def check(folder, procedure, format):
    record = folder / "examples" / procedure / "passing.yaml"
    return [sys.executable, "-c", RUN, folder, "check", record, "--format", format]


def without_kept_packs(folder, *, can_keep):
    """CPU time for the first of `CHECKS`. The folder's permissions are feigned, since they would not stop root."""
    kept = folder / "rules" / "carb-tp-201.2f" / "__pycache__"
    shutil.rmtree(kept, ignore_errors=True)
    command = check(folder, "carb-tp-201.2f", "text")
    if not can_keep:
        command[2] = "import os; os.access = lambda *_: False\n" + command[2]
    return run(command)[0].cpu


def main(repeats=25):
    with tempfile.TemporaryDirectory() as scratch:
        first = installed(first_release(Path(scratch)), Path(scratch, "then"))
        now = installed(EXAMPLES.parent, Path(scratch, "now"))
        commands = {"imports": [sys.executable, "-c", "import pydantic, yaml, jinja2"]}
        for name, arguments in CHECKS.items():
            commands[f"{name}, first release"] = check(first, *arguments)
            commands[name] = check(now, *arguments)
        bare = installed(EXAMPLES.parent, Path(scratch, "bare"))
        for command in commands.values():
            run(command)
        rounds = []
        for _ in range(repeats):
            times = {name: run(command)[0].cpu for name, command in commands.items()}
            rounds.append(times | {name: without_kept_packs(bare, can_keep=can) for name, can in UNKEPT.items()})
    for name in rounds[0]:
        print(f"  {name:40} {min(each[name] for each in rounds):7.3f} s CPU")
    targets = []
    for name in CHECKS:
        print(f"{name}, time over the imports: {median_ratio(rounds, name, 'imports'):.2f}")
        ratio = median_ratio(rounds, name, f"{name}, first release")
        targets.append(held(f"{name}, time over the first release", ratio, most=1))
    for name in UNKEPT:
        ratio = median_ratio(rounds, name, "TP-201.2F, as text, first release")
        print(f"{name}, time over the first release: {ratio:.2f}")
    return 0 if all(targets) else 1


if __name__ == "__main__":
    sys.exit(main())
