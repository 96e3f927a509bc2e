"""`vaporgate plan`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...engine._evaluation import evaluation_of
from ...engine._intake import parse_date
from ...engine._judge import Reviewer
from ...engine._model import InputError, Place, Unreadable, refusal
from ...engine._packs import Catalog
from ...engine._plan import plan
from ...reports._field_checklist import field_checklist
from .._options import add_agency_option, add_rules_option


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("procedure", metavar="PROCEDURE", help="its name, as 'vaporgate rules list' shows it")
    parser.add_argument("record", nargs="?", type=Path, metavar="RECORD", help="a partial record with your equipment")
    parser.add_argument("--date", required=True, help="the day of the test, such as 2027-03-15")
    add_rules_option(parser)
    add_agency_option(parser)


def run(arguments: Namespace) -> int:
    try:
        day = parse_date(arguments.date)
    except Unreadable as fault:
        raise InputError([fault.at(Place("--date"))]) from None
    catalog = Catalog(arguments.rules, arguments.agency)
    pack = catalog.pack(arguments.procedure)
    review = Reviewer(catalog).review(arguments.record) if arguments.record else None
    if review and review.procedure != pack.about.id:
        cause = f"This is a record of {review.procedure}, not of {pack.about.id}."
        raise refusal(Place(str(arguments.record)), cause, "Name the same procedure.")
    pack = evaluation_of(review).pack if review else pack  # The record's own edition.
    print(field_checklist(plan(pack, day, review)), end="")
    return 0
