from io import BytesIO
from zipfile import ZipFile

import pytest
from docx import Document
from vaporgate.engine import InputError
from vaporgate.reports import render

TEMPLATES = "templates: {letter: head.docx, memo: head.docx}\n"


@pytest.fixture
def on_letterhead(tmp_path, example, agency):
    """Writes a letter on a letterhead with these lines, once `change` has been made to its file."""

    def letter(*lines, header="", change=None):
        document = Document()
        document.sections[0].header.paragraphs[0].text = header
        for each in lines:
            document.add_paragraph(each)
        document.save(tmp_path / "head.docx")
        changes = {r"(?m)^id: .*": "id: '{{ 7*7 }} <w:p> & co'"}
        review = example("oregon-32/leaking-dome", changes, agency=agency(TEMPLATES))
        if change:
            change(tmp_path / "head.docx")
        return Document(BytesIO(render(review, "letter-docx")))

    return letter


def test_the_memo_has_real_styles_tables_lists_and_charts(example, agency):
    document = Document(BytesIO(render(example("oregon-32/leaking-dome", agency=agency()), "docx")))
    styles = {each.text: each.style.name for each in document.paragraphs}
    assert styles["Example Air & Water <District>"] == "Review Agency"
    assert styles["Review memo"] == "Title"
    assert styles["What must be fixed"] == styles["Checklist"] == "Heading 1"
    (figures,) = (each for each in document.tables if each.cell(0, 0).text == "Quantity")
    assert figures.style.name == "Review Table"
    assert "Not met" in " ".join(cell.text for cell in figures.columns[4].cells)
    assert document.element.xpath("//w:numPr")
    assert len(document.inline_shapes) >= 1
    assert "Chief engineer: name and signature" in document.element.xml
    used = set(document.element.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val"))
    assert used <= {each.style_id for each in document.styles}


def test_the_letter_goes_where_the_letterhead_says(on_letterhead):
    document = on_letterhead("Our file: {{ record }}", "{{ body }}", "Copy to the file", header="{{ agency }}")
    texts = [each.text for each in document.paragraphs]
    assert document.sections[0].header.paragraphs[0].text == "Example Air & Water <District>"
    assert texts[0] == "Our file: {{ 7*7 }} <w:p> & co"
    assert texts[1].startswith("Date:")
    assert "Dear Example Tank Shop:" in texts
    assert texts[-1] == "Copy to the file"


def test_a_letterhead_needs_no_placeholder_and_no_lists(on_letterhead):
    def without_lists(path):
        document = Document(path)
        (key,) = (key for key, each in document.part.rels.items() if each.reltype.endswith("numbering"))
        del document.part.rels[key]
        document.save(path)

    document = on_letterhead("An office", change=without_lists)
    assert document.paragraphs[0].text == "An office"
    numbering = document.part.numbering_part.element
    used = set(document.element.xpath("//w:numId/@w:val"))
    assert used
    assert used <= set(numbering.xpath("./w:num/@w:numId"))


def emptied(path):
    with ZipFile(path, "w") as archive:
        archive.writestr("other.txt", "")


@pytest.mark.parametrize(
    ("lines", "options", "cause"),
    [
        (["{{ adress }}"], {}, "not known: 'adress'"),
        (["{{ agency "], {}, "cannot be read"),
        (["{{ agency.__class__.__name__ }}"], {}, "reaches into the program"),
        (["{{ 1 / 0 }}"], {}, "cannot be filled in"),
        (["{{ body }}", "{{ body }}"], {}, "more than once"),
        ([], {"header": "{{ body }}"}, "in a header"),
        ([], {"change": lambda path: path.write_text("A letter")}, "not a Word document"),
        ([], {"change": emptied}, "not a Word document"),
        ([], {"change": lambda path: path.unlink()}, "cannot be read"),
    ],
)
def test_a_broken_letterhead_is_refused_by_name(on_letterhead, lines, options, cause):
    with pytest.raises(InputError) as caught:
        on_letterhead(*lines, **options)
    (problem,) = caught.value.problems
    assert problem.place.file.endswith("head.docx")
    assert cause in problem.cause
    assert problem.cure
