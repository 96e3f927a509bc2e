"""A page of a saved entry's report, with the places that its values were taken from."""

from typing import NamedTuple

from fastapi import APIRouter, Response

from ....engine._bundle import ATTACHMENTS, Entry
from ....engine._evaluation import evaluation_of
from ....engine._forms import fields_by_path
from ....engine._intake import open_document
from ....engine._model import sentence
from ..desk import CurrentDesk, Desk
from ..drafting.loading import origins_in
from ..drafting.model import Origin
from ..pdf.document import is_report, page_image, page_sizes
from ..refusals import not_found
from ..rendering import page as render_page

router = APIRouter(prefix="/entries/{number}")


class TakenValue(NamedTuple):
    title: str
    text: str
    origin: Origin


def _report(desk: Desk, entry: Entry, name: str) -> bytes:
    if name not in entry.attachments or not is_report(name):
        raise not_found("such report in this entry")
    return desk.ledger.read(entry, ATTACHMENTS + name)


@router.get("/page")
def show(desk: CurrentDesk, number: int, name: str, page: int = 1) -> Response:
    entry = desk.entry(number)
    sizes = page_sizes(_report(desk, entry, name), name)
    if not 1 <= page <= len(sizes):
        raise not_found("such page")
    taken = []
    with desk.replayed(entry) as review:
        evaluation = evaluation_of(review)
        origins = origins_in(open_document(evaluation.record.path).tree(evaluation.pack.fields))
        for path, item, key in fields_by_path(evaluation.record.facts):
            if (origin := origins.get(path)) and (origin.file, origin.page) == (name, page) and key in item.readings:
                title = ", ".join(filter(None, (item.label, item.field.fields[key].label)))
                taken.append(TakenValue(sentence(title), item.readings[key].text, origin))
    return render_page("report-page", entry=entry, name=name, page=page, sizes=sizes, taken=taken)


@router.get("/page-image")
def image(desk: CurrentDesk, number: int, name: str, page: int) -> Response:
    return Response(page_image(_report(desk, desk.entry(number), name), name, page), media_type="image/png")
