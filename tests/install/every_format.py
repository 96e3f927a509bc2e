"""Reviews the examples in every format, and uses each library once. `make lowest` runs it on the oldest versions.

It needs only what a user installs, so it is a script and no test.
"""

import json
import shutil
import sys
import tempfile
from contextlib import chdir, closing, redirect_stderr, redirect_stdout
from io import BytesIO, TextIOWrapper
from pathlib import Path
from subprocess import DEVNULL, PIPE, Popen, check_output
from urllib.request import ProxyHandler, build_opener
from xml.etree import ElementTree
from zipfile import ZipFile

from vaporgate.app._main import main
from vaporgate.engine import audit
from vaporgate.reports import FORMATS, render


def run(*words, codes=(0,)):
    """What the command printed."""
    out, errors = (TextIOWrapper(BytesIO(), write_through=True) for _ in range(2))
    with redirect_stdout(out), redirect_stderr(errors):
        code = main(list(map(str, words)))
    assert code in codes, f"{words} ended with {code}: {errors.buffer.getvalue().decode()}"
    return out.buffer.getvalue()


def assert_well_formed(content, format):
    if format.endswith(("docx", "xlsx")):
        with ZipFile(BytesIO(content)) as archive:
            assert [ElementTree.fromstring(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")]
    elif format.endswith("pdf"):
        assert content.startswith(b"%PDF") and content.rstrip().endswith(b"%%EOF")
    elif format == "json":
        assert json.loads(content)["format"] == 1
    elif format == "junit":
        assert ElementTree.fromstring(content).tag == "testsuites"
    else:
        assert content.decode().strip()


def review_the_examples():
    """Every example is judged. One of each procedure is also drawn in every format, and read as a workbook."""
    for folder in sorted(Path("examples").iterdir()):
        for record in sorted(folder.glob("*.yaml")):
            codes = (0,) if record.name.startswith("passing") else (1, 3)
            assert_well_formed(run("check", record, "--format", "json", codes=codes), "json")
        review = audit(folder / "passing.yaml")
        for format in FORMATS:
            assert_well_formed(render(review, format), format)
        run("convert", folder / "passing.yaml", folder / "converted.xlsx")
        assert json.loads(run("check", folder / "converted.xlsx", "--format", "json"))["verdict"] == review.verdict
        (folder / "converted.xlsx").unlink()
        print(folder.name, flush=True)


def read_other_workbooks():
    """As LibreOffice saves them. CI has it."""
    if not shutil.which("soffice"):
        print("LibreOffice is not installed, so .xls and .ods were not tried.")
        return
    run("convert", "examples/oregon-32/passing.yaml", "truck.xlsx")
    for ending in ("xls", "ods"):
        profile = f"-env:UserInstallation={Path('profile').absolute().as_uri()}"
        check_output(["soffice", profile, "--headless", "--convert-to", ending, "truck.xlsx"], timeout=300)
        assert json.loads(run("check", f"truck.{ending}", "--format", "json"))["verdict"] == "accepted"


def use_the_ledger():
    ledger = "--ledger", "ledger.sqlite"
    run("check", "examples/oregon-32", "--summary", "summary.xlsx", "--save", "--by", "Reviewer A", *ledger, codes=(1,))
    run("ledger", "sign", 1, "--by", "Reviewer A", *ledger)
    run("ledger", "cases", "--output", "cases.xlsx", *ledger)
    run("ledger", "verify", *ledger)
    run("ledger", "replay", 1, *ledger)
    for name in ("summary.xlsx", "cases.xlsx"):
        assert_well_formed(Path(name).read_bytes(), "xlsx")


def open_the_desk():
    command = [sys.executable, "-m", "vaporgate.app", "serve", "--port", "0", "--ledger", "ledger.sqlite"]
    with Popen(command, stdout=PIPE, stdin=DEVNULL, text=True) as desk:
        try:
            address = next(word for word in desk.stdout.readline().split() if word.startswith("http://")).rstrip("./")
            for page in ("/", "/entries", "/entries/1"):
                assert b"</html>" in build_opener(ProxyHandler({})).open(address + page, timeout=60).read()
        finally:
            desk.terminate()


def import_the_rest():
    import distributed  # noqa: F401
    import pdfplumber
    import psycopg  # noqa: F401
    import pypdfium2
    import vaporgate.app.steps  # noqa: F401

    memo = run("ledger", "show", 1, "--format", "pdf", "--ledger", "ledger.sqlite")
    with closing(pypdfium2.PdfDocument(memo)) as document:
        assert document[0].render().to_pil().width
    with pdfplumber.open(BytesIO(memo)) as pdf:
        assert pdf.pages[0].extract_words()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name, chdir(name):
        run("examples", "examples")
        review_the_examples()
        read_other_workbooks()
        use_the_ledger()
        open_the_desk()
        import_the_rest()
    print("Every example was reviewed, and every format drawn.")
