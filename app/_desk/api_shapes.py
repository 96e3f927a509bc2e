"""The API's JSON, for checking requests and for OpenAPI. A review has more keys than are listed here."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from ...engine._model import Outcome, RuleKind, Verdict


class Finding(BaseModel):
    rule: str
    kind: RuleKind
    outcome: Outcome
    sections: list[str]
    subject: str | None
    rationale: str
    missing: list[str]


class Result(BaseModel):
    value: float
    rounded: str
    unit: str


class AuditedFigure(BaseModel):
    result: str
    reported: str
    status: Literal["match", "minor", "mismatch", "unverifiable"]
    causes: list[str]


class Review(BaseModel):
    """The same bytes as `vaporgate check --format json` prints."""

    format: int
    procedure: str
    id: str
    verdict: Verdict
    summary: str
    findings: list[Finding]
    results: dict[str, Result]
    provisional_results: dict[str, Result]
    audit: list[AuditedFigure]
    linked: list["Review"]


class Listed(BaseModel):
    number: int
    saved_at: str
    saved_by: str
    verdict: Verdict
    procedure: str
    id: str
    site: str
    first_day: str | None
    carried_on_by: int | None = Field(description="The last entry with the same files and later decisions")


class Prompt(BaseModel):
    kind: str
    entries: list[int]
    text: str


class Saved(Listed):
    hash: str
    prompts: list[Prompt]
    review: Review


class Change(BaseModel):
    topic: str
    name: str
    before: str | None
    after: str | None


class Procedure(BaseModel):
    id: str
    short: str
    title: str
    edition: str
    status: str


class Decision(BaseModel):
    model_config = ConfigDict(extra="forbid")

    rule: str = Field(description="The finding's rule")
    subject: str | None = Field(None, description="The finding's subject, exactly, if it has one")
    record: str | None = Field(None, description="The id of the linked record that has the finding, if one does")
    decision: Literal["accept", "reject", "overrule"] = Field(
        description="Makes a finding that is left to a reviewer met, or violated; or lets a violation stand"
    )
    reviewer: str = Field(description="Who decides")
    reason: str = Field(description="Why")


class Problem(BaseModel):
    file: str = Field(description="The uploaded name, or the request's field; empty if neither applies")
    line: int | None
    cell: str | None
    cause: str
    cure: str


class Problems(BaseModel):
    problems: list[Problem]
