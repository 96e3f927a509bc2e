"""What a reviewer brings to the desk, and how a page reads."""

import html
import io
import json
import re
import zipfile
from pathlib import Path

from vaporgate.app._examples import EXAMPLES

RULES = Path(__file__).with_name("rules")
FUGITIVES = EXAMPLES / "carb-tp-201.2f"
WITH_A_GAP = [FUGITIVES / name for name in ("log-gap.yaml", "decay-readings.csv", "tank-pressure-with-gap.csv")]
MARKUP = "<img src=x onerror=alert(1)>\"'&"


def hoses(*doubtful, id="H-1", **fields):
    """A record with one sound hose of 10 ft, and one of 5 ft for each name, which is left to a reviewer."""
    rows = [{"name": "good", "length": "10 ft", "sound": "yes"}]
    rows += [{"name": name, "length": "5 ft", "sound": "no"} for name in doubtful]
    return json.dumps({"procedure": "hose", "id": id, "inspected": "2026-03-10", "hoses": rows, **fields}, indent=1)


def parts(files):
    """From contents by name, or from paths."""
    named = files if isinstance(files, dict) else {path.name: path.read_bytes() for path in files}
    return [("files", each) for each in named.items()]


def upload(client, files):
    return client.post("/", files=parts(files), data={"by": "Reviewer A"})


def decide(client, number, subject, decision="accept", **more):
    answer = {"decision": decision, "reviewer": "Reviewer B", "reason": "Seen on site.", **more}
    return client.post(f"/api/entries/{number}/decisions", json={"rule": "sound", "subject": subject, **answer})


def verdicts(client):
    return [each["verdict"] for each in client.get("/api/entries").json()]


def plainly(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


def words(response):
    return plainly(response.text)


def word_text(content):
    return plainly(zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").decode())


class DraftDriver:
    """A draft, driven as its page drives it. `state` is the last answer that held one."""

    def __init__(self, client, opened):
        self.client, self.address = client, opened.url.path
        assert re.fullmatch("/drafts/[0-9a-f]+", self.address), words(opened)
        self.act("state")

    @classmethod
    def of(cls, client, files):
        return cls(client, client.post("/drafts", files=parts(files)))

    @classmethod
    def blank(cls, client, procedure):
        return cls(client, client.post("/drafts/new", data={"procedure": procedure}))

    def send(self, action, **body):
        return self.client.post(f"{self.address}/{action}", json=body, headers={"Accept": "application/json"})

    def act(self, action, **body):
        answer = self.send(action, **body)
        assert answer.status_code == 200, answer.text
        if "revision" in answer.json():
            self.state = answer.json()
        return answer.json()

    def refusal(self, action, **body):
        return self.send(action, **body).json()["problems"][0]["cause"]

    def type(self, values):
        return self.act("values", values=values)

    @property
    def stored(self):
        return self.client.app.state.desk.drafts.read(self.address.rpartition("/")[2])

    @property
    def panel(self):
        return plainly(self.state["panel"])

    def review(self):
        return self.client.get(f"{self.address}/report?format=json").json()

    def save(self, comments=""):
        """The review that its entry holds."""
        self.act("values", about={"reviewer": "Reviewer A", "comments": comments})
        address = self.act("save", revision=self.state["revision"])["go"]
        return self.client.get(f"/api{address}").json()["review"]
