"""Options that several commands share."""

from argparse import ArgumentParser
from pathlib import Path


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
