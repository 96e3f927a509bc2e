"""Which format a record is written in, by the end of its name."""

from pathlib import Path

from .._model import Place, refusal

_FORMATS = {".yaml": "yaml", ".yml": "yaml", ".json": "json", ".xlsx": "xlsx"}


def format_of(path: Path, offered: tuple[str, ...] = ("yaml", "json", "xlsx")) -> str:
    format = _FORMATS.get(path.suffix.lower(), "")
    if format not in offered:
        cure = f"End it with {' or '.join(f'.{name}' for name in offered)}."
        raise refusal(Place(str(path)), "This name does not end in a format that can be written.", cure)
    return format
