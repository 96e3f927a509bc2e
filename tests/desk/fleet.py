"""An invented tank shop's sheet of Method 27 tests, with two runs side by side, and the ways to drive its pages."""

from html.parser import HTMLParser

from desk.papers import parts

HEADERS = (
    "Truck No.,Test date,Compartments,Capacity (gal),"
    "Run 1 press start (in. WC),Run 1 press end (in. WC),Run 2 press start (in. WC),Run 2 press end (in. WC),"
    "Run 1 vac start (in. WC),Run 1 vac end (in. WC),Run 2 vac start (in. WC),Run 2 vac end (in. WC),"
    "Time (min),Valve rise (in. WC),Result"
)
# Subpart R allows a tank of 2,500 gal or more to lose 1.0 in. of water. T-07 loses 1.6 and T-19 lacks a reading.
ENDS = {7: ("16.3", "16.5"), 19: ("17.4", "")}
TYPED = {
    "tester": "Example Tank Shop",
    "delivery_tank.owner": "Example Hauling",
    "terminal_commenced": "2001-03-01",
    "apparatus.pressure_source": "40",
    "apparatus.vacuum_source": "20",
    "apparatus.pressure_relief": "26.6",
    "apparatus.vacuum_relief": "10",
    "manometer.serial": "M-2701",
    "manometer.full_scale": "30",
    "manometer.precision": "0.1",
}


def sheet(count, ends=ENDS, headers=HEADERS):
    rows = []
    for number in range(1, count + 1):
        first, second = ends.get(number, ("17.4", "17.5"))
        day = f"5/{13 + number // 3}/2026"
        rows.append(f"T-{number:02},{day},1,9000,18.0,{first},18.0,{second},6.0,5.6,6.0,5.7,5,0.8,Pass")
    return "\n".join([headers, *rows, ""])


class HtmlForm(HTMLParser):
    """What a browser would send of the form whose action ends so. `names` has every control, filled or not."""

    def __init__(self, response, ending):
        super().__init__()
        self.ending = ending
        self.action = None
        self.inside = False
        self.values = {}
        self.names = []
        self.attested = []
        self.feed(response.text)
        assert self.action, response.text

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.inside = self.action is None and given.get("action", "").endswith(self.ending)
            self.action = given["action"] if self.inside else self.action
        elif self.inside and tag in ("input", "select"):
            self.names.append(given["name"])
            if "data-attested" in given:
                self.attested.append(given["name"])
            if given.get("type") != "checkbox" or "checked" in given:
                self.values[given["name"]] = given.get("value", "")
        elif self.inside and tag == "option" and "selected" in given:
            self.values[self.names[-1]] = given["value"]

    def send(self, client, changes=None):
        return client.post(self.action, data=self.values | (changes or {}))


def drop(client, text, name="trucks.csv"):
    return client.post("/drafts", files=parts({name: text}))


def to_columns(client, text, procedure="epa-27", name="trucks.csv"):
    return HtmlForm(drop(client, text, name), "/procedure").send(client, {"procedure": procedure})


def give_facts(client, page, more=None):
    form = HtmlForm(page, "/facts")
    return form.send(client, TYPED | dict.fromkeys(form.attested, "yes") | {"standards": "subpart-r"} | (more or {}))


def to_table(client, text):
    return give_facts(client, HtmlForm(to_columns(client, text), "/columns").send(client))
