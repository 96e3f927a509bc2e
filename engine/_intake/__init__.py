"""Turns the files that users bring into typed facts."""

from importlib import import_module
from typing import TYPE_CHECKING

from .dotted_keys import field_of, lists_above, plain_key, positions_in, register_keys, with_positions
from .entry import Entry, Problems, at, in_long_form
from .form_layout import KEY, LISTS_MARK, TABLE_MARK, TABLE_TYPES, UNIT, VALUE, FormTable, Slot, form_tables, slots
from .keys import by_name, fold, is_blank, spelled, split_key, with_unit
from .limits import confined
from .quantities import number_and_unit, parse_number, parse_unit, split_quantity, units_for
from .record import (
    RECORD_SUFFIXES,
    TABLE_SUFFIXES,
    WORKBOOK_SUFFIXES,
    Document,
    is_json_review,
    open_document,
    read_record,
)
from .scalars import YES_NO, choices, convert, statement
from .sources import read_source, request_for
from .time_zones import find_zone
from .times import parse_date, parse_time
from .tree import Form, Map, Seq, Text, Tree, place_of, quoted
from .yaml_reader import read_yaml

# These bring in some twenty modules that a record without tables never needs, so they are imported on first use.
if TYPE_CHECKING:
    from .register import Register
    from .register_columns import Proposal, propose_columns, worksheets_in
    from .tables import read_table
else:
    _ON_FIRST_USE = {
        "Register": ".register",
        "Proposal": ".register_columns",
        "propose_columns": ".register_columns",
        "worksheets_in": ".register_columns",
        "read_table": ".tables",
    }

    def __getattr__(name):
        if name not in _ON_FIRST_USE:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_ON_FIRST_USE[name], __name__), name)
