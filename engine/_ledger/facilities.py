"""Gathers cases by facility, however fully each record describes its site."""

from collections.abc import Iterable

from .._bundle import SITE
from .case import Case, Facility
from .names import folded, plain_name

_PlainSite = tuple[str, ...]  # The name, the address and the city. A part that is not given is empty.


def facility_keys(sites: list[dict[str, str]]) -> list[str]:
    """A site that leaves out its address or city is the one fuller site that it fits, if there is just one."""
    plain = [tuple(plain_name(site.get(part, "")) for part in SITE) for site in sites]
    by_name: dict[str, set[_PlainSite]] = {}
    for site in plain:
        name, _, _ = site
        by_name.setdefault(name, set()).add(site)
    keys = {site: _key(site, namesakes) for namesakes in by_name.values() for site in namesakes}
    return [keys[site] for site in plain]


def _key(site: _PlainSite, namesakes: set[_PlainSite]) -> str:
    name, address, _ = site
    if not name and not address:
        return ""
    if name and not all(site):
        fitting = [each for each in namesakes if _fits(site, each)]
        fullest = max(fitting, key=lambda each: len(each) - each.count(""))
        if all(_fits(each, fullest) for each in fitting):
            site = fullest
    return "-".join(site)


def _fits(site: _PlainSite, fuller: _PlainSite) -> bool:
    return all(part in ("", other) for part, other in zip(site, fuller, strict=True))


def facilities_of(cases: Iterable[Case]) -> list[Facility]:
    """By name. The cases come newest first, and each facility is described as its latest cases describe it."""
    gathered: dict[str, list[Case]] = {}
    for case in cases:
        if case.facility:
            gathered.setdefault(case.facility, []).append(case)
    found = []
    for key, its_cases in gathered.items():
        site = {part: text for each in reversed(its_cases) for part, text in each.current.site.items()}
        name, address, city = (site.get(part, "") for part in SITE)
        found.append(Facility(key, name=name, address=address, city=city, cases=tuple(its_cases)))
    return sorted(found, key=lambda each: (folded(each.name), each.key))
