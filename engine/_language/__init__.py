"""The rule language: parsing, type checking, evaluation and explanation."""

from .compiler import Names, Scope, Variables, row_variables
from .derive import Tracer, result_key, result_label
from .explain import Explainer, shown_type, unwrap
from .logic import SIGNS, Truth, connect, settle
from .nodes import ATTESTED, EQUATION, MEASURED, RUN, Definition, Env, Link, Loops, Node, Run, strict
from .outline import definitions_behind, fields_read
from .parser import KEYWORDS, MONTHS, Token, parse, parse_loops, tokens
from .reads import Read, Reader
from .templates import PLACEHOLDER, Outline, Template, in_words
from .types import DATE, TRUTH, Type, mismatch, quantity, type_of
from .wording import field_noun, noun, value_text, within
