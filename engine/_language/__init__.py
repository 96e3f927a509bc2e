"""The rule language: parsing, type checking, evaluation and explanation."""

from .compiler import Names, Scope, Variables, row_variables
from .declarations import read_formula
from .dependencies import definitions_behind, fields_behind, fields_read
from .derive import Tracer, in_other_unit, result_key, result_label
from .explain import Explainer, Note
from .lexer import KEYWORDS, MONTHS, Token, tokens
from .nodes import ATTESTED, EQUATION, MEASURED, RUN, TABLE, Definition, Env, Loops, Node, Run
from .operations.comparisons import SIGNS, AsPrescribed, shown_type
from .operations.logic import Truth, all_of, settle
from .operations.quantifiers import no_rows
from .parser import Syntax, parse, parse_loops
from .reads import Read, ReadFinder
from .rows import MADE_BY_A_FUNCTION, Link
from .searching import ReadSearch
from .sources import sources_of
from .suggestions import unit_cure
from .tables import BOUNDS, LookupCell, LookupRow, LookupTable, RowMatch, TableVersion
from .templates import PLACEHOLDER, SentenceNames, Template, without_quotes
from .types import DATE, TRUTH, Type, mismatch, quantity, type_of
from .wording import field_noun, value_text, within
