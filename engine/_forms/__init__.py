"""Blank forms, and records written in another format."""

from .asking import asking, fields_by_path, needed_paths
from .blank import blank_form
from .converting import convert
from .guidance import clauses, in_words, unit_of
from .order import CLOSING, in_order
from .plain import as_written
from .reviewed import marked_workbook
from .suffixes import format_of
from .text_forms import as_yaml
