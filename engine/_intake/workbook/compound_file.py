"""Checks the container of an .xls workbook, since the libraries follow a damaged chain of sectors without end."""

from collections.abc import Iterator
from struct import unpack_from

_HEADER = 512
# Offsets within the header.
_SECTOR_SIZES_AT = 30
_SMALL_CHAINS_AT = 60
_MORE_LISTED_AT = 68
_LISTED_IN_HEADER = 109  # Sectors of the table of chains. More are listed in sectors of their own.


def check_chains(data: bytes) -> None:
    """Raises `ValueError` if a chain is circular or leads out of the file."""
    shift, small_shift = unpack_from("<HH", data, _SECTOR_SIZES_AT)
    if (shift, small_shift) not in ((9, 6), (12, 6)):
        raise ValueError("its sectors have no valid size")
    size = 1 << shift
    count = len(data) // size

    def numbers(sector: int) -> tuple[int, ...]:
        return unpack_from(f"<{size // 4}i", data, (sector + 1) * size)

    listed = list(unpack_from(f"<{_LISTED_IN_HEADER}i", data, _HEADER - 4 * _LISTED_IN_HEADER))
    (following,) = unpack_from("<i", data, _MORE_LISTED_AT)
    while following >= 0 and len(listed) <= count + size:
        *more, following = numbers(following)
        listed += more
    sectors = [sector for sector in listed if sector >= 0]
    if following >= 0 or len(sectors) * size > 4 * (count + size):
        raise ValueError("its table of sectors is damaged")
    chains = [number for sector in sectors for number in numbers(sector)]
    _check_ends(chains, count)
    (first_small,) = unpack_from("<i", data, _SMALL_CHAINS_AT)
    small_chains = [number for sector in _chain(chains, first_small) for number in numbers(sector)]
    _check_ends(small_chains, len(small_chains))


def _chain(chains: list[int], sector: int) -> Iterator[int]:
    while sector >= 0:
        yield sector
        sector = chains[sector]


def _check_ends(chains: list[int], count: int) -> None:
    """`chains` has the sector that follows each, or a small negative number."""
    if not all(-5 <= number < min(count, len(chains)) for number in chains):
        raise ValueError("a chain of its sectors leads out of the file")
    reached_from: dict[int, int] = {}
    for first in range(len(chains)):
        for sector in _chain(chains, first):
            if sector in reached_from:
                if reached_from[sector] == first:
                    raise ValueError("a chain of its sectors is circular")
                break
            reached_from[sector] = first
