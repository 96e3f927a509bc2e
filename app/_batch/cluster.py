"""The same batch on a Dask cluster, whose workers have vaporgate and see the files at the same paths."""

import logging
from collections import deque
from collections.abc import Generator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from time import monotonic
from typing import Any

from ...engine._model import InputError, Place, refusal
from .discovery import RecordPath
from .job import Job, RecordOutcome, review_in_worker
from .workers import QUEUED_PER_WORKER, worker_died

WAIT_SECONDS = 15.0  # Seconds to wait for the scheduler's answer, and for a worker while there is none.
_PLACE = Place("--scheduler")


def on_cluster(job: Job, records: Sequence[RecordPath], address: str) -> Generator[RecordOutcome, None, None]:
    try:
        from distributed import Client
    except ImportError:
        raise refusal(_PLACE, "Dask is not installed.", "Install vaporgate with its `dask` extra.") from None
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)  # It logs a traceback for a lost scheduler.
    try:
        client: Any = Client(address, timeout=WAIT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise refusal(_PLACE, f"No scheduler answers: {error}.", "Check the address.") from None
    try:
        yield from _outcomes(client, job, records)
    except (CancelledError, OSError):
        raise _scheduler_lost() from None
    except Exception:
        if client.status == "running":
            raise
        raise _scheduler_lost() from None
    finally:
        with suppress(Exception):
            client.close(timeout=2)


def _scheduler_lost() -> InputError:
    return refusal(_PLACE, "The scheduler no longer answers.", "Start the cluster again, and then the batch.")


def _outcomes(client: Any, job: Job, records: Sequence[RecordPath]) -> Generator[RecordOutcome, None, None]:
    """Dask reruns a dead worker's records elsewhere, and gives up on one that keeps killing workers."""
    from distributed import KilledWorker

    waiting = deque(records)
    queued: deque[tuple[RecordPath, Any]] = deque()
    while waiting or queued:
        most_queued = QUEUED_PER_WORKER * max(_threads(client), 1)
        while waiting and len(queued) < most_queued:
            record = waiting.popleft()
            queued.append((record, client.submit(review_in_worker, job, record, pure=False)))
        record, future = queued.popleft()
        try:
            outcomes = _result(client, future)
        except KilledWorker:
            outcomes = [worker_died(record)]
        yield from outcomes


def _threads(client: Any) -> int:
    """Raises `TimeoutError`, an `OSError`, if the scheduler is silent."""
    if client.status != "running":
        raise ConnectionError
    return sum(client.sync(client.scheduler.ncores, callback_timeout=WAIT_SECONDS).values())


def _result(client: Any, future: Any) -> list[RecordOutcome]:
    """A record may take as long as it needs, so long as the cluster has a worker."""
    last_worker = monotonic()
    while True:
        with suppress(TimeoutError):
            outcomes: list[RecordOutcome] = future.result(timeout=1)
            return outcomes
        if _threads(client):
            last_worker = monotonic()
        elif monotonic() - last_worker > WAIT_SECONDS:
            raise refusal(_PLACE, "The cluster has no worker.", "Start one with `dask worker`.")
