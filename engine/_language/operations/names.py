"""What a name stands for: a variable, a field, a definition, or a label given in place."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any

from ..._model import Field, Item, Step, Unit, Unknown, sentences
from ..calls import Call
from ..declarations import Operation
from ..derive import Traced, Tracer, converted, of_its_rows
from ..explain import Explained, Explainer
from ..nodes import ATTESTED, MEASURED, RECORD, RUN, Definition, Env, Node, Runner
from ..reads import Read, ReadFinder, ReadsSelectively
from ..rows import Link
from ..types import Type, type_of
from ..wording import field_noun, within


class Variable(Operation, operator="name"):
    """A row of a loop, or the record itself."""

    notation = None
    key: str

    def __init__(self, type: Type, key: str, label: str) -> None:
        self.key, self.label = key, label
        super().__init__(type)
        if key != RECORD:
            self.using(key)

    @classmethod
    def build(cls, call: Call) -> Node:
        return call.scope.named(call)

    def runner(self) -> Runner:
        return itemgetter(self.key)

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        if env and isinstance(row := self.run(env), Item):
            return within(row, subject) or row.own_label
        return f"the {self.label.replace('_', ' ')}"


class FieldValue(Operation, Explained, Traced, ReadsSelectively, operator="member"):
    is_named = is_simple = is_direct = True
    field: Field

    def __init__(self, holder: Node, field: Field) -> None:
        self.field = field
        self._owner = _name_of_group(holder)
        super().__init__(holder.type.members[field.name] if holder.type.members else type_of(field), holder)
        if field.type in ("group", "list", "link"):
            self.using(field.type)
        else:
            self.using(ATTESTED if field.type == "yes_no" else MEASURED)

    @classmethod
    def build(cls, call: Call) -> Node:
        return call.scope.member(call.scope.compile(call.args[0]), call.name)

    def runner(self) -> Runner:
        (holder,) = self.args
        name = self.field.name
        get, key = holder.run, holder.key
        if self.field.type == "list":
            return _rows_of(get, name)
        if self.field.type == "link":
            return _link_of(get, name)
        if key:  # The commonest case, spared one call.
            return lambda env: env[key][name]
        if holder.field and holder.field.type == "group" and holder.args[0].key:  # The next commonest.
            outer_key, group = holder.args[0].key, holder.field.name
            return lambda env: env[outer_key][group][name]
        return lambda env: get(env)[name]

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        if env is None or self.args[0].key == RECORD:
            return f"the {self.field.label}"
        if subject is None and self._owner is not None:
            return f"the {self.field.label} of {self._owner}"
        return field_noun(self.field.label, self.args[0].run(env), subject)

    def qualifier(self) -> str | None:
        return f"for which {self.field.label}"

    def written_unit(self, env: Env) -> Unit | None:
        item = self.args[0].run(env)
        reading = None if type(item) is Unknown else item.readings.get(self.field.name)
        if reading is None or reading.unit is None:
            return None
        return reading.unit if reading.unit is self.type.unit or reading.unit.kind == self.type.kind else None

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        explainer.notes.append((self, env))
        value = self.run(env)
        owner = self._owner
        if owner is None or explainer.subject is not None:
            owner = within(self.args[0].run(env), explainer.subject)
        words = f"the tester {'attests' if value else 'denies'} that {self.field.label}"
        if wanted is False and value:
            words += ", which is not allowed" if explainer.binding else ", which is not advised"
        return f"for {owner}, {words}" if owner else words

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        (holder,) = self.args
        if holder.key:
            item = env[holder.key]
        else:
            yield from reader.reads(holder, env)
            item = reader.peek(holder, env)
        if isinstance(item, Item):
            yield item, self.field.name

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        item, name = self.args[0].run(env), self.field.name
        if not (step := tracer.built.get((item, name, unit))):
            step = tracer.built[item, name, unit] = tracer.figure(self, env, unit)
            step.name, step.field = name, self.field
            if reading := item.readings.get(name):
                step.place, step.written_in = tracer.locate(reading.place), reading.unit
        return step


def _name_of_group(holder: Node) -> str | None:
    """For a group at the top of the record, which is called the same in every record. It spares a call of `within`."""
    if holder.field and holder.field.type == "group" and holder.args[0].key == RECORD:
        return f"the {holder.field.label}"
    return None


def _rows_of(holder: Runner, name: str) -> Runner:
    def rows(env: Env) -> Any:
        run = env[RUN]
        return run.survivors(holder(env)[name]) if run.calculating else holder(env)[name]

    return rows


def _link_of(holder: Runner, name: str) -> Runner:
    def linked(env: Env) -> Any:
        link = holder(env)[name]
        return link.provisional if env[RUN].provisional and isinstance(link, Link) else link

    return linked


class DefinitionValue(Operation, Explained, Traced, ReadsSelectively):
    is_named = True
    definition: Definition

    def __init__(self, holder: Node, definition: Definition, body: Node) -> None:
        self.definition, self.body = definition, body
        super().__init__(body.type, holder)
        self.depth += body.depth
        self.uses = body.uses.union(self.uses, [definition if definition.is_result else "definition"])

    def runner(self) -> Runner:
        get, definition = self.args[0].run, self.definition

        def run(env: Env) -> Any:
            item = get(env)
            value = None if type(item) is Unknown else env[RUN].memo.get((definition, item))
            return definition.value(item, env) if value is None else value

        return run

    @property
    def may_be_a_figure(self) -> bool:
        return self.body.may_be_a_figure

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return field_noun(self.definition.label, self.args[0].run(env) if env else None, subject)

    def qualifier(self) -> str | None:
        return self.body.qualifier()

    def meaning(self, env: Env) -> tuple[Node, Env]:
        item = self.args[0].run(env)
        return self.body.meaning(self.definition.scope(item, env)) if isinstance(item, Item) else (self, env)

    def written_unit(self, env: Env) -> Unit | None:
        is_worked_out = self.body.shows_operands and not self.body.is_named  # The size of a field is still that field.
        return None if is_worked_out else super().written_unit(env)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        return explainer.explain(self.body, self.definition.scope(self.args[0].run(env), env), wanted)

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        yield from reader.reads(self.args[0], env)
        item = reader.peek(self.args[0], env)
        if isinstance(item, Item) and (reader.calculated or not self.definition.is_result):
            yield from reader.enter(self.definition, item, env)

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        return converted(tracer.definition(self.definition, self.args[0].run(env), env), unit)


class _Alias(Operation, Explained, Traced, shared=True):
    """Another name for `args[0]`."""

    is_named = True
    label: str

    def runner(self) -> Runner:
        return self.args[0].run

    @property
    def may_be_a_figure(self) -> bool:
        return self.args[0].may_be_a_figure

    @property
    def conditions(self) -> tuple[Node, ...]:
        return self.args

    def noun(self, env: Env | None = None, subject: Item | None = None) -> str:
        return f"the {self.label}"

    def meaning(self, env: Env) -> tuple[Node, Env]:
        return self.args[0].meaning(env)


class AppliedDefinition(_Alias, ReadsSelectively):
    """A definition that `takes` values, compiled with them in place."""

    applied: Definition

    def __init__(self, body: Node, definition: Definition, arguments: tuple[Node, ...]) -> None:
        self.applied = definition
        self.label = definition.label
        self._arguments = arguments
        super().__init__(body.type, body)

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        return explainer.explain(self.args[0], env, wanted)

    def reads(self, reader: ReadFinder, env: Env) -> Iterator[Read]:
        reader.definitions[self.applied] = None
        yield from reader.reads_of_all(self.args, env)

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        rows = [each.run(env) for each in self._arguments if each.type.name == "item"]
        inner = tracer.step(self.args[0], env, unit)
        if not inner.name:
            tracer.named(self.applied, inner, rows[0] if rows else None)
            inner.label = of_its_rows(inner.label, self, env)
        return inner


class Labelled(_Alias, operator="as"):
    @classmethod
    def build(cls, call: Call) -> Node:
        inner = call.scope.compile(call.args[0], call.hint)
        node = cls(inner.type, inner)
        node.label = call.syntax.value
        return node

    @property
    def unlabelled(self) -> Node:
        return self.args[0]

    def qualifier(self) -> str | None:
        return f"for which {self.label}"

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        if self.args[0].is_literal:  # Each row is a finding, which the label states.
            return self.label
        lead = self.label if self.run(env) is True else f"the record does not show that {self.label}"
        return sentences([lead, explainer.explain(self.args[0], env, wanted)])

    def step(self, tracer: Tracer, env: Env, unit: Unit) -> Step:
        inner = tracer.step(self.args[0], env, unit)
        if not inner.name:
            inner.label = of_its_rows(self.label, self, env)
        return inner
