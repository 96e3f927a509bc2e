"""The same batch on a Dask cluster, whose workers have vaporgate and see the files at the same paths."""

import logging
from collections import deque
from collections.abc import Generator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from time import monotonic
from typing import Any

from ...engine._model import InputError, Place, refusal
from .discovery import Found
from .job import Job, Outcome, review_one
from .workers import AHEAD, worker_died

PATIENCE = 15.0  # Seconds to wait for the scheduler's answer, and for a worker while there is none.
_PLACE = Place("--scheduler")


def on_cluster(job: Job, records: Sequence[Found], address: str) -> Generator[Outcome, None, None]:
    try:
        from distributed import Client
    except ImportError:
        raise refusal(_PLACE, "Dask is not installed.", "Install vaporgate with its `dask` extra.") from None
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)  # It logs a traceback for a lost scheduler.
    try:
        client: Any = Client(address, timeout=PATIENCE, set_as_default=False)  # type: ignore[no-untyped-call]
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


def _outcomes(client: Any, job: Job, records: Sequence[Found]) -> Generator[Outcome, None, None]:
    """Dask reruns a dead worker's records elsewhere, and gives up on one that keeps killing workers."""
    from distributed import KilledWorker

    waiting = deque(records)
    in_hand: deque[tuple[Found, Any]] = deque()
    while waiting or in_hand:
        ahead = AHEAD * max(_threads(client), 1)
        while waiting and len(in_hand) < ahead:
            found = waiting.popleft()
            in_hand.append((found, client.submit(review_one, job, found, pure=False)))
        found, future = in_hand.popleft()
        try:
            outcomes = _result(client, future)
        except KilledWorker:
            outcomes = [worker_died(found)]
        yield from outcomes


def _threads(client: Any) -> int:
    """Raises `TimeoutError`, an `OSError`, if the scheduler is silent."""
    if client.status != "running":
        raise ConnectionError
    return sum(client.sync(client.scheduler.ncores, callback_timeout=PATIENCE).values())


def _result(client: Any, future: Any) -> list[Outcome]:
    """A record may take as long as it needs, so long as the cluster has a worker."""
    last_worker = monotonic()
    while True:
        with suppress(TimeoutError):
            outcomes: list[Outcome] = future.result(timeout=1)
            return outcomes
        if _threads(client):
            last_worker = monotonic()
        elif monotonic() - last_worker > PATIENCE:
            raise refusal(_PLACE, "The cluster has no worker.", "Start one with `dask worker`.")
