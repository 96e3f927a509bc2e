"""Writes a record's file, never over another unless asked to."""

from pathlib import Path

from .._model import Place, refusal

_FORMATS = {".yaml": "yaml", ".yml": "yaml", ".json": "json", ".xlsx": "xlsx"}


def format_of(path: Path, offered: tuple[str, ...] = ("yaml", "json", "xlsx")) -> str:
    if (format := _FORMATS.get(path.suffix.lower(), "")) not in offered:
        cure = f"End it with {' or '.join(f'.{name}' for name in offered)}."
        raise refusal(Place(str(path)), "This name does not end in a format that can be written.", cure)
    return format


def check_free(path: Path) -> None:
    if path.exists() or path.is_symlink():
        raise refusal(Place(str(path)), "This file already exists.", "Choose another name, or pass --force.")


def save(path: Path, content: bytes, *, overwrite: bool = False) -> None:
    try:
        if not overwrite:
            check_free(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb" if overwrite else "xb") as file:
            file.write(content)
    except OSError as error:
        cure = "Check the folder's permissions, and close the file in other programs."
        raise refusal(Place(str(path)), f"The file cannot be written: {error.strerror}.", cure) from None
