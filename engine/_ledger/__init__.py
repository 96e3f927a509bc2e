"""Permanent records of reviews, and the cases that they form, in SQLite or PostgreSQL."""

from .._bundle import SITE, Entry
from .actions import Conflict, add_note, dismiss, save, sign_off
from .case import STATUSES, Case, Facility, Note, Status, Submission
from .cases import Cases, cases_of
from .comparing import Change, between_entries, between_reviews, in_substance
from .filed_tests import Listing, Prompt
from .history import all_prompts, equipment_log, prompts
from .names import words_in
from .store import Ledger
from .verifying import Verification, contradictions, verify
