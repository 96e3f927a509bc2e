"""Blank forms, and records written in another format."""

from .asking import Asking, asking, fields_by_path, needed_paths
from .blank import blank_form
from .converting import convert
from .guidance import clauses, in_words, unit_of
from .order import CLOSING, OPENING, in_order
from .plain import as_written
from .reviewed import marked_workbook
from .saving import format_of, save
from .text_forms import as_yaml
