"""A report's proposals, as a draft takes them. None is in the draft until a person confirms it."""

from ....engine._bundle import fingerprint
from ....engine._model import Field
from ..pdf.report import TesterReport
from ..pdf.targets import FieldPath, ValueProposal
from .editing import DraftEditor, next_id
from .model import Draft, Origin


def address_of(draft: Draft, path: FieldPath) -> str:
    """A row that is not yet there has the id that it would be given."""
    address = ""
    for part in path:
        if isinstance(part, int):
            ids = draft.rows.get(address, [])
            part = ids[part] if part < len(ids) else str(int(next_id(ids)) + part - len(ids))
        address = f"{address}.{part}" if address else part
    return address


def open_proposals(draft: Draft, fields: Field, name: str, report: TesterReport) -> dict[str, ValueProposal]:
    """By their keys. One is open until it is declined, or a field of its is filled in or said not to apply."""
    found = {}
    spots = {(each.page, each.box) for each in draft.origins.values() if each.file == name}
    for proposal in report.proposals(fields):
        first = proposal.values[0][1]
        key = fingerprint([name, proposal.path, first.page, first.box])[:12]
        addresses = (address_of(draft, path) for path, _ in proposal.values)
        if (
            key in draft.declined
            or (first.page, first.box) in spots
            or any(_is_answered(draft, at) for at in addresses)
        ):
            continue
        found[key] = proposal
    return found


def _is_answered(draft: Draft, address: str) -> bool:
    while address and address not in draft.values and f"{address}.@file" not in draft.values:
        address = address.rpartition(".")[0]
    return bool(address)


def confirm(editor: DraftEditor, name: str, proposal: ValueProposal) -> None:
    for path, cell in proposal.values:
        address = ""
        for part in path:
            address = editor.row_at(address, part) if isinstance(part, int) else f"{address}.{part}".lstrip(".")
        editor.put(address, cell.text, Origin(file=name, page=cell.page, box=cell.box))
