"""`vaporgate new`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...engine._forms import blank_form, format_of
from ...engine._model import save
from ...engine._packs import Catalog
from .._options import add_agency_option, add_rules_option


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "procedure", metavar="PROCEDURE", help="its printed name, or the one that 'vaporgate rules list' shows"
    )
    parser.add_argument(
        "--output", "-o", type=Path, metavar="FILE", help="a .yaml or .xlsx file; without it, YAML is printed"
    )
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")
    add_rules_option(parser)
    add_agency_option(parser)


def run(arguments: Namespace) -> int:
    pack = Catalog(arguments.rules, arguments.agency).pack(arguments.procedure)
    if path := arguments.output:
        save(path, blank_form(pack, format_of(path, ("yaml", "xlsx"))), overwrite=arguments.force)
        print(f"Wrote {path}. Fill it in, then review it with 'vaporgate check'.")
    else:
        print(blank_form(pack, "yaml").decode(), end="")
    return 0
