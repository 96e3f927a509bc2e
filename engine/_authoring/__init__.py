"""What a pack's author needs and a review does not: lint and clause coverage."""

from .coverage import coverage
from .lint import lint
from .record_schema import json_schema
