"""Lays an agency's policy over one pack's files. It can add to the procedure's rules, and never take from them."""

from collections.abc import Iterable
from copy import deepcopy
from decimal import Decimal

from .._intake import Map, PackEntry, Seq, Text, Tree, errors_at, place_of
from .._language import MONTHS, Definition, Token, definitions_behind, tokens
from .._model import Place, number_text, refusal, squeezed, suggest, units_spelled
from .agency import AgencyFile
from .fields import read_constant
from .judgement import read_share
from .model import Pack, Rule, WrittenLimit

_EXPRESSIONS = ("for_each", "when", "require")
_USELESS_BOUND = {"higher": "at_least", "lower": "at_most"}


class Overlay:
    """`plain` is the pack without the policy. The loader calls `extend` first, and `finish` last."""

    def __init__(self, agency: AgencyFile, plain: Pack) -> None:
        self._agency = agency
        self._plain = plain
        self._own = agency.on(plain.about.id)
        self._by_id = {rule.id: rule for rule in plain.rules}
        self._changes: list[str] = []
        self._off: set[str] = set()
        self._retuned: dict[str, dict[Text, Text]] = {}
        self._switch_off(agency.whole, everywhere=True)
        self._switch_off(self._own, everywhere=False)

    def _switch_off(self, entry: PackEntry, *, everywhere: bool) -> None:
        reasons = PackEntry(entry.mapping("switch_off"), "list of cross-checks", None)
        for written in reasons.tree:
            place = place_of(written, reasons.tree)
            name = self._present_id(written)
            if name is None:
                continue
            if everywhere and name not in self._by_id and name not in self._plain.judging.checks:
                continue  # It belongs to other procedures.
            title = name if name in self._plain.judging.checks else self._cross_check(name, place).title
            self._off.add(str(name))
            reason = reasons.prose(written, "no reason is given")
            self._changes.append(f"Our cross-check '{title}' is switched off: {reason}")

    def _present_id(self, name: str) -> str | None:
        """A policy may name a rule of an earlier release. None if no cross-check took the place of that one."""
        if name not in self._plain.retired:
            return name
        successor = self._plain.retired[name]
        rule = self._by_id.get(successor)
        is_a_cross_check = rule is not None and _may_be_weakened(rule)
        return successor if is_a_cross_check or successor in self._plain.judging.checks else None

    def successors(self, retired: dict[str, str]) -> dict[str, str]:
        """Of the pack's retired rules. One that is switched off succeeds none."""
        return {name: "" if successor in self._off else successor for name, successor in retired.items()}

    def _cross_check(self, name: str, place: Place) -> Rule:
        rule = self._by_id.get(name)
        if rule is None:
            ours = [each.id for each in self._plain.rules if each.origin == "cross_check"]
            cause = f"{self._plain.about.short} has no cross-check '{name}'."
            raise refusal(place, cause, suggest(name, [*ours, *self._plain.judging.checks]))
        if not _may_be_weakened(rule):
            what = "names impossible data" if rule.impossible else "is a rule of the procedure"
            cure = "Remove it. For one test, a reviewer can overrule a validity rule."
            raise refusal(place, f"'{name}' {what}, which a policy cannot weaken.", cure)
        return rule

    def extend(self, head: PackEntry) -> None:
        """Adds the agency's fields and definitions, and retunes those that only cross-checks use."""
        for key in ("fields", "define"):
            head.tree[key] = _with_additions(head.mapping(key), self._own.mapping(key), nested=key == "fields")
        retune = self._own.mapping("retune")
        for name in retune:
            present = self._present_id(name)
            if present is None:
                continue
            rule = self._cross_check(present, place_of(name, retune))
            figures = PackEntry(retune[name], "list of figures", None)
            changes = {Text(was, place_of(was, figures.tree)): figures.text(was) for was in figures.tree}
            self._retuned[rule.id] = changes
            definitions = self._only_for_cross_checks(rule)
            for was, now in changes.items():
                written = [text for key in _EXPRESSIONS if isinstance(text := rule.written.get(key), Text)]
                if not any(_spans(source, was) for source in (*written, *(each.source for each in definitions))):
                    cure = f"Give the figure as `vaporgate rules show {self._plain.about.id} {rule.id}` shows it."
                    raise refusal(was.place, f"The cross-check '{name}' has no figure {was} of its own.", cure)
                _check_figure(now)
                self._changes.append(f"Our cross-check '{rule.title}' uses {now} in place of {was}")
            defined = head.mapping("define")
            for each in definitions:
                defined[each.name] = _retuned(defined[each.name], changes, ("is",))

    def _only_for_cross_checks(self, rule: Rule) -> list[Definition]:
        pack = self._plain
        binding = [each for each in pack.rules if not _may_be_weakened(each)]
        others = [node for each in binding for node in each.conditions]
        others += [node for spec in pack.results.values() for node in (spec.definition.body, spec.when) if node]
        own = definitions_behind(rule.conditions, results=False) - definitions_behind(others)
        return sorted(own.difference(pack.names.tables.values()), key=lambda each: each.name)

    def rules(self, trees: Iterable[Tree]) -> list[Tree]:
        kept = []
        for tree in trees:
            name = str(tree.get("id")) if isinstance(tree, Map) else ""
            if name not in self._off:
                kept.append(_retuned(tree, self._retuned[name], _EXPRESSIONS) if name in self._retuned else tree)
        return kept

    def own_rules(self) -> list[Tree]:
        added: list[Tree] = []
        for tree in self._own.rows("rules"):
            entry = PackEntry(deepcopy(tree), "rule", None)
            if "voids" in entry.tree:
                cause = "An agency's rule cannot void a row, since leaving one out can turn a failure into a pass."
                raise refusal(place_of("voids", entry.tree), cause, "Remove `voids`. It then voids the whole test.")
            entry.tree["origin"] = Text("agency", entry.place)
            entry.tree.setdefault("source", Text(f"policy of {self._agency.office.name}", entry.place))
            self._changes.append(f"A rule is added: {entry.prose('title')}")
            added.append(entry.tree)
        return added

    def finish(self, pack: Pack) -> Pack:
        judging = pack.judging._replace(checks=pack.judging.checks - self._off)
        if text := self._own.optional("doubts_matter_above") or self._agency.whole.optional("doubts_matter_above"):
            share = read_share(text)
            if share != judging.share:
                self._changes.append(f"A doubt matters if it worsens a result by over {text} of its limit")
            judging = judging._replace(share=share)
        limits, sets = tuple(self._limits(pack)), self._sets(pack)
        confirmed = self._own.strings("editions")
        is_confirmed = squeezed(pack.edition.id) in map(squeezed, confirmed) if confirmed else None
        return pack._replace(
            judging=judging,
            retired=pack.retired | dict.fromkeys(self._off, ""),
            default_limits=limits,
            default_sets=sets,
            edition=pack.edition._replace(confirmed=is_confirmed),
            agency=self._agency.office._replace(changes=tuple(f"{each.removesuffix('.')}." for each in self._changes)),
            agency_files=self._agency.files,
        )

    def _limits(self, pack: Pack) -> Iterable[WrittenLimit]:
        limited = [name for name, spec in pack.results.items() if spec.owner is pack.fields and not spec.intermediate]
        written = PackEntry(self._own.mapping("limits"), "list of limits", limited)
        for name, tree in written.tree.items():
            spec = pack.results[name]
            entry = PackEntry(tree, "limit", ("at_most", "at_least", "source"))
            bounds = [bound for bound in ("at_most", "at_least") if bound in entry.tree]
            if not bounds or _USELESS_BOUND.get(spec.worse_when) in bounds:
                cause = f"This limit would not stop a poor {spec.definition.label}."
                raise refusal(entry.place, cause, "Give `at_most` for emissions, and `at_least` for an efficiency.")
            for bound in bounds:
                value, unit = read_constant(entry.text(bound), spec.unit)
                source = entry.prose("source", f"policy of {self._agency.office.name}")
                figure = f"{number_text(unit.from_base(value))} {unit.shown}".rstrip()
                due = f"the {spec.definition.label} must be {bound.replace('_', ' ')} {figure}"
                self._changes.append(f"Unless the record gives a limit, {due}")
                yield WrittenLimit(str(name), bound, entry.prose(bound), source, entry.place)

    def _sets(self, pack: Pack) -> tuple[str, ...]:
        for name in self._own.texts("standards"):
            if name not in pack.limit_sets:
                raise refusal(name.place, f"'{name}' is not a set of limits here.", suggest(name, pack.limit_sets))
            title = pack.limit_sets[name].title
            self._changes.append(f"Unless the record names a set of limits, this one applies: {title}")
        return self._own.strings("standards")


def _may_be_weakened(rule: Rule) -> bool:
    return rule.origin == "cross_check" and not rule.impossible


def _with_additions(present: Map, added: Map, *, nested: bool) -> Map:
    """Only new names may be added. With `nested`, new fields may also go into a group that is there."""
    for name, tree in added.items():
        known = present.get(name)
        inner = known.get("fields") if nested and isinstance(known, Map) else None
        more = tree.get("fields") if isinstance(tree, Map) and list(tree) == ["fields"] else None
        if known is None:
            present[name] = deepcopy(tree)
        elif isinstance(inner, Map) and isinstance(more, Map):
            _with_additions(inner, more, nested=True)
        else:
            cause = f"The procedure already has '{name}', and a policy cannot change it."
            raise refusal(place_of(name, added), cause, "Choose another name.")
    return present


def _check_figure(text: Text) -> None:
    """A number of months is a figure too, though it is no quantity."""
    with errors_at(text):
        first, *rest = tokens(text)
    if not (first.unit in MONTHS and len(rest) == 1):  # The last token marks the end.
        read_constant(text)


def _figure(token: Token) -> tuple[Decimal, str]:
    """Its number and its unit, however those are spelled."""
    units = units_spelled(token.unit)
    return Decimal(token.text), units[0].symbol if units else token.unit


def _spans(source: str, figure: Text) -> list[tuple[int, int]]:
    """Where the figure stands in an expression."""
    with errors_at(figure):
        wanted = tokens(figure)[0]
    found = (each for each in tokens(source) if each.kind == wanted.kind == "number")
    return [(each.start, each.end) for each in found if _figure(each) == _figure(wanted)]


def _retuned(tree: Tree, changes: dict[Text, Text], keys: tuple[str, ...]) -> Tree:
    if isinstance(tree, Text):
        source = str(tree)
        found = [(span, now) for was, now in changes.items() for span in _spans(tree, was)]
        for (start, end), now in sorted(found, reverse=True):
            source = source[:start] + now + source[end:]
        return Text(source, next(iter(changes.values())).place) if found else tree
    if isinstance(tree, Seq):
        return tree
    copy = Map(tree.place)
    copy.update({key: _retuned(value, changes, keys) if key in keys else value for key, value in tree.items()})
    return copy
