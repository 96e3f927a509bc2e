import re
import shutil
from base64 import b64decode
from html import unescape
from io import BytesIO

import pytest
from docx import Document
from openpyxl import load_workbook
from pypdf import PdfReader
from vaporgate.app._examples import EXAMPLES
from vaporgate.engine import check
from vaporgate.reports import render


def html_text(page):
    """What a reader sees, in the charts too."""
    page = re.sub(r"(?s)<style.*?</style>", "", page)
    charts = [b64decode(each).decode() for each in re.findall(r'base64,([^"]+)"', page)]
    drawn = [text for chart in charts for text in re.findall(r"<text[^>]*>([^<]*)", chart)]
    return unescape(" ".join([re.sub(r"<[^>]*>", " ", page), *re.findall(r'alt="([^"]*)"', page), *drawn]))


def workbook_text(content):
    cells = (cell for sheet in load_workbook(BytesIO(content), data_only=True) for row in sheet.rows for cell in row)
    shown = (f"{cell.value}{cell.number_format.removeprefix('General')}" for cell in cells if cell.value is not None)
    return " | ".join(shown)


def word_text(content):
    paragraphs = Document(BytesIO(content)).element.body.xpath(".//w:p")
    return " ".join(each.text for each in paragraphs)


def pdf_text(content):
    return " ".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages)


READERS = {
    "html": lambda content: html_text(content.decode()),
    "pdf": pdf_text,
    "letter-pdf": pdf_text,
    "docx": word_text,
    "letter-docx": word_text,
    "xlsx": workbook_text,
}


@pytest.fixture(scope="session")
def words_in():
    """A report's words and numbers, on one line."""
    return lambda content, format: " ".join(READERS.get(format, bytes.decode)(content).split())


@pytest.fixture(scope="session")
def text_of(words_in):
    return lambda review, format, **options: words_in(render(review, format, **options), format)


@pytest.fixture
def example(tmp_path):
    """Reviews a copy of an example, with each of `changes` made wherever it fits."""

    def review(name, changes=(), **options):
        path = tmp_path / f"{name}.yaml"
        shutil.copytree(EXAMPLES / path.parent.name, path.parent, dirs_exist_ok=True)
        text = path.read_text("utf-8")
        for pattern, replacement in dict(changes).items():
            text, found = re.subn(pattern, lambda _, new=replacement: new, text)
            assert found, pattern
        path.write_text(text, "utf-8")
        return check(path, **options)

    return review


@pytest.fixture
def agency(tmp_path):
    """Writes the policy of an invented office, and returns its path."""

    def write(more=""):
        path = tmp_path / "agency.yaml"
        head = "name: Example Air & Water <District>\naddress: [100 Example Street, Example City]\n"
        path.write_text(f"{head}signers: [Engineer, Chief engineer]\n{more}", "utf-8")
        return path

    return write
