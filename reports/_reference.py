"""Describes packs: for `vaporgate rules`, and as the rule reference in docs/."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..calc.equation import equations
from ..engine._authoring import coverage, definitions_of
from ..engine._model import listing
from ..engine._packs import Pack, Rule
from ._lines import line

WRITTEN = {"for_each": "For each", "when": "When", "require": "Require", "review_if": "To a reviewer if"}


def rule_facts(pack: Pack, rule: Rule) -> Iterator[tuple[str, str]]:
    if rule.caution:
        yield "Caution", rule.caution
    for key, heading in WRITTEN.items():
        if (text := rule.written.get(key)) and not (rule.caution and key in ("require", "review_if")):
            yield heading, " ".join(str(text).split())
    if rule.voided_list:
        yield "A violation", f"voids that {rule.voided_list.item_label}"
    elif rule.blocks:
        yield (
            "A violation",
            f"withholds {listing([f'the {pack.results[name].definition.label}' for name in rule.blocks])}",
        )
    if rule.impossible:
        yield "A violation", "is physically impossible, and no result is given"
    if rule.other_readings:
        yield "Recalculated", listing([each.says for each in rule.other_readings])
    elif rule.raises_doubts:
        yield "A doubt", "always goes to a reviewer"
    if rule.only_if_given:
        yield "Skipped", "if the record lacks its facts"
    if rule.limit_set:
        yield (
            "Judged",
            "always" if rule.limit_set.default else f"if the record lists {rule.limit_set.id} under standards",
        )
    if rule.waivable:
        yield (
            "Waivable",
            f"by prior approval{f' ({pack.cite((pack.approvals_clause,))})' if pack.approvals_clause else ''}",
        )


def kind_of(rule: Rule) -> str:
    return "cross-check" if rule.origin == "cross_check" and rule.kind != "advisory" else rule.kind


def pack_list(packs: Iterable[Pack]) -> str:
    def told(pack: Pack) -> str:
        about = pack.about
        return f"{about.short}: {about.title}. Edition '{pack.edition.id}': {about.edition}; {about.status}."

    rows = [(pack.key, told(pack)) for pack in packs]
    width = max(len(name) for name, _ in rows) + 2
    return "".join(line(text, 0, name.ljust(width)) + "\n" for name, text in rows)


def rule_list(pack: Pack) -> str:
    width = max(len(rule.id) for rule in pack.rules) + 2
    rows = (line(f"{rule.title} ({rule.citation})", 0, f"{rule.id:{width}}{kind_of(rule):15}") for rule in pack.rules)
    return "\n".join(rows) + "\n"


def rule_details(pack: Pack, rules: Iterable[Rule]) -> str:
    lines = []
    for rule in rules:
        lines += [line(f"{rule.id} ({kind_of(rule)}, {rule.citation})"), line(rule.title, 1)]
        lines += [line(text, 1, f"{heading}: ") for heading, text in rule_facts(pack, rule)]
        lines += [line(f"{each.called} is {each.expression}", 1, "Where: ") for each in definitions_of(pack, rule)]
        lines += [line(pack.interpretations[name].text, 1, "Interpreted: ") for name in rule.interpretations]
        if rule.remedy:
            lines.append(line(rule.remedy, 1, "Remedy: "))
        lines.append("")
    return "\n".join(lines)


def coverage_counts(pack: Pack) -> str:
    counts = Counter(each.basis for each in coverage(pack))
    told = ", ".join(f"{number} {basis}" for basis, number in counts.most_common())
    return f"{pack.about.id}: {len(pack.rules)} rules; {counts.total()} clauses{f' ({told})' if told else ''}"


def coverage_table(pack: Pack) -> str:
    lines = []
    for clause, basis, rules, definitions in coverage(pack):
        names = ", ".join((*(rule.id for rule in rules), *definitions))
        notes = (names, clause.no_condition, clause.not_checked and f"Not checked: {clause.not_checked}")
        lines.append(line(f"{clause.title}: {'. '.join(filter(None, notes))}", 0, f"{clause.section:13} {basis:13} "))
    return "\n".join([*lines, "", line(coverage_counts(pack))]) + "\n"


def equation_list() -> str:
    lines = []
    for each in equations().values():
        units = ", ".join(f"{symbol} in {unit}" for symbol, unit in each.inputs.items() if unit != "number")
        lines += [f"{each.name}({', '.join(each.inputs)})", line(f"The {each.title} ({each.source})", 1)]
        lines += [line(f"{each.symbol} = {each.formula}", 1), line(f"{units}; gives {each.unit}".lstrip("; "), 1), ""]
    return "\n".join(lines)


def markdown(pack: Pack) -> str:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    assert __package__
    loader = PackageLoader(__package__)
    environment = Environment(loader=loader, undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
    environment.filters["cell"] = lambda text: " ".join(str(text).split()).replace("|", "\\|")
    template = environment.get_template("reference.md.j2")
    return template.render(
        pack=pack,
        facts=rule_facts,
        kind_of=kind_of,
        definitions=definitions_of(pack),
        written=WRITTEN.values(),
        clauses=list(coverage(pack)),
    )
