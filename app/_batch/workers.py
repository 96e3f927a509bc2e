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

from .._exits import FAULT
from .discovery import Found
from .job import Job, Outcome, failure, review_one

AHEAD = 8  # Records in hand for each worker. Only these are in memory, however many there are.


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def allowed(workers: int) -> int:
    """Windows waits on no more than 61 processes at once."""
    return min(workers, 61) if sys.platform == "win32" else workers


def worker_died(found: Found) -> Outcome:
    cause = "The process that was reviewing this record died, as it may when memory runs out."
    return failure(found, FAULT, f"{found.path}: {cause} No verdict was reached; review it by itself.")


def on_cores(job: Job, records: Sequence[Found], workers: int) -> Generator[Outcome, None, None]:
    """When a worker dies, the records in hand are tried again one by one, so only one that kills again is lost."""
    waiting = deque(records)
    while waiting:
        in_hand: deque[tuple[Found, Future[list[Outcome]]]] = deque()
        try:
            with _pool(min(allowed(workers), len(waiting))) as pool:
                while waiting or in_hand:
                    while waiting and len(in_hand) < AHEAD * workers:
                        in_hand.append((waiting[0], _submit(pool, job, waiting[0])))
                        waiting.popleft()
                    yield from in_hand[0][1].result()
                    in_hand.popleft()
        except BrokenProcessPool:
            yield from _one_by_one(job, in_hand)


def _one_by_one(job: Job, in_hand: deque[tuple[Found, Future[list[Outcome]]]]) -> Iterator[Outcome]:
    while in_hand:
        try:
            with _pool(1) as pool:
                while in_hand:
                    found, earlier = in_hand.popleft()
                    finished = earlier.done() and earlier.exception() is None
                    yield from (earlier if finished else _submit(pool, job, found)).result()
        except BrokenProcessPool:
            yield worker_died(found)


@contextmanager
def _pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    """If the run stops, the workers end at once, however long their records would take."""
    context = multiprocessing.get_context("spawn")
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, context, initializer=_follow_parent)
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


def _submit(pool: ProcessPoolExecutor, job: Job, found: Found) -> Future[list[Outcome]]:
    """This may start a worker. It inherits the blocking of Ctrl-C, which would else print a traceback as it loads."""
    if sys.platform == "win32":
        return pool.submit(review_one, job, found)
    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        return pool.submit(review_one, job, found)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)


def _follow_parent() -> None:
    """The parent handles Ctrl-C, and a worker does not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()

    def watch() -> None:
        if parent:
            parent.join()
            os._exit(FAULT)

    Thread(target=watch, daemon=True).start()
