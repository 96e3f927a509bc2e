"""`vaporgate examples`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...engine._model import InputError, Place, Problem, refusal, save
from ...reports._legible import legible
from .._examples import EXAMPLES, example_files


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path("vaporgate-examples"),
        help="the folder to copy them to (default: vaporgate-examples)",
    )


def run(arguments: Namespace) -> int:
    folder: Path = arguments.folder
    copies = {folder / path.relative_to(EXAMPLES): path.read_bytes() for path in example_files()}
    try:
        changed = [path for path, content in copies.items() if path.exists() and path.read_bytes() != content]
        if changed:
            cause = "This file differs from the example, so nothing was copied."
            raise InputError(Problem(Place(str(path)), cause, "Name another folder.") for path in changed)
        for path, content in copies.items():
            if not path.exists():
                save(path, content)
    except OSError as error:
        raise refusal(Place(str(folder)), f"It cannot be written: {error.strerror}.", "Name another folder.") from None
    print(legible(f"Copied {len(copies)} files to {folder}. To review them all:  vaporgate check {folder}"))
    return 0
