"""The physics of a Phase I delivery: a tank's pressure, second by second, and what leaves by each route. Invented."""

from dataclasses import dataclass
from itertools import pairwise
from math import exp, sqrt
from typing import NamedTuple

ATMOSPHERE = 406.9  # inH2O
LB_PER_SCF = 44 / 385  # Of propane.


class Moment(NamedTuple):
    """Totals are in ft3 and pressures in inH2O. Concentrations are fractions."""

    pressure: float
    vent_total: float
    vent_hc: float
    device_total: float
    device_hc: float
    burning: bool


@dataclass
class Site:
    device: str
    gallons: list  # Into each tank, through its own hose.
    transfer: int  # Seconds, as are `lead` and `tail`, which the logger runs before the transfer and after the hour.
    lead: int
    tail: int
    ullage: float
    excess: float  # The share of the displaced vapor that the truck does not take back.
    growth: float  # From evaporation, in cfm as the transfer ends.
    dispensing: float  # The cfm of liquid drawn out by customers.
    opens_at: float
    closes_at: float
    seepage: float  # Through the shut valve, in cfm at 2 inH2O.
    vapor: float
    device_flow: float
    unburned: float  # The share of its hydrocarbon that passes the device.
    temperature: float
    barometer: float


def random_site(rng, device=None, *, leaky=False):
    rate, opens_at = rng.uniform(280, 480), rng.uniform(2.5, 4.5)
    gallons = [rng.randrange(2500, 4800)] + ([rng.randrange(1000, 2400)] if rng.random() < 0.4 else [])
    return Site(
        device=device or rng.choice(["none", "none", "processor", "incinerator"]),
        gallons=gallons,
        transfer=round(gallons[0] / rate * 60),
        lead=rng.choice([0, 0, 120, 900, 3600]),
        tail=rng.choice([0, 0, 600]),
        ullage=rng.uniform(700, 2000),
        excess=rng.uniform(0.04, 0.16) if leaky else rng.choice([-0.01, 0.01, 0.03, 0.06, 0.1]) * rng.uniform(0.6, 1.4),
        growth=rng.uniform(0, 0.4),
        dispensing=rng.uniform(0, 0.15),
        opens_at=opens_at,
        closes_at=opens_at * rng.uniform(0.85, 1),
        seepage=rng.choice([0, 0, rng.uniform(0.002, 0.05)]),
        vapor=rng.uniform(0.25, 0.5),
        device_flow=rng.uniform(1.5, 4),
        unburned=rng.uniform(0.004, 0.06),
        temperature=rng.uniform(45, 100),
        barometer=rng.uniform(29.3, 30.3),
    )


def history(site, rng):
    """A `Moment` for each second, from the start of the log."""
    pressure, vent_hc = rng.uniform(-1, 0.4), site.vapor * rng.uniform(0.1, 1)
    vent_total = device_total = 0.0
    is_open = running = False
    displaced = sum(site.gallons) / 7.481 / site.transfer * 60
    moments = []
    for second in range(-site.lead, site.transfer + 3600 + site.tail + 400):
        source = 0.01 if second < 0 else site.growth * exp((site.transfer - second) / 900) - site.dispensing
        if 0 <= second < site.transfer:
            source = site.excess * displaced + site.growth * second / site.transfer
        is_open = pressure > (site.closes_at if is_open else site.opens_at)
        vent = 12 * (pressure - site.closes_at) if is_open else site.seepage * sqrt(max(pressure, 0) / 2)
        vent += 10 * min(pressure + 6, 0)
        running = site.device != "none" and pressure > (0.3 if running else 1.0)
        treated = site.device_flow * running
        rich = site.vapor * (1 - 0.1 * exp(-max(second, 0) / 600))
        moments.append(Moment(pressure, vent_total, vent_hc, device_total, rich, running))
        vent_hc += ((rich if vent > 0 else 0) - vent_hc) * min(abs(vent) / 60 / 0.3, 1)  # The riser holds 0.3 ft3.
        vent_total += vent / 60
        device_total += treated / 60
        pressure += (source - vent - treated) / 60 * ATMOSPHERE / site.ullage
    return moments


def true_factor(site, moments):
    """In lb/kgal, from the start of the transfer to an hour after its end."""
    test = moments[site.lead : site.lead + site.transfer + 3601]
    propane = 0.0
    for now, then in pairwise(test):
        vented = max(then.vent_total - now.vent_total, 0) * now.vent_hc
        passed = (then.device_total - now.device_total) * now.device_hc * site.unburned
        propane += (vented + passed) * (site.barometer + now.pressure / 13.6)
    return propane / 29.92 * 528 / (site.temperature + 460) * LB_PER_SCF * 1000 / sum(site.gallons)
