"""Keeps each built-in pack, once compiled, in a `__pycache__` folder beside its files, as Python does with a module.

Compiling a pack would otherwise be a third of a small review's time. Only built-in packs are kept. The copy is a
pickle, so it must lie within the installed package, where it can be trusted as far as the code is.
"""

import os
import pickle
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from .._model import InputError, save
from .model import Pack

Stamps = list[tuple[str, int, int, int]]  # Of each file: its path, its size, and two times that an edit changes.
_PACKAGE = Path(__file__).parents[2]


def _stamps(folders: Iterable[Path], suffix: str) -> Stamps:
    found, waiting = [], list(map(str, folders))
    while waiting:
        for entry in os.scandir(waiting.pop()):
            if entry.name.endswith(suffix) and entry.is_file():  # An editor's lock may be a link to nothing.
                status = entry.stat()
                found.append((entry.path, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
            elif entry.name != "__pycache__" and entry.is_dir():
                waiting.append(entry.path)
    return sorted(found)


# Taken now, so that a process which outlives an upgrade cannot pass off its work as that of the new code.
_CODE = _stamps((_PACKAGE / "engine", _PACKAGE / "calc"), ".py")


def precompiled(folder: Path, compile_pack: Callable[[], Pack]) -> Pack:
    """The kept copy, if no file of the pack, the shared rules or the engine has changed since it was made."""
    kept = folder / "__pycache__" / f"pack.{sys.implementation.cache_tag}.pickle"
    stamps = _CODE + _stamps((folder, *folder.parent.glob("_*/")), ".yaml")
    pack = _read(kept, stamps)
    if pack is None:
        pack = compile_pack()
        if os.access(kept.parent if kept.parent.exists() else folder, os.W_OK):
            with suppress(InputError, OSError):  # The disk may be full.
                save(kept, pickle.dumps(stamps) + pickle.dumps(pack), overwrite=True)
                kept.chmod(kept.stat().st_mode & 0o644)  # Whatever the umask, others may not write to it.
    return pack


def _read(kept: Path, stamps: Stamps) -> Pack | None:
    with suppress(Exception), kept.open("rb") as file:  # Whatever is wrong with the copy, the pack can be compiled.
        if pickle.load(file) == stamps:
            pack: Pack = pickle.load(file)
            return pack
    return None
