"""Finds, loads and checks rule packs."""

from .catalog import BUILT_IN, Catalog, PackFolder
from .editions import choose
from .fields import read_constant, read_fields
from .model import Pack, ResultSpec, Rounding, Rule, Worse, WrittenLimit
from .other_readings import OtherReading
from .rules import CALCULATION, LINKED_RECORD, POSSIBLE_VALUES, RuleReader
from .sentences import SENTENCE_KEYS
from .shapes import faults_of_shape, pack_schema
from .sources import EXHIBITS, own_files
