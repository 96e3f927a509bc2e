"""Writers that are killed, and writers that race."""

import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from itertools import count
from random import Random

import pytest
from sqlalchemy import Engine, event
from vaporgate.app._saving import bundle
from vaporgate.engine._bundle.model import Bundle
from vaporgate.engine._bundle.parts import split
from vaporgate.engine._ledger import actions
from vaporgate.engine._ledger.store import Ledger
from vaporgate.engine._ledger.verifying import verify

pytestmark = [
    pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork"),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]


@pytest.fixture
def made(office, tmp_path):
    """A real bundle. Starting a ledger here also imports all that a forked writer needs."""
    Ledger(str(tmp_path / "warm.sqlite"), create=True).close()
    return bundle(office.review(office.write(meter={"serial": "M-1"})))


def variant(made, name, size=20_000):
    file_hash, parts = split(BytesIO(Random(name).randbytes(size)))
    content = {**made.content, "files": {**made.content["files"], f"inputs/{name}": file_hash}}
    return Bundle(content, {**made.parts, file_hash: parts})


def fork(work):
    """The child's id, and the lines that `work` sends through the function that it is given."""
    reader, writer = os.pipe()
    if child := os.fork():
        os.close(writer)
        return child, os.fdopen(reader)
    try:
        work(lambda line: os.write(writer, f"{line}\n".encode()))
    except BaseException as fault:
        os.write(writer, f"FAULT {fault!r}\n".encode())
    finally:
        os._exit(0)


def finish(child, lines):
    with lines:
        sent = lines.read().splitlines()
    assert not [line for line in sent if line.startswith("FAULT")]
    return sent, os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def save(ledger, made, name, send, size=20_000):
    entry, added = actions.save(ledger, variant(made, name, size), "Writer")
    send(f"{name} {entry.number} {entry.hash} {added}")


def assert_kept(where, acknowledged):
    found = verify(where)
    assert found.faults == []
    with Ledger(where) as ledger:
        entries = list(ledger.entries())
    for name, number, entry_hash, _ in map(str.split, acknowledged):
        entry = entries[int(number) - 1]
        assert entry.hash == entry_hash and f"inputs/{name}" in entry.content["files"]
    return len(entries)


def die_at_statement(number):
    statements = count(1)
    event.listen(
        Engine, "after_cursor_execute", lambda *_: next(statements) == number and os.kill(os.getpid(), signal.SIGKILL)
    )


def test_100_kills_in_the_middle_of_saving(where, made):
    """Half fall after each statement of a save in turn, and half at random moments from the start of a commit."""
    random, acknowledged = Random(6), []
    for turn in range(100):

        def work(send, turn=turn):
            ledger = Ledger(where, create=True)
            save(ledger, made, f"{turn}-first", send)
            if turn % 2:
                event.listen(Engine, "commit", lambda _: send("committing"), once=True)
            else:
                die_at_statement(turn // 2 % 25 + 1)
            for more in count():  # The large file overflows SQLite's cache, so it is written before the commit.
                save(ledger, made, f"{turn}-{more}", send, 2_500_000 if turn % 16 == 0 else 20_000)

        child, lines = fork(work)
        if turn % 2:
            acknowledged.append(lines.readline().strip())
            assert lines.readline() == "committing\n"
            time.sleep(random.uniform(0, 0.003))
            os.kill(child, signal.SIGKILL)
        sent, code = finish(child, lines)
        assert code == -signal.SIGKILL
        acknowledged += sent
    assert 100 <= len(acknowledged) <= assert_kept(where, acknowledged) <= len(acknowledged) + 50


def test_kills_while_a_ledger_is_being_started(where, made):
    for number in count(1):

        def work(_, number=number):
            die_at_statement(number)
            Ledger(where, create=True)

        if finish(*fork(work))[1] == 0:
            break
    assert number > 8  # Past the statements that create the tables.
    sent, _ = finish(*fork(lambda send: save(Ledger(where), made, "first", send)))
    assert assert_kept(where, sent) == 1


def test_8_writers_race_to_start_a_ledger_and_to_fill_it(where, made):
    gate, opener = os.pipe()

    def writer(name):
        def work(send):
            os.read(gate, 1)
            ledger = Ledger(where, create=True)
            for turn in range(5):
                save(ledger, made, f"{name}-{turn}", send)
                save(ledger, made, f"common-{turn}", send)
            assert verify(where).faults == []  # While others still write.

        return fork(work)

    writers = [writer(name) for name in range(8)]
    os.write(opener, bytes(8))
    acknowledged = [line for each in writers for line in finish(*each)[0]]
    os.close(gate)
    os.close(opener)
    assert len(acknowledged) == 80
    assert assert_kept(where, acknowledged) == sum(line.endswith("True") for line in acknowledged) == 8 * 5 + 5


def test_threads_share_one_ledger(where, made):
    acknowledged = []
    with Ledger(where, create=True) as ledger, ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda name: save(ledger, made, f"thread-{name}", acknowledged.append), range(16)))
    assert assert_kept(where, acknowledged) == len(acknowledged) == 16
