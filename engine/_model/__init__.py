"""What every stage shares: errors, units, fields, facts, and the finished review."""

from .errors import COMMAND_LINE, InputError, Place, Problem, Unreadable, read_each, refusal, suggest
from .exhibits import Exhibits, FilledChart, FilledForm, FilledPart, FilledTable, Plot, Plots, Series
from .facts import Absent, Alternative, Assumption, Item, Reading, Record, Unread
from .fields import Container, Field, FieldType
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
from .review import (
    GATING,
    Agency,
    Agreement,
    Approval,
    Bound,
    Clause,
    Comment,
    Comparison,
    Decision,
    Doubt,
    Figure,
    Finding,
    HashedFile,
    Headnote,
    Interpretation,
    Limit,
    Need,
    Origin,
    Outcome,
    Procedure,
    Reason,
    Result,
    Review,
    Row,
    RuleKind,
    Slip,
    Source,
    Spread,
    ToVerify,
    UnreadColumn,
    Verdict,
    Voided,
    Withheld,
)
from .steps import LikeRows, Step, in_order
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
)
from .unknown import Cause, Held, Impossible, Lacking, Uncovered, Unknown, unknown_among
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
