"""Reads a record's file into a draft. A value that cannot be read is kept as written, to be corrected in its field."""

from contextlib import suppress
from pathlib import Path

from ....engine._forms import unit_of
from ....engine._intake import (
    TABLE_TYPES,
    YES_NO,
    Map,
    Seq,
    SheetTree,
    Text,
    Tree,
    by_name,
    fold,
    is_blank,
    is_sentinel,
    place_of,
    quoted,
    spelled,
)
from ....engine._model import Field, Place, Problem, refusal
from ....engine._packs import Catalog, Pack
from ..matching.values import is_bare_number
from .addresses import file_options, unit_address, within
from .editing import DraftEditor
from .model import Draft, Origin, UploadNote
from .record import DraftRecord

SOURCES = "sources"
_REGISTER = "register"


def load_record(draft: Draft, catalog: Catalog, folder: Path, name: str) -> Pack:
    """Raises only if the file cannot be read as a record at all."""
    pack, tree = catalog.open(folder / name, folder)
    if _REGISTER in map(fold, tree) and _REGISTER not in pack.fields.fields:
        raise refusal(tree.place, "This record stands for a sheet of many tests.", "A draft holds one test.")
    draft.procedure = pack.about.id
    draft.edition = pack.key
    draft.record = name
    loader = _RecordLoader(DraftEditor(draft, pack.fields))
    loader.group("", pack.fields, tree)
    draft.values.pop("procedure", None)
    draft.values.setdefault("id", Path(name).stem)
    found = [(each.place, each.cause) for each in loader.problems]
    if isinstance(tree, SheetTree):
        found += [(each.place, each.cause) for each in tree.problems]
        found += [(each.place, each.text) for each in tree.assumptions]
    draft.loose_ends += [
        UploadNote(text=f"{place._replace(file=name)}: {text}") for place, text in dict.fromkeys(found)
    ]
    if origins := origins_in(tree):
        record = DraftRecord(draft, pack, folder)
        addresses = record.addresses_by_path(record.read_facts())
        draft.origins = {addresses[path]: origin for path, origin in origins.items() if path in addresses}
    draft.edited = False
    return pack


def origins_in(record: Map) -> dict[str, Origin]:
    """By the paths of their values."""
    sources = record.get(SOURCES)
    if not isinstance(sources, Map):
        return {}
    origins = {}
    for path, source in sources.items():
        if isinstance(source, Map):
            box = str(source.get("box", "")).split()
            given = {"file": source.get("file"), "page": source.get("page") or None, "box": box or None}
            with suppress(ValueError):  # The value then has no origin.
                origins[path] = Origin.model_validate(given)
    return origins


class _RecordLoader:
    def __init__(self, editor: DraftEditor) -> None:
        self.editor = editor
        self.problems: list[Problem] = []
        self._assumed_units: set[str] = set()  # By the addresses of their boxes.

    def leave_out(self, place: Place, what: str, node: Tree) -> None:
        if not is_blank(node):
            value = f"Its value, {quoted(node)}," if isinstance(node, Text) else "What it holds"
            self.problems.append(Problem(place, f"{what} {value} is not in the form.", ""))

    def note_if_bare(self, address: str, field: Field, text: Text) -> None:
        """The form gives a bare number the unit beside it. For a record's number that is a guess, so it is noted."""
        if not unit_of(field) or not is_bare_number(text) or is_sentinel(text):
            return
        box = unit_address(self.editor.fields, address)
        if box not in self._assumed_units:
            self._assumed_units.add(box)
            others = " for every such number in its column" if box != address else ""
            unit = self.editor.unit_at(address)
            cause = f"The {field.label} is {quoted(text)}, with no unit. The unit '{unit}' was assumed{others}."
            self.problems.append(Problem(text.place, cause, ""))

    def group(self, address: str, group: Field, mapping: Map) -> None:
        for name, node in by_name(mapping, group.fields, self.problems).items():
            if name in group.fields:
                self.value(within(address, name), group.fields[name], node)
            elif address or name != SOURCES:
                self.leave_out(place_of(name, mapping), f"{quoted(name)} is not a field of this procedure.", node)

    def value(self, address: str, field: Field, node: Tree) -> None:
        is_table = field.type in TABLE_TYPES
        if isinstance(node, Text):
            self.editor.put(address, _as_offered(node.strip(), field))
            self.note_if_bare(address, field, node)
        elif isinstance(node, Map) and field.type == "group":
            self.group(address, field, node)
        elif isinstance(node, Map) and is_table:
            self.file(address, field, node)
        elif isinstance(node, Seq) and not node and (is_table or field.type == "choices"):
            self.editor.put(address, "none")
        elif isinstance(node, Seq) and is_table:
            for position, row in enumerate(each for each in node if not is_blank(each)):
                if isinstance(row, Map):
                    self.group(self.editor.row_at(address, position), field, row)
                else:
                    self.leave_out(row.place, f"A row of the {field.label} names no fields.", row)
        elif isinstance(node, Seq) and field.type == "choices" and all(isinstance(each, Text) for each in node):
            self.editor.put(address, _as_offered(", ".join(map(str, node)), field))
        else:
            self.leave_out(node.place, f"The {field.label} is not written in the shape that it needs.", node)

    def file(self, address: str, field: Field, source: Map) -> None:
        given: list[tuple[str, Tree]] = []
        for key, node in source.items():
            if isinstance(node, Map):
                given += [(f"@{fold(key)}@{fold(name)}", header) for name, header in node.items()]
            else:
                given.append((f"@{fold(key)}", node))
        for option, node in given:
            texts = node if isinstance(node, Seq) else [node]
            if option in file_options(field) and all(isinstance(each, Text) for each in texts):
                self.editor.put(f"{address}.{option}", "\n".join(str(each).strip() for each in texts))
            else:
                self.leave_out(node.place, f"{quoted(option[1:])} is not an option of a table's file.", node)


def _as_offered(text: str, field: Field) -> str:
    """Spelled as the form's buttons and lists spell it."""
    if field.type == "yes_no" and fold(text) in YES_NO:
        return "yes" if YES_NO[fold(text)] else "no"
    if field.type in TABLE_TYPES and fold(text) in ("none", "[]"):
        return "none"
    if known := spelled(text, (*field.choices, *field.words)):
        return known
    if field.type == "choices":
        return ", ".join(spelled(part, field.choices) or part.strip() for part in text.replace(";", ",").split(","))
    return str(text)
