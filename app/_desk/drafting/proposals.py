"""A report's proposals, as a draft takes them. None is in the draft until a person confirms it."""

from ....engine._bundle import fingerprint
from ....engine._model import Field
from ..pdf.report import PdfReport
from ..pdf.targets import FieldPath, ValueProposal
from .addresses import FILE, holder_of, within
from .editing import DraftEditor, next_id
from .model import Draft, Origin


def address_of(draft: Draft, path: FieldPath) -> str:
    """A row that is not yet there has the id that it would be given."""
    address = ""
    for part in path:
        if isinstance(part, int):
            ids = draft.rows.get(address, [])
            part = ids[part] if part < len(ids) else str(int(next_id(ids)) + part - len(ids))
        address = within(address, part)
    return address


def open_proposals(draft: Draft, fields: Field, name: str, report: PdfReport) -> dict[str, ValueProposal]:
    """By their keys. One is closed once it is declined, its figure is taken, or any of its fields is answered."""
    taken = {(each.page, each.box) for each in draft.origins.values() if each.file == name}
    found = {}
    for proposal in report.proposals(fields):
        cell = proposal.first_cell
        key = fingerprint([name, proposal.path, cell.page, cell.box])[:12]
        if key in draft.declined or (cell.page, cell.box) in taken:
            continue
        if not any(_is_answered(draft, address_of(draft, each.path)) for each in proposal.values):
            found[key] = proposal
    return found


def _is_answered(draft: Draft, address: str) -> bool:
    """By a value of its own, or by a statement or a file for something that holds it."""
    while address:
        if address in draft.values or f"{address}.{FILE}" in draft.values:
            return True
        address = holder_of(address)
    return False


def confirm(editor: DraftEditor, name: str, proposal: ValueProposal) -> None:
    for path, cell in proposal.values:
        address = ""
        for part in path:
            address = editor.row_at(address, part) if isinstance(part, int) else within(address, part)
        editor.put(address, cell.text, Origin(file=name, page=cell.page, box=cell.box))
