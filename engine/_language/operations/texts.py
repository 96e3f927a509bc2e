"""Functions of text."""

from ..._model import same_name, squeezed
from ..calls import Call
from ..declarations import Operation
from ..explain import Explainer
from ..nodes import Env, Node
from ..types import TEXT, list_of
from .logic import Condition


class Squeezed(Operation, function="squeezed"):
    words = "{0} without case or punctuation"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        text = call.first("text")
        return cls(text.type, text)

    def value(self, text: str) -> str:
        return squeezed(text)


class Parts(Operation, function="parts"):
    """What stands between the commas of a text, such as several serial numbers in one cell."""

    takes = (TEXT,)
    gives = list_of(TEXT)
    words = "the parts of {0}"
    notation = None

    def value(self, text: str) -> list[str]:
        return [part.strip() for part in text.split(",") if part.strip()] or [text]


class SameName(Condition, function="same_name"):
    takes = (TEXT, TEXT)
    words = "whether {0} is the same name as {1}"

    def value(self, one: str, other: str) -> bool:
        return same_name(one, other)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        one, other = (arg.noun() if arg.is_literal else explainer.term(arg, env) for arg in self.args)
        return f"{one} and {other}, which are {'the same name' if self.run(env) else 'different names'}"
