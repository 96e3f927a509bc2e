"""Spreads records over processes, and gives their outcomes back in order."""

import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from threading import Thread

from ...reports._legible import legible
from .._exits import FAULT
from .discovery import RecordPath
from .job import Job, RecordOutcome, review_in_worker

QUEUED_PER_WORKER = 8  # Only the queued records' outcomes are in memory, however many records there are.


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def usable_workers(workers: int) -> int:
    """Windows waits on no more than 61 processes at once."""
    return min(workers, 61) if sys.platform == "win32" else workers


def worker_died(record: RecordPath) -> RecordOutcome:
    cause = "The process that was reviewing this record died, as it may when memory runs out."
    error = f"{legible(record.path)}: {cause} No verdict was reached; review it by itself."
    return RecordOutcome(record, FAULT, error=error, error_kind="not reviewed")


def on_cores(job: Job, records: Sequence[RecordPath], workers: int) -> Generator[RecordOutcome, None, None]:
    """When a worker dies, the queued records are tried again one by one, so only one that kills again is lost."""
    waiting = deque(records)
    while waiting:
        queued: deque[tuple[RecordPath, Future[list[RecordOutcome]]]] = deque()
        try:
            with _worker_pool(min(usable_workers(workers), len(waiting))) as pool:
                while waiting or queued:
                    while waiting and len(queued) < QUEUED_PER_WORKER * workers:
                        queued.append((waiting[0], _submit(pool, job, waiting[0])))
                        waiting.popleft()
                    _, future = queued[0]
                    yield from future.result()
                    queued.popleft()  # Only now, so that it is tried again if its worker dies.
        except BrokenProcessPool:
            yield from _one_by_one(job, queued)


def _one_by_one(job: Job, queued: deque[tuple[RecordPath, Future[list[RecordOutcome]]]]) -> Iterator[RecordOutcome]:
    while queued:
        try:
            with _worker_pool(1) as pool:
                while queued:
                    record, future = queued.popleft()
                    if not future.done() or future.exception() is not None:
                        future = _submit(pool, job, record)
                    yield from future.result()
        except BrokenProcessPool:
            yield worker_died(record)


@contextmanager
def _worker_pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    """If the run stops, the workers end at once, however long their records would take."""
    context = multiprocessing.get_context("spawn")
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, context, initializer=_start_worker)
    try:
        yield pool
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        # A worker that died while sending would leave the pool reading half a result, as long as our end is open.
        pool._result_queue._writer.close()  # type: ignore[attr-defined]
        raise
    finally:
        pool.shutdown()


def _submit(pool: ProcessPoolExecutor, job: Job, record: RecordPath) -> Future[list[RecordOutcome]]:
    """This may start a worker. It inherits the blocking of Ctrl-C, which would else print a traceback as it loads."""
    if sys.platform == "win32":
        return pool.submit(review_in_worker, job, record)
    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        return pool.submit(review_in_worker, job, record)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)


def _start_worker() -> None:
    """The parent handles Ctrl-C, and a worker does not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()

    def exit_with_parent() -> None:
        if parent:
            parent.join()
            os._exit(FAULT)

    Thread(target=exit_with_parent, daemon=True).start()
