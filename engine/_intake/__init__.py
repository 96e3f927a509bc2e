"""Turns the files that users bring into typed facts.

Start-up is most of a small review's time. So a regular expression is compiled at import only if nearly every record
needs it. The others stay text until `re` first meets them, and modules for rarer input are imported within functions.
"""

from typing import TYPE_CHECKING

from .._model import on_first_use
from .keys import by_name, fold, is_blank, key_for, spelled, split_key, with_unit
from .limits import confined
from .pack_entry import PackEntry, ProblemList, errors_at, in_long_form
from .quantities import is_sentinel, number_and_unit, parse_number, parse_unit, split_quantity, units_for
from .record import (
    RECORD_SUFFIXES,
    TABLE_SUFFIXES,
    WORKBOOK_SUFFIXES,
    Document,
    is_json_review,
    open_document,
    read_record,
)
from .scalars import YES_NO, choices, convert, reading_without_value
from .time_zones import find_zone
from .times import parse_date, parse_time
from .tree import Map, Seq, SheetTree, Text, Tree, place_of, quoted
from .yaml_reader import read_yaml

# A review of a record without tables needs none of these, so they are imported on first use.
if TYPE_CHECKING:
    from .dotted_keys import field_of, lists_above, plain_key, positions_in, register_keys, with_positions
    from .form_layout import KEY, LISTS_MARK, TABLE_MARK, TABLE_TYPES, UNIT, VALUE, FormTable, Slot, form_tables, slots
    from .register import Register, register_in
    from .register_columns import ColumnProposal, propose_columns, worksheets_in
    from .sources import read_file_options, request_for
    from .tables import read_table
else:
    __getattr__ = on_first_use(
        __name__,
        {
            "dotted_keys": ("field_of", "lists_above", "plain_key", "positions_in", "register_keys", "with_positions"),
            "form_layout": (
                "KEY",
                "LISTS_MARK",
                "TABLE_MARK",
                "TABLE_TYPES",
                "UNIT",
                "VALUE",
                "FormTable",
                "Slot",
                "form_tables",
                "slots",
            ),
            "register": ("Register", "register_in"),
            "register_columns": ("ColumnProposal", "propose_columns", "worksheets_in"),
            "sources": ("read_file_options", "request_for"),
            "tables": ("read_table",),
        },
    )
