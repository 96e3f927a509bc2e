"""Reads and compiles one rule."""

import re
from collections.abc import Mapping
from typing import cast, get_args

from .._intake import PackEntry, Text, Tree, errors_at
from .._language import ATTESTED, DATE, MEASURED, TRUTH, AsPrescribed, Loops, Names, Node, Type, Variables, all_of
from .._model import GATING, Origin, Procedure, RuleKind, Unreadable, refusal, suggest
from .model import LimitSet, ResultSpec, Rule
from .other_readings import OtherReadings
from .sentences import SENTENCE_KEYS, Sentences

_KEYS = (
    *("id", "kind", "title", "sections", "source", "for_each", "when", "require", "review_if", "voids", "blocks"),
    *("waivable", "impossible", "remedy", "shows", "lapses", "interpretations", "caution"),
    *("origin", "found", "summary", "other_reading", "only_if_given", *SENTENCE_KEYS),
)
_ORIGINS, _KINDS = get_args(Origin), get_args(RuleKind)
# Findings that the engine makes for every pack.
POSSIBLE_VALUES, CALCULATION, LINKED_RECORD = "possible-values", "calculation", "linked-record"


class RuleReader:
    def __init__(self, names: Names, results: Mapping[str, ResultSpec], about: Procedure, *, approvable: bool) -> None:
        self._names = names
        self._results = results
        self._about = about
        self._approvable = approvable

    def read(self, tree: Tree, limit_set: LimitSet | None = None) -> Rule:
        entry = PackEntry(tree, "rule", _KEYS)
        name = entry.text("id")
        sections = entry.strings("sections")
        source = entry.prose("source")
        origin = cast("Origin", entry.one_of("origin", _ORIGINS, "procedure"))
        is_cross_check = origin == "cross_check"
        kind = cast("RuleKind", entry.one_of("kind", _KINDS, "validity" if is_cross_check else None))
        if not re.fullmatch(r"[a-z0-9][a-z0-9_.-]*", name) or name in (POSSIBLE_VALUES, CALCULATION, LINKED_RECORD):
            cure = "Use other small letters, digits and hyphens."
            raise refusal(name.place, f"'{name}' cannot be a rule's id.", cure)
        if not (sections or source or is_cross_check):
            cure = "Add `sections`, or `source` for another text."
            raise refusal(entry.place, f"The rule '{name}' cites nothing.", cure)
        if caution := entry.optional("caution"):
            entry.tree.setdefault("require", Text("false", caution.place))
            entry.tree.setdefault("review_if", Text("true", caution.place))
        loops, variables = self._loops(entry)

        def compiled(text: Text, due: Type | None) -> Node:
            with errors_at(text):
                return self._names.compile(text, variables, due, self._rounded if kind == "standard" else None)

        def optional(key: str, due: Type) -> Node | None:
            text = entry.optional(key)
            return compiled(text, due) if text else None

        require = compiled(entry.text("require"), TRUTH)
        when = optional("when", TRUTH)
        review_if = optional("review_if", TRUTH)
        parts = [node for node in (require, when, review_if, *(loops.parts if loops else ())) if node]
        sentences = Sentences(entry, self._names, variables, {"": require, "when_": when, "review_": review_if})
        other_readings = OtherReadings(entry.rows("other_reading"), self._names, variables)
        guard, when = _split(when, loops)
        impossible = entry.flag("impossible")
        is_usually_waivable = self._approvable and kind == "validity" and not (impossible or is_cross_check)
        rule = Rule(
            id=str(name),
            kind=kind,
            title=" ".join(entry.text("title").split()),
            sections=sections,
            citation=_citation(self._about.cite(sections), source, origin),
            place=name.place,
            written=entry.tree,
            require=require,
            sentences=sentences,
            prepared={},
            origin=origin,
            summary=entry.prose("summary"),
            found=entry.prose("found"),
            other_readings=other_readings,
            only_if_given=entry.flag("only_if_given"),
            loops=loops,
            guard=guard,
            when=when,
            review_if=review_if,
            shows=tuple(compiled(text, due=None) for text in entry.texts("shows")),
            lapses=optional("lapses", DATE),
            voids=self._voids(entry, variables),
            blocks=self._blocks(entry),
            waivable=entry.flag("waivable", default=is_usually_waivable),
            impossible=impossible,
            remedy=entry.prose("remedy"),
            caution=entry.prose("caution"),
            interpretations=entry.strings("interpretations"),
            limit_set=limit_set,
            reads_results=any(node.results for node in parts),
            survivor_lists=frozenset(field for node in parts for field in node.survivor_lists),
            attested=ATTESTED in require.uses and MEASURED not in require.uses,
        )
        with errors_at(name):
            _check(rule)
        return rule

    def _loops(self, entry: PackEntry) -> tuple[Loops | None, Variables]:
        text = entry.optional("for_each")
        if text is None:
            return None, {}
        with errors_at(text):
            return self._names.loops(text)

    def _voids(self, entry: PackEntry, variables: Variables) -> str | None:
        name = entry.optional("voids")
        if name is None:
            return None
        row = variables.get(name)
        if row is None or row.type.field is None or row.type.field.type != "list":
            cure = "Name a row from `for_each`; without `voids`, a violation voids the whole test."
            raise refusal(name.place, f"'{name}' is not a row of the record.", cure)
        (key,) = row.uses
        return str(key)

    def _blocks(self, entry: PackEntry) -> tuple[str, ...]:
        for name in entry.texts("blocks"):
            if name not in self._results:
                raise refusal(name.place, f"'{name}' is not a result.", suggest(name, self._results))
        return entry.strings("blocks")

    def _rounded(self, side: Node) -> Node:
        """Where the procedure prescribes rounding, a limit is compared with the rounded result."""
        result = side.unlabelled.result
        spec = self._results.get(result.name) if result else None
        if spec is None or not spec.judged_rounded:
            return side
        return AsPrescribed(side, spec.unit, spec.rounding.apply)


def _citation(clauses: str, source: str, origin: Origin) -> str:
    """A cross-check has no clause as its authority. It names the clause that it protects."""
    if origin == "cross_check":
        return f"our cross-check, for {clauses}" if clauses else "our cross-check"
    return "; ".join(filter(None, (clauses, source)))


def _split(when: Node | None, loops: Loops | None) -> tuple[Node | None, Node | None]:
    """The parts of `when` that no row affects, which are settled first; and the rest."""
    if when is None or loops is None:
        return None, when
    parts = when.conjuncts
    outer = tuple(part for part in parts if part.uses.isdisjoint(loops.keys))
    inner = tuple(part for part in parts if part not in outer)
    return all_of(outer) if outer else None, all_of(inner) if inner else None


def _has_the_form_of_a_cross_check(rule: Rule) -> bool:
    """A standard needs a `review_if` to reach a reviewer. A validity rule reaches one without it."""
    if rule.kind == "standard":
        return rule.review_if is not None
    return rule.kind in ("validity", "advisory") and rule.review_if is None


def _check(rule: Rule) -> None:
    if rule.origin == "cross_check" and (rule.waivable or not _has_the_form_of_a_cross_check(rule)):
        cure = "Remove `kind`, `review_if` and `waivable`. What fails a cross-check goes to a reviewer."
        raise Unreadable(f"The cross-check '{rule.id}' is written as a rule of the procedure.", cure)
    if rule.other_readings and not (rule.raises_doubts or (rule.review_if and rule.kind in GATING)):
        cure = "Give it `origin: cross_check`, or a `review_if`."
        raise Unreadable(f"The rule '{rule.id}' raises no doubt, so it has no other reading.", cure)
    if rule.only_if_given and rule.origin != "cross_check" and rule.kind != "advisory":
        raise Unreadable("Only a cross-check or an advisory can do without its facts.", "Remove `only_if_given`.")
    if rule.voids and rule.reads_results:
        raise Unreadable("A rule that reads a result cannot void a row.", "Remove `voids`.")
    if rule.kind in GATING and rule.reads_results and not rule.raises_doubts:
        cure = "Use the record's fields, or make it a standard, an advisory or a cross-check."
        raise Unreadable(f"The {rule.kind} rule '{rule.id}' reads a result that it must first release.", cure)
    if (rule.voids or rule.blocks) and rule.kind not in ("preclusion", "validity"):
        raise Unreadable(f"A rule of kind {rule.kind} cannot void or block.", "Make it a validity rule.")
    if rule.voids and (rule.blocks or rule.survivor_lists or rule.impossible):
        raise Unreadable("A rule that voids a row cannot also block, count valid rows or be `impossible`.", "Split it.")
    if rule.waivable and (rule.kind not in ("applicability", "validity") or rule.impossible):
        raise Unreadable(f"The rule '{rule.id}' is of a sort that cannot be waived.", "Remove `waivable`.")
    if rule.caution and rule.kind != "advisory":
        raise Unreadable("Only an advisory can be a caution.", "Change its `kind`, or write a `require`.")
    if rule.impossible and rule.kind != "validity":
        raise Unreadable("Only a validity rule can name impossible data.", "Change its `kind`.")
