"""Gathers a pack's files into one tree, with shared groups filled in."""

import re
from pathlib import Path

from .._intake import Map, PackEntry, ProblemList, Seq, Text, Tree, place_of, read_yaml
from .._model import InputError, Place, Problem, refusal, suggest
from .shapes import faults_of_shape

EXHIBITS = "exhibits.yaml"  # Read only when a memo needs it.
_PARAMETER = re.compile(r"\$\{(\w+)\}")
_DEEPEST_INCLUDE = 8
_ONLY_FORMAT_1 = "format-1"  # Groups that no built-in pack uses any more, and that a user's pack may include.


class PackFiles:
    """Reads from the folders of rules, the first that has a file winning, and remembers every file read."""

    def __init__(self, roots: tuple[Path, ...]) -> None:
        self._roots = roots
        self.read: dict[Path, Tree] = {}

    def file(self, path: Path) -> Tree:
        if path not in self.read:
            self.read[path] = read_yaml(path)
        return self.read[path]

    def find(self, folder: str, name: Text) -> Path:
        if re.fullmatch(r"[\w.-]+", name):  # So that no name leads out of the folder.
            for root in self._roots:
                for path in (root / folder / f"{name}.yaml", root / folder / _ONLY_FORMAT_1 / f"{name}.yaml"):
                    if path.is_file():
                        return path
        known = [path.stem for root in self._roots for path in (root / folder).glob("*.yaml")]
        raise refusal(name.place, f"There is no '{name}' in {folder}.", suggest(name, known))

    def pack(self, folder: Path, *, check_shapes: bool) -> Map:
        """The common fields, then pack.yaml, then the folder's other files by name.

        With `check_shapes`, the files of a format 2 pack are first held against their models.
        """
        head = folder / "pack.yaml"
        whole = Map(Place(str(head), 1))
        for path in folder.iterdir():
            if path.suffix.lower() in (".yaml", ".yml") and path.suffix != ".yaml" and not path.name.startswith("."):
                raise refusal(Place(str(path)), "This file would not be read.", "End its name in .yaml, or move it.")
        common = self.find("_shared", Text("record", whole.place))
        head_tree = self.file(head)
        own = own_files(folder)
        if isinstance(head_tree, Map) and head_tree.get("format") == "2":
            if check_shapes:
                ProblemList(fault for path in own for fault in faults_of_shape(self.file(path))).refuse()
            merge(whole, self.expand(self.file(common)))
            own[1:] = sorted(own[1:], key=lambda path: path.stem)  # So that fields.yaml precedes fields-more.yaml.
            common = self.find("_shared", Text("format-2", whole.place))
        for path in [common, *own]:
            merge(whole, self.expand(self.file(path)))
        return whole

    def expand(self, tree: Tree, values: Map | None = None, depth: int = 0) -> Tree:
        """A copy in which `${name}` and `include:` are replaced."""
        if isinstance(tree, Text):
            return _substitute(tree, values) if values is not None and "${" in tree else tree
        if isinstance(tree, Seq):
            rows = Seq(tree.place)
            for row in tree:
                expanded = self.expand(row, values, depth)
                rows += expanded if isinstance(expanded, Seq) else [expanded]
            return rows
        copy = Map(tree.place)
        for key, value in tree.items():
            name = self.expand(key, values) if "${" in key and isinstance(key, Text) else key
            is_plain = isinstance(value, Text) and "${" not in value  # As most are.
            copy[name if isinstance(name, str) else key] = value if is_plain else self.expand(value, values, depth)
        return self._include(copy, depth) if "include" in copy else copy

    def _include(self, site: Map, depth: int) -> Tree:
        use = PackEntry(site, "include", None)
        name = use.text("include")
        if depth > _DEEPEST_INCLUDE:
            raise refusal(name.place, f"The group '{name}' includes itself.", "Break the cycle.")
        group = PackEntry(self.file(self.find("_shared", name)), "shared group", ("about", "takes", "defaults", "body"))
        body = self.expand(group.tree.get("body") or Seq(group.place), arguments(group, use), depth + 1)
        del site["include"]
        site.pop("with", None)
        if site and isinstance(body, Map):
            merge(body, site)
        elif site:
            cause = f"'{next(iter(site))}' stands beside the include of a list."
            raise refusal(site.place, cause, "Move it under `with`.")
        return body


def own_files(folder: Path) -> list[Path]:
    head = folder / "pack.yaml"
    return [head, *sorted(set(folder.glob("*.yaml")) - {head, folder / EXHIBITS})]


def arguments(group: PackEntry, use: PackEntry) -> Map:
    """The values that `use` gives under `with`, checked against what the group `takes`."""
    takes, given = group.mapping("takes"), use.mapping("with")
    values = Map(use.place)
    values.update(group.mapping("defaults"), **given)
    problems = [
        Problem(place_of(key, given), f"The group takes no '{key}'.", suggest(key, takes))
        for key in given
        if key not in takes
    ]
    problems += [
        Problem(use.place, f"The group needs '{key}': {about}", "Give it under `with`.")
        for key, about in takes.items()
        if key not in values
    ]
    if problems:
        raise InputError(problems)
    return values


def _substitute(text: Text, values: Map) -> Tree:
    whole = _PARAMETER.fullmatch(text)
    if whole and whole[1] in values:
        return values[whole[1]]

    def fill(match: re.Match[str]) -> str:
        value = values.get(match[1])
        if not isinstance(value, Text):
            raise refusal(text.place, f"'{match[1]}' is not a text that this group takes.", suggest(match[1], values))
        return value

    return Text(_PARAMETER.sub(fill, text), text.place)


def merge(into: Map, addition: Tree) -> None:
    """Mappings are merged and lists joined; a value given twice is an error."""
    if not isinstance(addition, Map):
        raise refusal(addition.place, "A pack's file must be a mapping.", "Start it with a key such as `rules:`.")
    for key, value in addition.items():
        present = into.get(key)
        if present is None:
            into[key] = value
        elif isinstance(present, Map) and isinstance(value, Map):
            merge(present, value)
        elif isinstance(present, Seq) and isinstance(value, Seq):
            present += value
        else:
            raise refusal(place_of(key, addition), f"'{key}' is also given in {present.place}.", "Keep one of them.")
