"""Other programs that some tests need."""

import os
import shutil
import subprocess

import pytest


def do_without(reason):
    """Skips the test; but fails it in CI, where every program must be there."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def save_in_libreoffice(workbooks, folder, kind="xlsx"):
    """Opens each workbook, and saves it into the folder under its own name."""
    if not shutil.which("soffice"):
        do_without("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder, *workbooks]
    subprocess.run(command, check=True, capture_output=True, timeout=900)
