"""Pressure-related fugitive emissions: TP-201.2F section 9."""

from decimal import Decimal

from .equation import equation, positive

GALLONS_PER_CUBIC_FOOT = Decimal("7.481")
ATMOSPHERE = Decimal("406.9")  # inH2O


@equation(
    "fugitive flow rate",
    "TP-201.2F Equation 9.1, as worked in section 12",
    "Q = 60 * V * (2.00 - Pf) * sqrt(Pact) / (20 * 7.481 * 406.9 * sqrt(2.00 * sqrt(Pf / 2.00)))",
    "cfh",
    V="gal",
    Pf="inH2O",
    Pact="inH2O",
)
def fugitive_flow(V: Decimal, Pf: Decimal, Pact: Decimal) -> Decimal:
    mean_pressure = 2 * (positive(Pf, "the final pressure") / 2).sqrt()
    driving = positive(Pact, "the tank pressure").sqrt()
    return 60 * V * (2 - Pf) * driving / (20 * GALLONS_PER_CUBIC_FOOT * ATMOSPHERE * mean_pressure.sqrt())


@equation(
    "fugitive flow rate",
    "TP-201.2F Equation 9.1, with the recorded starting pressure and duration",
    "Q = 60 * V * (Pi - Pf) * sqrt(Pact) / (t * 7.481 * 406.9 * sqrt(Pi * sqrt(Pf / Pi)))",
    "cfh",
    V="gal",
    Pi="inH2O",
    Pf="inH2O",
    t="min",
    Pact="inH2O",
)
def fugitive_flow_from_decay(V: Decimal, Pi: Decimal, Pf: Decimal, t: Decimal, Pact: Decimal) -> Decimal:
    """The printed equation has 2.00 for `Pi` and 20 for `t`."""
    mean_pressure = positive(Pi, "the initial pressure") * (positive(Pf, "the final pressure") / Pi).sqrt()
    lost = 60 * positive(V, "the ullage") * (Pi - Pf) * positive(Pact, "the tank pressure").sqrt()
    return lost / (positive(t, "the duration") * GALLONS_PER_CUBIC_FOOT * ATMOSPHERE * mean_pressure.sqrt())


@equation(
    "fugitive mass rate",
    "TP-201.2F Equation 9.2",
    "M = Q * C * MW / (386.9 * 100)",
    "lb/h",
    Q="cfh",
    C="% by volume",
    MW="number",
)
def fugitive_mass_rate(Q: Decimal, C: Decimal, MW: Decimal) -> Decimal:
    return Q * C * MW / (Decimal("386.9") * 100)


@equation(
    "fugitive emission factor",
    "TP-201.2F Equation 9.3",
    "E = M * t * 1000 / G",
    "lb/kgal",
    M="lb/h",
    t="h",
    G="gal",
)
def fugitive_emission_factor(M: Decimal, t: Decimal, G: Decimal) -> Decimal:
    return M * t * 1000 / positive(G, "the throughput")


@equation(
    "least time to pressurize",
    "TP-201.2F Equation 9.4",
    "t = V * ((406.9 + 2.00) / 406.9 - 1) / (7.481 * QN)",
    "min",
    V="gal",
    QN="cfm",
)
def pressurizing_time(V: Decimal, QN: Decimal) -> Decimal:
    return V * ((ATMOSPHERE + 2) / ATMOSPHERE - 1) / (GALLONS_PER_CUBIC_FOOT * positive(QN, "the nitrogen flow"))
