"""Mutates the rules and definitions that differ from those of an earlier commit: `mutate_changed.py [REVISION]`.

By default that is where this branch left main or, on main itself, the commit before. `make mutate` does them all.
"""

import io
import subprocess
import sys
import tarfile
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from vaporgate.app._main import main
from vaporgate.app._specs.mutants import mutants_of
from vaporgate.engine import InputError
from vaporgate.engine._packs import Catalog
from vaporgate.engine._packs.loader import load_pack

ROOT = Path(__file__).parents[1]
MOST = 60  # Rules and definitions in one run, so that a sweeping change still fits in CI's time.


def git(*words):
    done = subprocess.run(["git", *words], cwd=ROOT, capture_output=True, check=False)
    return done.stdout if done.returncode == 0 else b""


def base():
    head = git("rev-parse", "HEAD")
    forks = (git("merge-base", "HEAD", branch) for branch in ("origin/main", "main"))
    return next((each for each in forks if each and each != head), git("rev-parse", "HEAD~1")).decode().strip()


def mutants(pack):
    return {(each.name, each.key, each.source) for each in mutants_of(pack, results=False)}


def changed(procedure, earlier):
    try:
        before = mutants(load_pack(earlier / procedure, (earlier,), built_in=True))
    except (InputError, OSError):  # It is new.
        before = set()
    return sorted({name for name, *_ in mutants(Catalog().pack(procedure)) - before})


def run(revision):
    archive = git("archive", revision, "rules") if revision else b""
    if not archive:
        print("There is no earlier commit to compare the rules with.")
        return 0
    with TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
        found = [(each, name) for each in Catalog().procedures() for name in changed(each, Path(folder, "rules"))]
    chosen = Random(revision).sample(found, min(len(found), MOST))
    print(f"{len(found)} rules and definitions differ from {revision[:7]}; {len(chosen)} are mutated.", flush=True)
    codes = [0]
    for procedure in sorted({each for each, _ in chosen}):
        only = [f"--only={name}" for each, name in chosen if each == procedure]
        codes.append(main(["mutate", procedure, "--features", str(ROOT / "features"), *only]))
    return max(codes)


if __name__ == "__main__":
    sys.exit(run(sys.argv[1] if sys.argv[1:] else base()))
