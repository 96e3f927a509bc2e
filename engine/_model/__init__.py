"""What every stage shares: errors, units, fields, facts, and the finished review."""

from .doors import on_first_use
from .errors import COMMAND_LINE, InputError, Place, Problem, Unreadable, read_each, refusal, suggest
from .exhibits import Exhibits, FilledChart, FilledForm, FilledPart, FilledTable, Plot, Plots, Series
from .facts import Absent, Alternative, Assumption, Item, Reading, Record, SkippedColumn
from .fields import Container, Field, FieldType
from .findings import (
    GATING,
    Approval,
    Decision,
    Doubt,
    Finding,
    Limit,
    Need,
    Origin,
    Outcome,
    Reason,
    RuleKind,
    Source,
    Spread,
)
from .formulas import (
    ADDING,
    MULTIPLYING,
    NEGATING,
    RAISING,
    Applied,
    Notation,
    Term,
    formula_text,
    with_numbers,
    with_symbols,
    worked_out,
)
from .log import Band, Block, BlockValues, Fault, FaultKind, Level, Log, Period, Summary, Window
from .progress_bar import progress
from .results import Agreement, AuditedFigure, Bound, Figure, Result, Slip, ToVerify, Voided, Withheld
from .review import (
    Agency,
    Clause,
    Comment,
    HashedFile,
    Headnote,
    Interpretation,
    Procedure,
    Review,
    RowName,
    UnreadColumn,
    Verdict,
)
from .steps import LikeRows, Step, in_order
from .tuples import make_tuple
from .units import (
    BUILT_IN_UNITS,
    CONCENTRATION,
    DURATION,
    EXACT,
    KINDS,
    NUMBER,
    PERCENT,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Kind,
    Unit,
    UnitTable,
    current_units,
    find_unit,
    units_of,
    units_spelled,
    without_residue,
)
from .unknown import Cause, Impossible, NoRows, NotReleased, Uncovered, Unknown, unknown_among
from .words import (
    BEYOND_THE_CALENDAR,
    bare,
    counted,
    listing,
    local_time,
    number_text,
    quantity_text,
    same_name,
    sentence,
    sentences,
    squeezed,
    time_text,
)
from .writing import NewFile, check_free, save
