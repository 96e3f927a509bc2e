"""The same batch on a Dask cluster, whose workers have vaporgate and see the files at the same paths."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any

from ...engine._model import Place, refusal
from .discovery import Found
from .job import Job, Outcome, review_one
from .workers import AHEAD, worker_died

_PATIENCE = 15  # Seconds to wait for the scheduler, and then for a first worker.


def on_cluster(job: Job, records: Sequence[Found], address: str) -> Iterator[Outcome]:
    """Dask reruns a dead worker's records elsewhere, and gives up on one that keeps killing workers."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise refusal(
            Place("--scheduler"), "Dask is not installed.", "Install vaporgate with its `dask` extra."
        ) from None
    try:
        client: Any = Client(address, timeout=_PATIENCE, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise refusal(Place("--scheduler"), f"No scheduler answers: {error}.", "Check the address.") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise refusal(Place("--scheduler"), "The cluster has no worker.", "Start one with `dask worker`.") from None
        ahead = AHEAD * max(sum(client.nthreads().values()), 1)
        waiting = deque(records)
        in_hand: deque[tuple[Found, Any]] = deque()
        while waiting or in_hand:
            while waiting and len(in_hand) < ahead:
                found = waiting.popleft()
                in_hand.append((found, client.submit(review_one, job, found, pure=False)))
            found, future = in_hand.popleft()
            try:
                yield future.result()
            except KilledWorker:
                yield worker_died(found)
