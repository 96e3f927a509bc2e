"""The federal performance test of a loading rack."""

from decimal import Decimal

from .equation import equation, positive


@equation(
    "exhaust volume at 20 °C and 760 mmHg",
    "The gas law, in place of the equations of 40 CFR 60 Method 2A",
    "Ves = Y * Vm * (293.15 / (T + 273.15)) * (Pbar + P) / 760",
    "sm3",
    Y="number",
    Vm="m3",
    T="degC",
    P="mmHg",
    Pbar="mmHg",
)
def rack_exhaust_volume(Y: Decimal, Vm: Decimal, T: Decimal, P: Decimal, Pbar: Decimal) -> Decimal:
    kelvin = positive(T + Decimal("273.15"), "the absolute temperature")
    return Y * Vm * (Decimal("293.15") / kelvin) * positive(Pbar + P, "the absolute pressure") / 760


@equation(
    "mass of organic compounds",
    "Derived from the terms of 40 CFR 60.503(c)(3)",
    "m = K * Ves * Ce / 1000000",
    "mg",
    K="number",
    Ves="sm3",
    Ce="ppm",
)
def rack_organic_mass(K: Decimal, Ves: Decimal, Ce: Decimal) -> Decimal:
    """`K` is the density of the calibration gas, in mg/scm."""
    return K * Ves * Ce / 1000000
