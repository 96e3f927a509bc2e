"""What the benchmarks share. Each figure is the least of several runs, taken in turn so that all meet the same load."""

import os
import subprocess
import sys
import tarfile
import time
from io import BytesIO
from pathlib import Path
from statistics import median
from typing import NamedTuple

VAPORGATE = Path(sys.executable).with_name("vaporgate")
EXAMPLES = Path(__file__).parents[2] / "examples"
WORKED_EXAMPLE = EXAMPLES / "carb-tp-201.2f" / "passing.yaml"
FIRST_RELEASE = "0e24dc5"
# For `python -c`: runs the vaporgate in the folder that its first argument names.
RUN = """import sys, types
package = sys.modules["vaporgate"] = types.ModuleType("vaporgate")
package.__path__ = [sys.argv.pop(1)]
sys.meta_path[:] = [each for each in sys.meta_path if "editable" not in repr(each).lower()]
from vaporgate.app._main import main
assert main.__code__.co_filename.startswith(package.__path__[0])
sys.exit(main(sys.argv[1:]))
"""


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float  # The peak of the largest process.


def first_release(folder):
    """Its source, from git; or the folder that the benchmark was given."""
    if sys.argv[1:]:
        return Path(sys.argv[1]).resolve()
    archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=EXAMPLES.parent, check=True, capture_output=True)
    with tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
        files.extractall(folder / "first", filter="data")
    return folder / "first"


def run(command):
    """The cost of a whole process, and the last of what it printed. Needs Linux or macOS."""
    began, output = time.perf_counter(), b""
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        while chunk := process.stdout.read(1 << 20):
            output = output[-(1 << 20) :] + chunk
        _, status, usage = os.wait4(process.pid, 0)
    code = os.waitstatus_to_exitcode(status)
    if code and not (code in (1, 3) and output):  # Those two are verdicts.
        sys.exit(f"{command[0]} ended with {code}.")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(time.perf_counter() - began, usage.ru_utime + usage.ru_stime, peak / 1e6), output


def least_costs(commands, repeats):
    rounds = [{name: run(command)[0] for name, command in commands.items()} for _ in range(repeats)]
    least = {name: Cost(*map(min, zip(*(each[name] for each in rounds), strict=True))) for name in commands}
    for name, cost in least.items():
        print(f"  {name:40} {cost.wall:7.3f} s  {cost.cpu:7.3f} s CPU  {cost.megabytes:5.0f} MB")
    return least


def least_times(functions, calls, repeats=9, clock=time.perf_counter):
    """Seconds for one call of each function."""
    times = {name: [] for name in functions}
    for _ in range(repeats):
        for name, function in functions.items():
            began = clock()
            for _ in range(calls):
                function()
            times[name].append((clock() - began) / calls)
    for name, each in times.items():
        print(f"  {name:40} {min(each) * 1e6:12,.0f} µs")
    return {name: min(each) for name, each in times.items()}


def median_ratio(rounds, name, other):
    """Of two times taken side by side in each round. It is steadier than their least when the load comes and goes."""
    return median(each[name] / each[other] for each in rounds)


def held(name, figure, most=None, least=None):
    within = figure <= most if least is None else figure >= least
    target = f"at most {most}" if least is None else f"at least {least}"
    print(f"{name}: {figure:.2f} ({target}){'' if within else '  MISSED'}")
    return within
