"""Blank forms, and records written in another format."""

from .blank import blank_form
from .converting import convert
from .saving import format_of, save
