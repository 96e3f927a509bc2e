"""Permanent records of reviews, in SQLite or PostgreSQL."""

from .comparing import Change, between_entries, in_substance, in_wording
from .history import Listing, Prompt, equipment_log, prompts
from .store import Ledger
from .verifying import Verification, verify
