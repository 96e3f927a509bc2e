"""The largest sizes of a record, and which files it may name."""

import os
from pathlib import Path, PureWindowsPath

from .._model import InputError, Place, Unreadable, refusal
from .tree import quoted

RECORD_BYTES = 10 * 2**20
RECORD_VALUES = 500_000  # Keys and values, with aliases expanded.
NESTING = 32
WORKBOOK_BYTES = 500 * 2**20  # Unpacked.
WORKBOOK_CELLS = 2_000_000
PROBLEMS = 1000  # Reading stops after this many errors.

USE_TABLE_FILES = "Keep long tables and logs in CSV files, and name them with 'file:'."


def too_deep(place: Place) -> InputError:
    return refusal(place, f"This is nested more than {NESTING} levels deep.", "Check the brackets and indentation.")


def too_many_values(place: Place) -> InputError:
    return refusal(place, f"The file holds more than {RECORD_VALUES:,} keys and values.", USE_TABLE_FILES)


def check_record_file(path: Path) -> None:
    """Refuses what is absent, too large, or no ordinary file (reading a pipe or a device might never end)."""
    place = Place(str(path))
    try:
        size = path.stat().st_size
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", None) or error
        raise refusal(place, f"The file cannot be read ({why}).", "Check its name.") from None
    if not path.is_file():
        raise refusal(place, "This is not an ordinary file.", "Name a YAML or JSON file, or a workbook.")
    if size > RECORD_BYTES:
        raise refusal(place, f"The file is larger than {RECORD_BYTES // 2**20} MB.", USE_TABLE_FILES)


def confined(name: str, folder: Path, root: Path) -> Path:
    """The real path of a file that a record in `folder` names. It must lie in or below `root`."""
    outside = Unreadable(
        f"{quoted(name)} lies outside the folder of the record.",
        "Put the file in or below that folder, and name it relative to the record.",
    )
    if PureWindowsPath(name).anchor:  # Covers /x, C:x and network shares, on any system.
        raise outside
    try:
        path = Path(os.path.realpath(folder / name.replace("\\", "/")))
        inside = path.is_relative_to(os.path.realpath(root))
        # Past a loop of links, realpath leaves the rest unresolved.
        found = inside and path.is_file() and path == path.resolve(strict=True)
    except (OSError, ValueError):
        inside, found = True, False
    if not inside:  # Said before anything else, so that a record cannot learn which outside files exist.
        raise outside
    if not found:
        raise Unreadable(f"There is no ordinary file named {quoted(name)}.", "Name it relative to the record.")
    return path
