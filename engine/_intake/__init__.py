"""Turns the files that users bring into typed facts."""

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
from .register import Register
from .register_columns import Proposal, propose_columns, worksheets_in
from .scalars import YES_NO, choices, convert, statement
from .sources import read_source, request_for
from .tables import read_table
from .time_zones import find_zone
from .times import parse_date, parse_time
from .tree import Form, Map, Seq, Text, Tree, place_of, quoted
from .yaml_reader import read_yaml
