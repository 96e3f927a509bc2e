"""Starts a pack: a small one that works, with an example, scenarios and a schema for editors."""

import json
import re
from pathlib import Path

from .._model import COMMAND_LINE, Place, refusal
from .._packs import BUILT_IN, pack_schema

_SCHEMA = "pack.schema.json"


def start_pack(name: str, folder: Path) -> list[Path]:
    """Writes `rules/NAME`, `examples/NAME` and `features/NAME` in the folder. Nothing that is there is overwritten."""
    if not re.fullmatch(r"[a-z0-9]([a-z0-9.-]{0,60}[a-z0-9])?", name):
        raise refusal(COMMAND_LINE, f"'{name}' cannot be a procedure's id.", "Use small letters, digits and hyphens.")
    texts = {folder / "rules" / name / _SCHEMA: json.dumps(pack_schema(), indent=1) + "\n"}
    for source in sorted((BUILT_IN / "_starter").glob("*/*")):
        part = source.parent.name
        hint = f"# yaml-language-server: $schema={_SCHEMA}\n" if part == "rules" else ""
        texts[folder / part / name / source.name] = hint + source.read_text("utf-8").replace("NAME", name)
    for each in dict.fromkeys(path.parent for path in texts):
        if each.exists():
            raise refusal(Place(str(each)), "This is already there.", "Choose another name, or another --folder.")
    try:
        for path, text in texts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
    except OSError as error:
        cause = f"The pack cannot be written: {error.strerror}."
        raise refusal(Place(str(folder)), cause, "Name a folder that you may write in.") from None
    return list(texts)
