"""Describes packs: for `vaporgate rules`, and as the rule reference in docs/."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..calc.equation import equations
from ..engine._authoring import coverage, definitions_of
from ..engine._model import listing
from ..engine._packs import Pack, Rule
from ._lines import line

# The keys of a rule that are shown as its author wrote them, with their headings.
WRITTEN = {"for_each": "For each", "when": "When", "require": "Require", "review_if": "To a reviewer if"}


def rule_facts(pack: Pack, rule: Rule) -> Iterator[tuple[str, str]]:
    """Headings and texts: what the rule asks, and what follows from it."""
    if rule.caution:
        yield "Caution", rule.caution
    for key, heading in WRITTEN.items():
        is_implied = rule.caution and key in ("require", "review_if")  # The loader fills these in for a caution.
        if rule.written.get(key) and not is_implied:
            yield heading, " ".join(str(rule.written[key]).split())
    if rule.voided_list:
        yield "A violation", f"voids that {rule.voided_list.item_label}"
    elif rule.blocks:
        results = [f"the {pack.results[name].definition.label}" for name in rule.blocks]
        yield "A violation", f"withholds {listing(results)}"
    if rule.impossible:
        yield "A violation", "is physically impossible, and no result is given"
    if rule.other_readings:
        yield "Recalculated", listing([each.says for each in rule.other_readings])
    elif rule.raises_doubts:
        yield "A doubt", "always goes to a reviewer"
    if rule.only_if_given:
        yield "Skipped", "if the record lacks its facts"
    if limits := rule.limit_set:
        yield "Judged", "always" if limits.default else f"if the record lists {limits.id} under standards"
    if rule.waivable:
        clause = f" ({pack.cite((pack.approvals_clause,))})" if pack.approvals_clause else ""
        yield "Waivable", f"by prior approval{clause}"


def kind_of(rule: Rule) -> str:
    return "cross-check" if rule.origin == "cross_check" and rule.kind != "advisory" else rule.kind


def pack_list(packs: Iterable[Pack]) -> str:
    listed = list(packs)
    width = max(len(pack.key) for pack in listed) + 2
    return "".join(line(_description(pack), mark=pack.key.ljust(width)) + "\n" for pack in listed)


def _description(pack: Pack) -> str:
    about = pack.about
    return f"{about.short}: {about.title}. Edition '{pack.edition.id}': {about.edition}; {about.status}."


def rule_list(pack: Pack) -> str:
    width = max((len(rule.id) for rule in pack.rules), default=0) + 2
    rows = (line(f"{rule.title} ({rule.citation})", mark=f"{rule.id:{width}}{kind_of(rule):15}") for rule in pack.rules)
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
    text = f"{pack.about.id}: {len(pack.rules)} rules; {counts.total()} clauses"
    by_basis = ", ".join(f"{number} {basis}" for basis, number in counts.most_common())
    return f"{text} ({by_basis})" if by_basis else text


def coverage_table(pack: Pack) -> str:
    lines = []
    for clause, basis, rules, definitions in coverage(pack):
        notes = [", ".join((*(rule.id for rule in rules), *definitions)), clause.no_condition]
        if clause.not_checked:
            notes.append(f"Not checked: {clause.not_checked}")
        lines.append(line(f"{clause.title}: {'. '.join(filter(None, notes))}", mark=f"{clause.section:13} {basis:13} "))
    return "\n".join([*lines, "", line(coverage_counts(pack))]) + "\n"


def equation_list() -> str:
    lines = []
    for each in equations().values():
        units = ", ".join(f"{symbol} in {unit}" for symbol, unit in each.inputs.items() if unit != "number")
        lines += [
            f"{each.name}({', '.join(each.inputs)})",
            line(f"The {each.title} ({each.source})", 1),
            line(f"{each.symbol} = {each.formula}", 1),
            line(f"{units}; gives {each.unit}" if units else f"gives {each.unit}", 1),
            "",
        ]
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
