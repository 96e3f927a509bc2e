"""Loads a pack's folder and checks it as a whole."""

import re
from collections.abc import Iterator
from contextlib import ExitStack
from decimal import localcontext
from pathlib import Path

from .._gate import load_policy
from .._intake import Map, PackEntry, ProblemList, Text, Tree, find_zone
from .._language import Names
from .._model import (
    CONCENTRATION,
    EXACT,
    KINDS,
    Clause,
    Field,
    InputError,
    Interpretation,
    Procedure,
    refusal,
)
from .consistency import faults_of_names, faults_of_the_whole
from .definitions import read_definitions
from .editions import read_edition
from .fields import kept_name, note_abbreviations, read_fields
from .judgement import read_judging, read_particulars
from .model import LimitSet, Pack, Rule
from .overlay import Overlay
from .rules import RuleReader
from .sources import EXHIBITS, PackFiles, arguments, merge
from .tables import check_tables, read_tables
from .units import read_units

FORMATS = ("1", "2")
_KEYS = (
    *("format", "procedure", "short", "title", "agency", "edition", "status", "notices", "time_zone"),
    *("approvals_clause", "fields", "define", "results", "rules", "standards", "clauses", "interpretations"),
    *("called", "closing_list", "judgement", "ranges", "particulars", "retired_rules", "edition_id", "in_force"),
    *("units", "parameters", "tables", "former_names"),
)
_SET_KEYS = ("title", "indicative", "takes", "defaults", "fields", "rules", "parameters", "tables")


def load_pack(folder: Path, roots: tuple[Path, ...], *, built_in: bool, overlay: Overlay | None = None) -> Pack:
    """`roots` are the folders of rules in which shared groups, sets of limits and the policy are looked for."""
    with localcontext(EXACT), ExitStack() as stack:
        sources = PackFiles(roots)
        problems = ProblemList()
        head = PackEntry(sources.pack(folder, check_shapes=not built_in), "pack", _KEYS)
        about = _about(head, built_in)
        if zone := head.optional("time_zone"):
            with problems.noting(zone.place):
                find_zone(zone)
        limit_sets = dict(_limit_sets(head, sources))
        stack.enter_context(read_units(head).in_use())
        own_rules = head.rows("rules")
        retired = _successors(head, "retired_rules")
        if overlay:
            retired = overlay.successors(retired)
            overlay.extend(head)
            own_rules = [*overlay.rules(own_rules), *overlay.own_rules()]
            limit_sets = {each: overlay.rules(trees) for each, trees in limit_sets.items()}
        fields = _fields(head, tuple(each.id for each in limit_sets), problems)
        names = Names(fields)
        names.former_names = _successors(head, "former_names")
        read_tables(head, names, about, problems)
        results = read_definitions(head, names, problems)
        check_tables(names, problems)
        reader = RuleReader(names, results, about, approvable="approvals_clause" in head.tree)
        rules = sorted(_rules(own_rules, None, reader, problems), key=_in_order_of_the_text)
        for limit_set, trees in limit_sets.items():
            rules += _rules(trees, limit_set, reader, problems)
        policy_file = sources.find("_gate", Text("policy", head.place))
        mistakes = sources.find("_mistakes", Text("catalogue", head.place))
        pack = Pack(
            about=about,
            folder=folder,
            files=(*sources.read, *folder.glob(EXHIBITS), policy_file, mistakes),
            time_zone=head.prose("time_zone") or None,
            approvals_clause=head.prose("approvals_clause") or None,
            fields=fields,
            names=names,
            rules=tuple(rules),
            results=results,
            limit_sets={each.id: each for each in limit_sets},
            clauses=dict(_clauses(head, problems)),
            interpretations=dict(_interpretations(head, problems)),
            policy=load_policy(policy_file),
            mistakes=mistakes,
            format=int(head.prose("format", "1")),
            edition=read_edition(head),
            retired=retired,
            judging=read_judging(head, names),
            particulars=read_particulars(head, names),
        )
        _check(pack, problems)
        return overlay.finish(pack) if overlay else pack


def _check(pack: Pack, problems: ProblemList) -> None:
    """Raises the problems found so far, with those of the pack as a whole."""
    if not pack.about.built_in:  # The sentences and other readings of a built-in pack are checked by its tests.
        for rule in pack.rules:
            with problems.noting(rule.place):
                rule.compile_the_rest()
    is_whole = not problems
    problems += faults_of_names(pack)
    if is_whole:
        problems += faults_of_the_whole(pack)
    problems.refuse()


def _about(head: PackEntry, built_in: bool) -> Procedure:
    written = head.optional("format")
    if written not in (None, *FORMATS):
        cause = f"The pack is in format {written}, and this version reads formats {' and '.join(FORMATS)}."
        raise refusal((written or head).place, cause, "Upgrade vaporgate.")
    procedure, title, edition, status = (head.text(key) for key in ("procedure", "title", "edition", "status"))
    return Procedure(
        id=str(procedure),
        short=head.prose("short", procedure),
        title=" ".join(title.split()),
        agency=head.prose("agency"),
        edition=" ".join(edition.split()),
        status=" ".join(status.split()),
        notices=head.strings("notices"),
        built_in=built_in,
        called=head.prose("called", "test"),
        closing_list=head.prose("closing_list"),
    )


def _limit_sets(head: PackEntry, sources: PackFiles) -> Iterator[tuple[LimitSet, list[Tree]]]:
    """Each set that the pack offers, with its rules. Its fields, parameters and tables join the pack's."""
    for row in head.rows("standards"):
        if isinstance(row, Map) and "rules" in row:  # It is written out here, for this pack alone.
            use = filled = PackEntry(row, "set of limits", ("set", "default", "title", "indicative", "rules"))
        else:
            use = PackEntry(row, "use of a set of limits", ("set", "default", "with"))
            written = PackEntry(sources.file(sources.find("_limits", use.text("set"))), "set of limits", _SET_KEYS)
            filled = PackEntry(sources.expand(written.tree, arguments(written, use)), written.what, _SET_KEYS)
        for key in filter(filled.mapping, ("fields", "parameters", "tables")):
            head.tree[key] = joined = head.mapping(key)
            merge(joined, filled.mapping(key))
        limit_set = LimitSet(
            id=str(use.text("set")),
            title=filled.prose("title"),
            default=use.flag("default"),
            indicative=filled.flag("indicative"),
        )
        yield limit_set, filled.rows("rules")


def _fields(head: PackEntry, sets: tuple[str, ...], problems: ProblemList) -> Field:
    record = Field("", "group", "record", head.place)
    read_fields(head.mapping("fields"), record, problems)
    problems.refuse()  # Every rule that used a faulty field would only repeat its fault.
    is_format_2 = head.prose("format") == "2"
    if is_format_2:
        for field in record.descendants():
            if field.unit and field.unit.kind in (CONCENTRATION, KINDS["lel"]):
                field.non_detect = True
    if is_format_2 or "edition_id" in head.tree:
        if "edition" in record.fields:
            raise InputError([kept_name("edition").at(record.fields["edition"].place)])
        edition = record.fields["edition"] = Field("edition", "text", "edition of the procedure", head.place)
        edition.help = "Only to choose another edition than the one in force on the test's date."
    for name in ("approvals", "reported", "notes"):  # In a form, these come after the measurements.
        record.fields[name] = record.fields.pop(name)
    standards = record.fields["standards"] = Field("standards", "choices", "built-in sets of limits", head.place)
    standards.choices = sets
    note_abbreviations(record)
    return record


def _rules(trees: list[Tree], limit_set: LimitSet | None, reader: RuleReader, problems: ProblemList) -> Iterator[Rule]:
    for tree in trees:
        with problems.noting(tree.place):
            yield reader.read(tree, limit_set)


def _successors(head: PackEntry, key: str) -> dict[str, str]:
    """Names that are no longer in use, each with the one that took its place."""
    entry = PackEntry(head.mapping(key), f"list of {key.replace('_', ' ')}", None)
    return {str(name): entry.prose(name) for name in entry.tree}


def _in_order_of_the_text(rule: Rule) -> tuple[bool, list[int]]:
    """Rules that cite no section come last."""
    if not rule.sections:
        return True, []
    return False, [int(number) for number in re.findall(r"[0-9]{1,9}", rule.sections[0])]


def _clauses(head: PackEntry, problems: ProblemList) -> Iterator[tuple[str, Clause]]:
    for section, tree in head.mapping("clauses").items():
        with problems.noting(tree.place):
            yield str(section), _clause(str(section), tree)


def _clause(section: str, tree: Tree) -> Clause:
    if isinstance(tree, Text):
        return Clause(section, title=str(tree), no_condition="", not_checked="")
    entry = PackEntry(tree, "clause", ("title", "no_condition", "not_checked"))
    return Clause(section, str(entry.text("title")), entry.prose("no_condition"), entry.prose("not_checked"))


def _interpretations(head: PackEntry, problems: ProblemList) -> Iterator[tuple[str, Interpretation]]:
    for name, tree in head.mapping("interpretations").items():
        with problems.noting(tree.place):
            entry = PackEntry(tree, "interpretation", ("sections", "text"))
            yield str(name), Interpretation(str(name), entry.strings("sections"), " ".join(entry.text("text").split()))
