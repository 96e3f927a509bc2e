"""The API's JSON, for checking requests and for OpenAPI. A review has more keys than are listed here."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from ...engine._model import Outcome, RuleKind, Verdict


class _Published(BaseModel):
    def __init_subclass__(cls) -> None:
        """In OpenAPI, each class goes by its name without `Api`."""
        cls.__name__ = cls.__qualname__ = cls.__name__.removeprefix("Api")


class ApiFinding(_Published):
    rule: str
    kind: RuleKind
    outcome: Outcome
    sections: list[str]
    subject: str | None
    rationale: str
    missing: list[str]


class ApiResult(_Published):
    value: float
    rounded: str
    unit: str


class ApiAuditedFigure(_Published):
    result: str
    reported: str
    status: Literal["match", "minor", "mismatch", "unverifiable"]
    causes: list[str]


class ApiReview(_Published):
    """The same bytes as `vaporgate check --format json` prints."""

    format: int
    procedure: str
    id: str
    verdict: Verdict
    summary: str
    findings: list[ApiFinding]
    results: dict[str, ApiResult]
    provisional_results: dict[str, ApiResult]
    audit: list[ApiAuditedFigure]
    linked: list["ApiReview"]


class ApiListed(_Published):
    number: int
    saved_at: str
    saved_by: str
    verdict: Verdict
    procedure: str
    id: str
    site: str
    first_day: str | None
    carried_on_by: int | None = Field(description="The last entry with the same files and later decisions")


class ApiPrompt(_Published):
    kind: str
    entries: list[int]
    text: str


class ApiSaved(ApiListed):
    hash: str
    prompts: list[ApiPrompt]
    review: ApiReview


class ApiChange(_Published):
    topic: str
    name: str
    before: str | None
    after: str | None


class ApiProcedure(_Published):
    id: str
    short: str
    title: str
    edition: str
    status: str


class ApiDecision(_Published):
    model_config = ConfigDict(extra="forbid")

    rule: str = Field(description="The finding's rule")
    subject: str | None = Field(None, description="The finding's subject, exactly, if it has one")
    record: str | None = Field(None, description="The id of the linked record that has the finding, if one does")
    decision: Literal["accept", "reject", "overrule"] = Field(
        description="Makes a finding that is left to a reviewer met, or violated; or lets a violation stand"
    )
    reviewer: str = Field(description="Who decides")
    reason: str = Field(description="Why")


class ApiProblem(_Published):
    file: str = Field(description="The uploaded name, or the request's field; empty if neither applies")
    line: int | None
    cell: str | None
    cause: str
    cure: str


class ApiProblems(_Published):
    problems: list[ApiProblem]
