"""`vaporgate rules`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from itertools import chain
from pathlib import Path

from ...engine._authoring import json_schema, lint, start_pack
from ...engine._model import COMMAND_LINE, InputError, Place, Problem, counted, refusal, suggest
from ...engine._packs import Catalog, pack_schema
from ...reports import _reference
from .._options import add_agency_option, add_features_option, add_rules_option

_A_PROCEDURE = "its printed name, or the one that 'vaporgate rules list' shows"
_OWN_OR_ALL = "by default those under --rules, or else all built-in ones"


def configure(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION")
    add_rules_option(parser)
    add_agency_option(parser)
    parser.set_defaults(action=_list, procedures=[], later_rules=[], later_agency=None)

    def action(name: str, function: Callable[[Catalog, Namespace], int], about: str) -> ArgumentParser:
        each = actions.add_parser(name, help=about, description=about)
        # These may stand before the action or after it. Under one name, argparse would drop those before.
        add_rules_option(each, dest="later_rules")
        add_agency_option(each, dest="later_agency")
        each.set_defaults(action=function)
        return each

    listing = action("list", _list, "list the procedures, or the rules of those named")
    listing.add_argument("procedures", nargs="*", metavar="PROCEDURE", help=_A_PROCEDURE)
    linting = action("lint", _lint, "check packs, or a folder of them, and their clause lists")
    linting.add_argument("procedures", nargs="*", metavar="PROCEDURE", help=_OWN_OR_ALL)
    coverage = action("coverage", _coverage, "count how clauses are accounted for, or list each clause of those named")
    coverage.add_argument("procedures", nargs="*", metavar="PROCEDURE", help=_A_PROCEDURE)
    show = action("show", _show, "show a procedure's rules, or one of them")
    show.add_argument("procedure", metavar="PROCEDURE", help=_A_PROCEDURE)
    show.add_argument("rule", nargs="?", metavar="RULE", help="a rule's id, or a section such as 7.8")
    show.add_argument("--format", choices=("text", "markdown"), default="text", help="text by default")
    about = "print the JSON Schema of a procedure's records or, with none named, of pack files"
    schema = action("schema", _schema, about)
    schema.add_argument("procedure", nargs="?", metavar="PROCEDURE", help=_A_PROCEDURE)
    new = action("new", _new, "start a pack of your own, with an example and scenarios")
    new.add_argument("name", metavar="PROCEDURE", help="the id that records will name, such as tank-decay")
    new.add_argument("--folder", type=Path, default=Path(), metavar="DIR", help="where to write (default: here)")
    test = action("test", _test, "run the scenarios of packs")
    test.add_argument("procedures", nargs="*", metavar="PROCEDURE", help=_OWN_OR_ALL)
    add_features_option(test)
    action("equations", _equations, "list the equations that packs can call")


def run(arguments: Namespace) -> int:
    folders = [Path(name) for name in arguments.procedures if _holds_packs(Path(name))]
    arguments.procedures = [name for name in arguments.procedures if Path(name) not in folders]
    catalog = Catalog([*arguments.rules, *arguments.later_rules, *folders], arguments.later_agency or arguments.agency)
    code: int = arguments.action(catalog, arguments)
    return code


def _holds_packs(path: Path) -> bool:
    return (path / "pack.yaml").is_file() or any(path.glob("*/pack.yaml"))


def _list(catalog: Catalog, arguments: Namespace) -> int:
    if arguments.procedures:
        print("\n".join(_reference.rule_list(catalog.pack(name)) for name in arguments.procedures), end="")
    else:
        print(_reference.pack_list(chain.from_iterable(map(catalog.editions, catalog.procedures()))), end="")
    return 0


def _show(catalog: Catalog, arguments: Namespace) -> int:
    pack = catalog.pack(arguments.procedure)
    rules = [rule for rule in pack.rules if arguments.rule in (None, rule.id, *rule.sections)]
    if not rules:
        cure = suggest(arguments.rule, [rule.id for rule in pack.rules])
        raise refusal(COMMAND_LINE, f"{pack.about.short} has no rule '{arguments.rule}'.", cure)
    if arguments.format == "markdown":
        if arguments.rule:
            raise refusal(Place("--format"), "Markdown gives the whole procedure.", "Leave out the rule, or --format.")
        print(_reference.markdown(pack), end="")
    else:
        print(_reference.pack_list([pack]), _reference.rule_details(pack, rules), sep="\n", end="")
    return 0


def _lint(catalog: Catalog, arguments: Namespace) -> int:
    """A pack that does not load is unreadable input. One that loads but leaves something unsaid gives 1."""
    errors: list[Problem] = []
    code = 0
    for name in arguments.procedures or catalog.own_procedures() or catalog.procedures():
        try:
            packs = [catalog.pack(name)] if "@" in name else catalog.editions(name)
            remarks = [remark for pack in packs for remark in lint(pack)]
        except InputError as error:
            errors += error.problems
            continue
        print("\n".join(map(str, remarks)) or f"{name}: no problems")
        if remarks:
            code = 1
    if errors:
        raise InputError(errors)
    return code


def _coverage(catalog: Catalog, arguments: Namespace) -> int:
    if arguments.procedures:
        print("\n".join(_reference.coverage_table(catalog.pack(name)) for name in arguments.procedures), end="")
    else:
        print("\n".join(_reference.coverage_counts(catalog.pack(name)) for name in catalog.procedures()))
    return 0


def _schema(catalog: Catalog, arguments: Namespace) -> int:
    schema = json_schema(catalog.pack(arguments.procedure).fields) if arguments.procedure else pack_schema()
    print(json.dumps(schema, indent=2, ensure_ascii=False))
    return 0


def _new(_catalog: Catalog, arguments: Namespace) -> int:
    written = start_pack(arguments.name, arguments.folder)
    print("Wrote:", *written, sep="\n  ")
    commands = (f"check examples/{arguments.name}/passing.yaml", "rules lint", "rules test", "mutate")
    print(
        f"Then try, in {arguments.folder.resolve()}:",
        *(f"vaporgate {each} --rules rules" for each in commands),
        sep="\n  ",
    )
    return 0


def _test(catalog: Catalog, arguments: Namespace) -> int:
    from .._specs.running import checks_of, failures_of, scenario_folder

    code = 0
    for name in arguments.procedures or catalog.own_procedures() or catalog.procedures():
        procedure = catalog.pack(name).about.id
        checks = checks_of(procedure, scenario_folder(procedure, arguments.features))
        failures = list(failures_of(catalog, checks))
        print(*failures, f"{name}: {len(checks) - len(failures)} of {counted(len(checks), 'check')} hold.", sep="\n")
        if failures:
            code = 1
    return code


def _equations(_catalog: Catalog, _arguments: Namespace) -> int:
    print(_reference.equation_list(), end="")
    return 0
