"""When two names, sites or tests are plainly the same. Cases are formed by these rules, so they must not change."""

import re
from functools import lru_cache
from unicodedata import normalize

from .._bundle import TestSummary

Identity = tuple[str | None, ...]

_WORD = re.compile(r"\d+|[^\W\d_]+")
_NUMBER_SIGN = re.compile(r"\b(?:no|nr|num|number)\b\W*(?=\d)|\bno(?=\d)")
_REVISION = re.compile(
    r"(?<=.)(?<![a-z])"
    r"(?:revision|revised|rev|version|corrected|amended|resubmitted|resubmission|resubmittal)"
    r"(?:[\W_]*(?:no\W*)?\d+|[\W_]+[a-z])?[\W_]*$"
)
_SPELLED_OUT = {"st": "street", "ave": "avenue", "rd": "road", "blvd": "boulevard", "hwy": "highway", "and": ""}


def folded(text: str) -> str:
    return normalize("NFKC", text).casefold()


def words_in(text: str) -> list[str]:
    """Runs of letters and runs of digits."""
    return _WORD.findall(folded(text))


@lru_cache(maxsize=2**15)
def plain_name(text: str) -> str:
    """`Station #12` is `station No. 12`, but `1-12` is not `11-2`."""
    words = (_SPELLED_OUT.get(word, word) for word in words_in(_NUMBER_SIGN.sub(" ", folded(text))))
    return "".join(f"{word}." if word.isdigit() else word for word in words)


@lru_cache(maxsize=2**15)
def plain_id(text: str) -> str:
    """Without a closing mark of revision, such as `Rev 1` or `(corrected)`."""
    return plain_name(_REVISION.sub("", folded(text))) or plain_name(text) or text


def conflicting(one: dict[str, str], other: dict[str, str]) -> bool:
    """Whether they give different names for one thing. What is not stated differs from nothing."""
    return any(plain_name(text) != plain_name(other[key]) for key, text in one.items() if text and other.get(key))


def identity_of(test: TestSummary) -> Identity:
    """What the submissions of one test share. A dated test with no id of its own goes by its starting time."""
    site = plain_name(test["site"].get("name") or test["site"].get("address", ""))
    goes_by_id = test["named"] or not test["first_day"]
    name = plain_id(test["id"]) if goes_by_id else test["start"]
    return test["procedure"], site, test["first_day"], name
