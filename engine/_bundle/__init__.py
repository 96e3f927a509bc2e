"""Gathers what a ledger entry keeps of a review. It needs no database, so workers can do it."""

from .bundling import make_bundle, reviewed_from
from .model import (
    ATTACHMENTS,
    INPUTS,
    JSON,
    MEMO,
    NO_HASH,
    RULES,
    SIGNS_OF_DAMAGE,
    TEXT,
    VALUES,
    VERBOSE,
    Action,
    Bundle,
    CaseSummary,
    Content,
    Damaged,
    Entry,
    EquipmentUse,
    NoteContent,
    Parts,
    SeriesSummary,
    TestSummary,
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
from .summaries import SITE, serial_key
