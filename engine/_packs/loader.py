"""Loads a pack's folder and checks it as a whole."""

import re
from collections.abc import Iterator
from contextlib import ExitStack
from decimal import localcontext
from pathlib import Path

from .._gate import load_policy
from .._intake import Entry, Map, Problems, Seq, Text, Tree, find_zone
from .._language import DATE, Names
from .._model import (
    CONCENTRATION,
    EXACT,
    GATING,
    KINDS,
    Clause,
    Field,
    InputError,
    Interpretation,
    Problem,
    Procedure,
    refusal,
    suggest,
)
from .definitions import read_definitions
from .editions import read_edition
from .fields import kept_name, note_abbreviations, read_fields
from .judgement import read_judging, read_particulars
from .model import LimitSet, Pack, Rule
from .overlay import Overlay
from .rules import RuleReader
from .sources import EXHIBITS, Sources, arguments, merge
from .tables import check_tables, read_tables
from .units import read_units

FORMATS = ("1", "2")
_KEYS = (
    *("format", "procedure", "short", "title", "agency", "edition", "status", "notices", "time_zone"),
    *("approvals_clause", "fields", "define", "results", "rules", "standards", "clauses", "interpretations"),
    *("called", "closing_list", "judgement", "ranges", "particulars", "retired_rules", "edition_id", "in_force"),
    *("units", "parameters", "tables"),
)
_SET_KEYS = ("title", "indicative", "takes", "defaults", "fields", "rules", "parameters", "tables")


def load_pack(folder: Path, roots: tuple[Path, ...], *, built_in: bool, overlay: Overlay | None = None) -> Pack:
    """`roots` are the folders of rules in which shared groups, sets of limits and the policy are looked for."""
    with localcontext(EXACT), ExitStack() as stack:
        sources, problems = Sources(roots), Problems()
        head = Entry(sources.pack(folder, check_shapes=not built_in), "pack", _KEYS)
        about = _about(head, built_in)
        if zone := head.optional("time_zone"):
            with problems.noting(zone.place):
                find_zone(zone)
        limit_sets = dict(_limit_sets(head, sources))
        stack.enter_context(read_units(head).in_use())
        own_rules = head.rows("rules")
        if overlay:
            overlay.extend(head)
            own_rules = [*overlay.rules(own_rules), *overlay.own_rules()]
            limit_sets = {each: overlay.rules(trees) for each, trees in limit_sets.items()}
        fields = _fields(head, tuple(each.id for each in limit_sets), problems)
        names = Names(fields)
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
            about,
            folder,
            (*sources.read, *folder.glob(EXHIBITS), policy_file, mistakes),
            head.prose("time_zone") or None,
            head.prose("approvals_clause") or None,
            fields,
            names,
            tuple(rules),
            results,
            {each.id: each for each in limit_sets},
            dict(_clauses(head, problems)),
            dict(_interpretations(head, problems)),
            load_policy(policy_file),
            mistakes,
            format=int(head.prose("format", "1")),
            edition=read_edition(head),
            retired=_retired(head),
            judging=read_judging(head, names),
            particulars=read_particulars(head, names),
        )
        for rule in () if built_in else rules:  # Those of a built-in pack are checked by its tests.
            with problems.noting(rule.place):
                rule.compile_the_rest()
        problems += _faults_of_the_whole(pack, whole=not problems)
        problems.refuse()
        return overlay.finish(pack) if overlay else pack


def _about(head: Entry, built_in: bool) -> Procedure:
    written = head.optional("format")
    if written not in (None, *FORMATS):
        cause = f"The pack is in format {written}, and this version reads formats {' and '.join(FORMATS)}."
        raise refusal((written or head).place, cause, "Upgrade vaporgate.")
    procedure, title, edition, status = (head.text(key) for key in ("procedure", "title", "edition", "status"))
    return Procedure(
        str(procedure),
        head.prose("short", procedure),
        " ".join(title.split()),
        head.prose("agency"),
        " ".join(edition.split()),
        " ".join(status.split()),
        head.strings("notices"),
        built_in,
        head.prose("called", "test"),
        head.prose("closing_list"),
    )


def _limit_sets(head: Entry, sources: Sources) -> Iterator[tuple[LimitSet, list[Tree]]]:
    """Each set that the pack offers, with its rules. Its fields, parameters and tables join the pack's."""
    for row in head.rows("standards"):
        if isinstance(row, Map) and "rules" in row:  # It is written out here, for this pack alone.
            use = filled = Entry(row, "set of limits", ("set", "default", "title", "indicative", "rules"))
        else:
            use = Entry(row, "use of a set of limits", ("set", "default", "with"))
            written = Entry(sources.file(sources.find("_limits", use.text("set"))), "set of limits", _SET_KEYS)
            filled = Entry(sources.expand(written.tree, arguments(written, use)), written.what, _SET_KEYS)
        for key in filter(filled.mapping, ("fields", "parameters", "tables")):
            head.tree[key] = joined = head.mapping(key)
            merge(joined, filled.mapping(key))
        limit_set = LimitSet(
            str(use.text("set")), filled.prose("title"), use.flag("default"), filled.flag("indicative")
        )
        yield limit_set, filled.rows("rules")


def _fields(head: Entry, sets: tuple[str, ...], problems: Problems) -> Field:
    record = Field("", "group", "record", head.place)
    read_fields(head.mapping("fields"), record, problems)
    problems.refuse()  # Every rule that used a faulty field would only repeat its fault.
    for field in record.descendants() if head.prose("format") == "2" else ():
        field.non_detect |= field.unit is not None and field.unit.kind in (CONCENTRATION, KINDS["lel"])
    if head.prose("format") == "2" or "edition_id" in head.tree:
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


def _rules(trees: list[Tree], limit_set: LimitSet | None, reader: RuleReader, problems: Problems) -> Iterator[Rule]:
    for tree in trees:
        with problems.noting(tree.place):
            yield reader.read(tree, limit_set)


def _retired(head: Entry) -> dict[str, str]:
    entry = Entry(head.mapping("retired_rules"), "list of retired rules", None)
    return {str(name): entry.prose(name) for name in entry.tree}


def _in_order_of_the_text(rule: Rule) -> tuple[bool, list[int]]:
    if not rule.sections:
        return True, []
    return False, [int(number) for number in re.findall(r"[0-9]{1,9}", rule.sections[0])]


def _clauses(head: Entry, problems: Problems) -> Iterator[tuple[str, Clause]]:
    for section, tree in head.mapping("clauses").items():
        with problems.noting(tree.place):
            if isinstance(tree, Map | Seq):
                entry = Entry(tree, "clause", ("title", "no_condition", "not_checked"))
                title, notes = entry.text("title"), (entry.prose("no_condition"), entry.prose("not_checked"))
            else:
                title, notes = tree, ("", "")
            yield str(section), Clause(str(section), str(title), *notes)


def _interpretations(head: Entry, problems: Problems) -> Iterator[tuple[str, Interpretation]]:
    for name, tree in head.mapping("interpretations").items():
        with problems.noting(tree.place):
            entry = Entry(tree, "interpretation", ("sections", "text"))
            yield str(name), Interpretation(str(name), entry.strings("sections"), " ".join(entry.text("text").split()))


def _faults_of_the_whole(pack: Pack, *, whole: bool) -> Iterator[Problem]:
    """Without `whole`, some rules failed to load, and checks that need all of them are left out."""
    first: dict[str, Rule] = {}
    for rule in pack.rules:
        if first.setdefault(rule.id, rule) is not rule:
            yield Problem(rule.place, f"The id '{rule.id}' is also used at {first[rule.id].place}.", "Rename one.")
    for user in pack.clause_users:
        for name in user.interpretations:
            if name not in pack.interpretations:
                yield Problem(user.place, f"There is no interpretation '{name}'.", suggest(name, pack.interpretations))
    if not whole:
        return
    for name, successor in pack.retired.items():
        if name in first or (successor and successor not in first and successor not in pack.judging.checks):
            cause = f"'{name}' is listed as retired, but it is in use, or its successor is no rule."
            yield Problem(pack.fields.place, cause, "Mend `retired_rules`.")
    if not any(rule.kind != "advisory" for rule in pack.rules):
        yield Problem(pack.fields.place, "The pack has no rule, so it would pass anything.", "Add `rules`.")
    counted = {field for rule in pack.rules if rule.kind in GATING for field in rule.survivor_lists}
    for rule in pack.rules:
        if rule.voided_list and rule.voided_list not in counted:
            cure = f"Add a validity rule such as `count(valid({rule.voided_list.name})) >= 1`."
            yield Problem(rule.place, f"'{rule.id}' voids rows, but no rule asks that enough remain.", cure)
    start = pack.define("first_day")
    if pack.edition.is_dated and not start:
        cure = "Define `first_day` as the date on which the test began."
        yield Problem(pack.fields.place, "The edition has dates, but nothing gives the test's date.", cure)
    if any(rule.waivable for rule in pack.rules) and not (start and start.body and start.body.type == DATE):
        cure = "Define `first_day` as the date on which the test began."
        yield Problem(pack.fields.place, "Rules can be waived, but nothing says whether an approval came first.", cure)
