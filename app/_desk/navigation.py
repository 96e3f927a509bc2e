"""The desk's links. A page marks its own by setting `area`, or by naming it to `history_tabs`."""

AREAS = {
    "/": "Review",
    "/cases": "Cases",
    "/entries": "History",
    "/rules": "Rules and forms",
    "/examples": "Examples",
    "/api": "API",
}
HISTORY_TABS = {"/entries": "Entries", "/cylinders": "Cylinder log", "/instruments": "Instrument log"}
