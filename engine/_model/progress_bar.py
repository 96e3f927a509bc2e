"""A progress bar on standard error, shown only on a terminal and only once the work has taken a while."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

PATIENCE = 1.0  # Seconds.


@contextmanager
def progress(label: str, total: int, unit: str) -> Iterator[Callable[[int], None]]:
    """Yields a function to call with how much is done so far. The unit `B` is shown as kB, MB and so on."""
    began = monotonic()
    on_terminal = sys.stderr is not None and sys.stderr.isatty()
    bar = None

    def reached(done: int) -> None:
        nonlocal bar
        if bar is not None:
            bar.update(done - bar.n)
        elif on_terminal and done < total and monotonic() - began >= PATIENCE:
            from tqdm import tqdm

            file = getattr(sys.stderr, "unfiltered", sys.stderr)  # A bar moves the cursor, which messages may not.
            name = "".join(each if each.isprintable() else " " for each in label)
            bar = tqdm(desc=name, total=total, initial=done, unit=unit, unit_scale=unit == "B", leave=False, file=file)

    try:
        yield reached
    finally:
        if bar is not None:
            bar.close()
