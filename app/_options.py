"""Options that several commands share."""

import os
from argparse import SUPPRESS, ArgumentParser, Namespace
from pathlib import Path

_DEFAULT_LEDGER = "vaporgate-ledger.sqlite"


def add_rules_option(parser: ArgumentParser, dest: str = "rules") -> None:
    parser.add_argument(
        "--rules",
        dest=dest,
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="a rule pack of your own, or a folder of them; may be repeated",
    )


def add_agency_option(parser: ArgumentParser, dest: str = "agency") -> None:
    about = "your office's policy: its name, letterhead, default limits and rules"
    parser.add_argument("--agency", dest=dest, type=Path, metavar="FILE", help=about)


def add_features_option(parser: ArgumentParser) -> None:
    about = "the folder with a folder of scenarios for each procedure (default: features)"
    parser.add_argument("--features", type=Path, default=Path("features"), metavar="DIR", help=about)


def add_ledger_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--ledger",
        default=SUPPRESS,  # A default would override the same option where it stands before a sub-command.
        metavar="PATH_OR_URL",
        help=f"a SQLite file or a postgresql:// URL; by default $VAPORGATE_LEDGER, or else {_DEFAULT_LEDGER}",
    )


def ledger_named(arguments: Namespace) -> str:
    named: str = getattr(arguments, "ledger", os.environ.get("VAPORGATE_LEDGER") or _DEFAULT_LEDGER)
    return named


def add_by_option(parser: ArgumentParser) -> None:
    parser.add_argument("--by", metavar="NAME", help="your name, for the ledger; by default your login name")
