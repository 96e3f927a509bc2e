"""The pydantic models of a pack's files. They give editors a JSON Schema, and check the shape of a user's files.

Importing them takes longer than a small review, so a built-in pack is checked against them by lint, not at each load.
Any file may hold any part of the pack, so no key is required here. The loader asks for what the whole lacks.
"""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator
from pydantic.json_schema import GenerateJsonSchema

from .._model import KINDS, Origin, RuleKind
from .fields import PLAIN_TYPES
from .model import Worse

_T = TypeVar("_T")
_INCLUDE = {"include": {"type": "string"}, "with": {"type": "object"}}


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


def _without_include(value: object) -> object:
    return {key: each for key, each in value.items() if key not in _INCLUDE} if isinstance(value, dict) else value


def _short_for(key: str, model: type[BaseModel]) -> BeforeValidator:
    """Text alone stands for a mapping with this one key."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value, Text | model)


# An editor takes `7.8` for a number and `true` for a flag. We read every value as text.
Text = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Texts = Annotated[list[Text], BeforeValidator(_listed, list[Text] | Text)]
Flag = Annotated[Literal["true", "false", "yes", "no"], WithJsonSchema({"enum": [True, False, "yes", "no"]})]
Named = Annotated[dict[str, _T], BeforeValidator(_without_include), Field(json_schema_extra={"properties": _INCLUDE})]


def about(description: str, **options: Any) -> Any:
    return Field(None, description=description, **options)


def _published(name: str) -> str:
    """The schema calls each part by its plain name."""
    return name.replace("Shape", "")


def _title(model: type) -> str:
    return _published(model.__name__)


class WithPlainNames(GenerateJsonSchema):
    def normalize_name(self, name: str) -> str:
        return super().normalize_name(_published(name))


class Shape(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True, model_title_generator=_title)

    include: Text = about("A shared group to put here.")
    given: dict[str, Any] = about("The values that the shared group takes.", alias="with")

    @model_validator(mode="before")
    @classmethod
    def _drop_empty(cls, value: object) -> object:
        return {key: each for key, each in value.items() if each != ""} if isinstance(value, dict) else value


class MeasuredShape(Shape):
    type: Text = about("The kind of quantity.", examples=list(KINDS))
    unit: Text = about("The unit in which it is shown.")


class ConversionShape(MeasuredShape):
    figure: Text = about("A figure of the other kind.")
    equals: Text = about("The same, in this field's kind.")


class RecordFieldShape(MeasuredShape):
    type: Text = about("What it holds. `unit`, `choices` or `fields` imply it.", examples=[*PLAIN_TYPES, *KINDS])
    label: Text = about("A short noun that follows 'the'. For yes_no, a statement that follows 'attests that'.")
    help: Text = about("Shown in blank forms.")
    sections: Texts = about("The clauses that ask for it.")
    choices: Texts = about("The values that it may have.")
    fields: "Named[RecordFieldShape]" = about("The fields of a group, a row, a log or a link.")
    item: Text = about("What one row of a list is called.")
    key: Text = about("The field that names a row. `time` marks readings in time.")
    words: Texts = about("Statements that may stand for the value, such as 'not applicable'.")
    non_detect: Flag = about("Whether '<5 ppb' is accepted.")
    accepts: ConversionShape = about("Another kind in which it may be given.")
    at_least: Text = about("The least that is physically possible.")
    at_most: Text = about("The most that is physically possible.")
    positive: Flag = about("Whether it must be above zero.")
    signed: Flag = about("Whether it may be under zero.")
    equipment: Literal["instrument", "cylinder"] = about("Its history is followed by serial number.")
    tests_per_calibration: Text = about("How many tests one calibration covers.")
    procedures: Texts = about("What a link may point to.")
    prefill: dict[str, Texts] = about("By column, what a blank form writes in the rows.")
    date_alone: Flag = about("Whether a time may be given by its date.")


class ComputedShape(MeasuredShape):
    expression: Text = about("The expression.", alias="is")
    label: Text = about("A short noun that follows 'the'.")
    for_each: Text = about("`row in list`, for a value of each row.")
    sections: Texts = about("The clauses that give it.")
    interpretations: Texts = about("The interpretations that it rests on.")


class DefinitionShape(ComputedShape):
    takes: Texts = about("The names of its arguments.")


class CaveatShape(Shape):
    when: Text = about("Unless this is false, the text follows the result's label.")
    text: Text = about("Such as 'not corrected for drift'.")


class ResultShape(ComputedShape):
    when: Text = about("If false, the result is left out.")
    round: Text = about("For display.", examples=["3 decimals", "4 digits"])
    judged_rounded: Flag = about("Whether a standard compares the rounded value.")
    tolerance: Text = about("How far off a reported figure may be, and still be minor.")
    intermediate: Flag = about("Listed after the main results. It takes no limit.")
    caveat: CaveatShape = about("Words to add to its label.")
    worse_when: Worse = about("Which way is worse, for doubts and limits.")


class SentenceShape(Shape):
    when: Text = about("The sentence is used if this is true.")
    say: Text = about("The sentence, with its figures in braces.")


class OtherReadingShape(Shape):
    says: Text = about("Such as 'with the average from the readings'.")
    for_each: Text = about("The changes are made for each of these rows.")
    set: dict[str, Text] = about("Other values for fields, definitions or results.")
    without: Texts = about("Fields that are taken as not given.")
    put_back: Texts = about("Voided rows that are counted.")
    leave_out: Texts = about("Rows that are not counted.")


_Sentence = Annotated[SentenceShape, _short_for("say", SentenceShape)]
Sentences = Annotated[list[_Sentence], BeforeValidator(_listed, list[_Sentence] | _Sentence)]
OtherReadings = Annotated[
    list[OtherReadingShape], BeforeValidator(_listed, list[OtherReadingShape] | OtherReadingShape)
]


class RuleShape(Shape):
    id: Text = about("Approvals and decisions name the rule by it.")
    kind: RuleKind = about("The first three gate the calculation. An advisory never changes the verdict.")
    origin: Origin = about("Whose rule it is.")
    title: Text = about("What the rule asks for.")
    found: Text = about("The heading of a finding that does not meet it.")
    summary: Text = about("Opens the verdict that a violation leads to.")
    sections: Texts = about("The procedure's own clause numbers.")
    source: Text = about("Another text that it comes from.")
    for_each: Text = about("`row in list`, for one finding on each row.")
    when: Text = about("If false, the rule does not apply.")
    require: Text = about("The condition.")
    review_if: Text = about("If `require` is false and this is true, a reviewer decides.")
    only_if_given: Flag = about("For a cross-check or an advisory: it is skipped if it lacks a fact.")
    met: Sentences = about("The reason when it is met.")
    not_met: Sentences = about("The reason when it is not met.")
    to_review: Sentences = about("The reason when `review_if` holds.")
    does_not_apply: Sentences = about("The reason when it does not apply.")
    other_reading: OtherReadings = about("What would be so if the doubt were well founded.")
    voids: Text = about("The row that a violation voids.")
    blocks: Texts = about("The results that a violation withholds.")
    waivable: Flag = about("Whether a prior approval can waive it.")
    impossible: Flag = about("Whether it names physically impossible data.")
    shows: Texts = about("Further values to state when it needs attention.")
    lapses: Text = about("The last day on which a calibration is good.")
    caution: Text = about("For an advisory, a warning that stands whenever it applies.")
    remedy: Text = about("What the tester should do.")
    interpretations: Texts = about("The interpretations that it rests on.")


class ClauseShape(Shape):
    title: Text = about("What the clause is about.")
    no_condition: Text = about("Why there is nothing to check.")
    not_checked: Text = about("What it requires that no rule checks.")


class InterpretationShape(Shape):
    sections: Texts = about("The clauses that it concerns.")
    text: Text = about("How we take them.")


class SetOfLimitsShape(Shape):
    set: Text = about("The name that records give. Without `rules`, it is that of a file in _limits.")
    title: Text = about("What the set is, if it is written out here.")
    indicative: Flag = about("Whether its source prescribes another test method.")
    rules: list[RuleShape] = about("Its rules.")
    default: Flag = about("Whether it is judged when the record does not name it.")


class PeriodShape(Shape):
    since: Text = about("The first day.", alias="from")
    until: Text = about("The last day.")


class RangeShape(Shape):
    for_each: Text = about("`row in list`.")
    of: Text = about("A field that holds a concentration.")
    range: Text = about("The range of the analyzer that read it.", alias="is")


class OwnUnitShape(Shape):
    size: Text = about("How large it is, such as `1 ft / 1 s` or `2000 lb`.", alias="is")
    kind: Text = about("What it measures. A new name makes a new kind of quantity.")
    also: Texts = about("Other spellings.")
    shown: Text = about("How reports write it.")
    metric: Flag = about("Whether `metric()` counts it as metric.")


class CitedShape(Shape):
    sections: Texts = about("The clauses that give it.")
    source: Text = about("Another text that gives it.")


class DatedValueShape(CitedShape, PeriodShape):
    value: Text = about("The figure.", alias="is")


class DatedRowsShape(CitedShape, PeriodShape):
    rows: list[dict[str, Any]] = about("The rows in force in this period.")


class SuppliedShape(CitedShape, MeasuredShape):
    label: Text = about("A short noun that follows 'the'.")
    dated_by: Text = about("The date that chooses what is in force. By default it is `first_day`.")
    interpretations: Texts = about("The interpretations that it rests on.")


class ParameterShape(SuppliedShape):
    value: Text = about("The figure, if it has never changed.", alias="is")
    values: list[DatedValueShape] = about("Its figures by date, the oldest first.")


class LookupTableShape(SuppliedShape):
    takes: Texts = about("The names of the values that choose a row.")
    interpolate: Text = about("One of those names, between whose rows a straight line is drawn.")
    rows: list[dict[str, Any]] = about("Each has `is`, and a key, a list of keys or a band for each name.")
    versions: list[DatedRowsShape] = about("Its rows by date, the oldest first.")


class PackFile(Shape):
    """Any .yaml file of a vaporgate rule pack, but exhibits.yaml."""

    format: Annotated[Literal["1", "2"], WithJsonSchema({"enum": [1, 2]})] = about("Write 2.")
    procedure: Text = about("The id that records name.")
    short: Text = about("The name in citations.")
    title: Text = about("The procedure's title.")
    agency: Text = about("Who issued it.")
    edition: Text = about("Which text the pack follows.")
    edition_id: Text = about("A short name, for an edition that stands beside others.")
    in_force: PeriodShape = about("When this edition applies.")
    status: Text = about("Whether that text is in force.")
    notices: Texts = about("Sentences for every report.")
    called: Text = about("What a summary calls the thing under review.")
    closing_list: Text = about("A heading for all that is left to do, at the end of a report.")
    time_zone: Text = about("For records that give none.")
    approvals_clause: Text = about("The section that allows approved deviations.")
    particulars: Named[Text] = about("What names the thing tested, by label.")
    retired_rules: Named[Text] = about("Ids that are gone, each with its successor.")
    former_names: Named[Text] = about("The earlier names of definitions, each with its present one.")
    units: Named[Annotated[OwnUnitShape, _short_for("is", OwnUnitShape)]] = about("Units of the pack's own.")
    parameters: Named[ParameterShape] = about("Figures of law, with their dates and references.")
    tables: Named[LookupTableShape] = about("Figures by band or by key.")
    fields: Named[RecordFieldShape] = about("What a record holds.")
    ranges: list[RangeShape] = about("Analyzers' ranges, for noise under zero.")
    define: Named[Annotated[DefinitionShape, _short_for("is", DefinitionShape)]] = about("Named expressions.")
    results: Named[Annotated[ResultShape, _short_for("is", ResultShape)]] = about("What the gate releases.")
    rules: Annotated[list[RuleShape], BeforeValidator(_listed, list[RuleShape] | RuleShape)] = about("The conditions.")
    standards: list[SetOfLimitsShape] = about("The sets of limits that the pack offers.")
    clauses: Named[Annotated[ClauseShape, _short_for("title", ClauseShape)]] = about(
        "Every numbered clause of the text."
    )
    interpretations: Named[InterpretationShape] = about("How we take unclear clauses.")
