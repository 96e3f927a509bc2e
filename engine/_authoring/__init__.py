"""What a pack's author needs and a review does not: lint, clause coverage, schemas and a starter pack."""

from .coverage import coverage
from .lint import lint
from .outline import definitions_of
from .record_schema import json_schema
from .starter import start_pack
