"""`vaporgate serve`."""

import errno
import socket
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from ...engine._model import Place, refusal
from ...engine._packs import Catalog
from .._options import add_agency_option, add_ledger_option, add_rules_option, ledger_named

_LOOPBACK = "127.0.0.1"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8201, help="8201 by default; 0 takes any free one")
    add_ledger_option(parser)
    parser.add_argument(
        "--drafts", type=Path, metavar="DIR", help="where drafts are kept; by default beside the ledger"
    )
    add_rules_option(parser)
    add_agency_option(parser)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError("give a whole number from 0 to 65535")
    return int(text)


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, port))
    except OSError as error:
        busy = error.errno == errno.EADDRINUSE
        why = "is in use, perhaps by another desk" if busy else f"cannot be opened: {error.strerror}"
        raise refusal(Place("--port"), f"Port {port} {why}.", "Give another, or --port 0 for any free one.") from None


def run(arguments: Namespace) -> int:
    import uvicorn

    from ...engine._ledger import Ledger
    from .._desk.desk import Desk
    from .._desk.site import create_site

    Catalog(arguments.rules, arguments.agency)  # A wrong folder is refused now, not on each page.
    with _listen(arguments.port) as listener, Ledger(ledger_named(arguments), create=True) as ledger:
        site = create_site(Desk(ledger, arguments.rules, agency=arguments.agency, drafts=arguments.drafts))
        config = uvicorn.Config(site, log_level="warning", proxy_headers=False, server_header=False, ws="none")
        print(f"The review desk is at http://{_LOOPBACK}:{listener.getsockname()[1]}/")
        print(f"It saves reviews in {ledger.name}. Press Ctrl+C to stop.", flush=True)
        uvicorn.Server(config).run([listener])
    return 0
