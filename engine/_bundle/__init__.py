"""Gathers what a ledger entry keeps of a review. It needs no database, so workers can do it."""

from .bundling import make_bundle
from .gathering import rule_files
from .model import (
    INPUTS,
    JSON,
    NO_HASH,
    RULES,
    TEXT,
    VALUES,
    VERBOSE,
    Bundle,
    Damaged,
    Entry,
    Parts,
    Series,
    Trace,
    Use,
    fingerprint,
    keys_of,
)
from .parts import joined
from .scratch import SCRATCH_PREFIX, review_in, scratch_folder, write_files, writing_in
from .traces import SITE, serial_key
