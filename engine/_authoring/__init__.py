"""What a pack's author needs and a review does not: lint and clause coverage."""

from .coverage import coverage
from .lint import lint
from .outline import definitions_of
from .record_schema import json_schema
from .starter import start_pack
