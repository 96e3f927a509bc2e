"""Gathers what a ledger entry keeps of a review. It needs no database, so workers can do it."""

from .bundling import make_bundle, reviewed_from
from .model import (
    ATTACHMENTS,
    INPUTS,
    JSON,
    MEMO,
    NO_HASH,
    RULES,
    TEXT,
    VALUES,
    VERBOSE,
    Action,
    Bundle,
    CaseSummary,
    Content,
    Damaged,
    Entry,
    NoteContent,
    Parts,
    SeriesTrace,
    Trace,
    Use,
    fingerprint,
    keys_of,
)
from .parts import joined, split
from .scratch import (
    SCRATCH_PREFIX,
    StoredRules,
    clear_abandoned,
    review_in,
    scratch_folder,
    sources_in,
    write_files,
    writing_in,
)
from .traces import SITE, serial_key
