"""The unit table.

Each kind has a base unit chosen so that every factor is a terminating decimal. Converting is then one exact
multiplication, and a reading on a limit stays on it in any unit.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import Any, NamedTuple, SupportsIndex

# All arithmetic on facts runs in this context: wide enough that products of readings and factors are exact.
EXACT = Context(prec=50, rounding=ROUND_HALF_UP)

_ONE = Decimal(1)
_PLACES = Decimal("1e-25")
_RESIDUE = Decimal("1e-38")


def without_residue(value: Decimal) -> Decimal:
    """Division leaves an error at the fiftieth digit, so that 0 may come out as 3e-50, and 1 as 0.999...

    A value that is so near to a shorter one is that shorter one. Any other keeps all its digits.
    """
    if value.adjusted() >= EXACT.prec + _PLACES.adjusted() - 1:  # It has no digits that far down.
        return value
    shorter = EXACT.quantize(value, _PLACES)
    if shorter == value or abs(shorter - value) > max(_RESIDUE, abs(value).scaleb(-45)):
        return value
    return EXACT.add(shorter.normalize(EXACT), 0)  # Adding zero writes 1E+2 as 100, and -0 as 0.


Dimensions = tuple[int, int, int, int]  # Powers of mass, length, time and temperature.


class Kind(NamedTuple):
    """What a quantity measures. `si` is the size of its base unit; `least` and `most` bound what is possible."""

    name: str
    dimensions: Dimensions
    si: Fraction = Fraction(1)
    least: Decimal | None = Decimal(0)
    most: Decimal | None = None
    unrelated_unit: str = ""  # The base unit of a pack's own kind that is not made of others.

    def __hash__(self) -> int:
        return hash(self.name)

    @property
    def words(self) -> str:
        return self.name.replace("_", " ")


class Unit(NamedTuple):
    """`symbol` is how packs and JSON write the unit, `shown` how prose does."""

    kind: Kind
    symbol: str
    shown: str
    factor: Decimal
    offset: Decimal = Decimal(0)
    metric: bool = False

    def __reduce__(self) -> tuple[Any, ...]:
        """Units are compared by identity, so a built-in one is still itself after pickling."""
        if BUILT_IN_UNITS.find(self.symbol, self.kind) is self:
            return _built_in_unit, (self.symbol, self.kind)
        return Unit, tuple(self)

    def to_base(self, number: Decimal) -> Decimal:
        scaled = EXACT.multiply(number, self.factor)
        return EXACT.add(scaled, self.offset) if self.offset else scaled

    def from_base(self, value: Decimal) -> Decimal:
        if self.factor is _ONE and not self.offset:
            return value
        return EXACT.divide(EXACT.subtract(value, self.offset) if self.offset else value, self.factor)


_NONE: Dimensions = (0, 0, 0, 0)
_LITRE = Fraction(1, 1000)
_GAL = Decimal("3.785411784")
_FT3 = Decimal("28.316846592")
_LB = Decimal("453.59237")
_INH2O = Decimal("249.08891")

NUMBER = Kind("number", _NONE, least=None)
PERCENT = Kind("percent", _NONE)
CONCENTRATION = Kind("concentration", _NONE, most=Decimal(1))
DURATION = Kind("duration", (0, 0, 1, 0), most=Decimal(100 * 365 * 86400))
TEMPERATURE = Kind("temperature", (0, 0, 0, 1), least=Decimal("-459.67"))
TEMPERATURE_DIFFERENCE = Kind("temperature_difference", (0, 0, 0, 1))

# Each row: the spellings (the first is the symbol), how it is shown, the factor, and whether it is metric.
_Row = tuple[str, str, Decimal | int | str, bool]
_PERCENT = "%|percent|pct"
# Loggers that write plain ASCII put `*` or `o` for the degree sign.
_DEG_F = "degF|°F|F|deg F|degree F|degrees F|fahrenheit|degrees fahrenheit|℉|*F|oF|˚F|deg_F"
_DEG_C = "degC|°C|C|deg C|degree C|degrees C|celsius|degrees celsius|℃|*C|oC|˚C|deg_C"
_TABLE: dict[Kind, list[_Row]] = {
    NUMBER: [("number", "", 1, False)],
    PERCENT: [(_PERCENT, "%", "0.01", False)],
    CONCENTRATION: [
        (f"{_PERCENT}|% by volume|% vol|vol %|% v/v", "%", "0.01", False),
        ("ppm|ppmv", "ppm", "1e-6", False),
        ("ppb|ppbv", "ppb", "1e-9", False),
        ("fraction|v/v", "v/v", 1, False),
    ],
    Kind("lel", _NONE): [("%LEL|% of LEL|percent LEL", "% LEL", "0.01", False)],
    Kind("efficiency", _NONE, least=None, most=Decimal(1)): [(f"{_PERCENT}|% efficiency", "%", "0.01", False)],
    DURATION: [
        ("h|hr|hrs|hour|hours", "h", 3600, False),
        ("min|mins|minute|minutes", "min", 60, False),
        ("s|sec|secs|second|seconds", "s", 1, False),
        ("days|day|d", "days", 86400, False),
    ],
    TEMPERATURE: [(_DEG_F, "°F", 1, False), (_DEG_C, "°C", "1.8", True), ("K|kelvin", "K", "1.8", True)],
    TEMPERATURE_DIFFERENCE: [
        (f"{_DEG_F}|delta_degF", "°F", 1, False),
        (f"{_DEG_C}|delta_degC|K|kelvin", "°C", "1.8", True),
    ],
    Kind("pressure", (1, -1, -2, 0), least=None): [
        (
            'inH2O|inwc|"WC|"H2O|inwg|"WG|iwc|iwg|in water|inch H2O|inch WC|inches H2O|inches WC|inches water'
            "|inches of water|in of water|inches of water column|inches water column|in_H2O",
            "inH2O",
            _INH2O,
            False,
        ),
        ('inHg|"Hg|inches Hg|inches of mercury', "inHg", "3386.388640341", False),
        ("psi|psig", "psi", "6894.757293168361", False),
        ("Pa|pascal|pascals", "Pa", 1, True),
        ("kPa", "kPa", 1000, True),
        ("mbar|hPa|millibar|millibars", "mbar", 100, True),
        ("bar", "bar", 100000, True),
        ("mmHg", "mmHg", "133.322387415", True),
        ("mmH2O|mmWC|mmWG", "mmH2O", "9.80665", True),
        ("cmH2O|cmWC|cmWG", "cmH2O", "98.0665", True),
        ("ftH2O|ftWC|feet of water", "ftH2O", _INH2O * 12, False),
        ("oz/in2|osi|oz/sq in", "oz/in²", "430.9223308230225625", False),
        ("torr", "Torr", "133.32236842105263", True),
        ("atm", "atm", 101325, False),
    ],
    Kind("length", (0, 1, 0, 0)): [
        ('in|inch|inches|"', "in", "0.0254", False),
        ("ft|foot|feet", "ft", "0.3048", False),
        ("mi|mile|miles", "mi", "1609.344", False),
        ("mm", "mm", "0.001", True),
        ("cm", "cm", "0.01", True),
        ("m|meter|meters|metre|metres", "m", 1, True),
        ("km", "km", 1000, True),
    ],
    Kind("volume", (0, 3, 0, 0), _LITRE): [
        ("ft3|cu ft|cf|acf|cubic feet", "ft³", _FT3, False),
        ("gal|gals|gallon|gallons|US gal", "gal", _GAL, False),
        ("kgal|1000 gal", "kgal", _GAL * 1000, False),
        ("L|liter|liters|litre|litres", "L", 1, True),
        ("mL", "mL", "0.001", True),
        ("m3|cu m", "m³", 1000, True),
    ],
    Kind("standard_volume", (0, 3, 0, 0), _LITRE): [("scf", "scf", _FT3, False), ("sm3|scm", "sm³", 1000, True)],
    Kind("flow", (0, 3, -1, 0), _LITRE / 86400): [
        ("cfh|ft3/h|ft3/hr", "CFH", _FT3 * 24, False),
        ("cfm|ft3/min|acfm", "CFM", _FT3 * 1440, False),
        ("gpm|gal/min", "gal/min", _GAL * 1440, False),
        ("gal/day|gal/d", "gal/day", _GAL, False),
        ("L/min|lpm", "L/min", 1440, True),
        ("mL/min|ccm|cc/min", "mL/min", "1.44", True),
        ("L/day", "L/day", 1, True),
        ("m3/h|m3/hr", "m³/h", 24000, True),
    ],
    Kind("standard_flow", (0, 3, -1, 0), _LITRE / 86400): [
        ("scfm", "SCFM", _FT3 * 1440, False),
        ("scfh", "SCFH", _FT3 * 24, False),
        ("sm3/h", "sm³/h", 24000, True),
    ],
    Kind("mass", (1, 0, 0, 0), Fraction(1, 1000)): [
        ("lb|lbs|pound|pounds", "lb", _LB, False),
        ("kg", "kg", 1000, True),
        ("g|gram|grams", "g", 1, True),
        ("mg", "mg", "0.001", True),
        ("ug|µg", "µg", "1e-6", True),
    ],
    Kind("mass_rate", (1, 0, -1, 0), Fraction(1, 1000 * 86400 * 365)): [
        ("lb/h|lb/hr|lbs/h|lbs/hr|lb/hour", "lb/h", _LB * 8760, False),
        ("lb/min|lbs/min", "lb/min", _LB * 525600, False),
        ("lb/day|lbs/day", "lb/day", _LB * 365, False),
        ("lb/yr|lbs/yr|lb/year", "lb/yr", _LB, False),
        ("g/h|g/hr", "g/h", 8760, True),
        ("g/min", "g/min", 525600, True),
        ("kg/h|kg/hr", "kg/h", 8760000, True),
        ("kg/yr", "kg/yr", 1000, True),
    ],
    # The base is mg per 1,000 gal, of which both lb/kgal and mg/L are exact multiples.
    Kind("emission_factor", (1, -3, 0, 0), Fraction(1, 10**6) / Fraction(_GAL)): [
        ("lb/kgal|lbs/kgal|lb/1000 gal|lbs/1000 gal|lb/1000 gallons|lbs/1000 gallons", "lb/kgal", _LB * 1000, False),
        ("mg/L|g/m3", "mg/L", _GAL * 1000, True),
        ("g/gal", "g/gal", 1000000, False),
    ],
}
_OFFSETS = {(TEMPERATURE, "degC"): Decimal(32), (TEMPERATURE, "K"): Decimal("-459.67")}
_IGNORED = str.maketrans("³²₂”″“ºμ", '322"""°µ', " .,^\u00a0\u202f")

KINDS = {kind.name: kind for kind in _TABLE}


def _fold(spelling: str) -> str:
    return spelling.translate(_IGNORED).lower()


class UnitTable:
    """The built-in units, perhaps with those that one pack declares."""

    def __init__(self) -> None:
        self.kinds: dict[str, Kind] = {}
        self.declared: list[str] = []  # The spellings that the pack adds, the longest first.
        self._units: dict[Kind, list[Unit]] = {}
        self._spellings: dict[str, list[Unit]] = {}

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        return "BUILT_IN_UNITS" if self is BUILT_IN_UNITS else super().__reduce_ex__(protocol)

    def copy(self) -> "UnitTable":
        table = UnitTable()
        table.kinds = dict(self.kinds)
        table._units = dict(self._units)
        table._spellings = dict(self._spellings)
        return table

    def add(self, unit: Unit, spellings: Iterable[str]) -> None:
        new = [each for each in spellings if not self.find(each, unit.kind)]
        self.kinds.setdefault(unit.kind.name, unit.kind)
        if not self.find(unit.symbol, unit.kind):
            self._units[unit.kind] = [*self._units.get(unit.kind, ()), unit]
        for name in dict.fromkeys(map(_fold, new)):
            self._spellings[name] = [*self._spellings.get(name, ()), unit]
        self.declared = sorted((*self.declared, *map(str, new)), key=len, reverse=True)

    def spelled(self, spelling: str) -> list[Unit]:
        """Every unit with this spelling, in any case or spacing. `%` and `degF` have several."""
        return self._spellings.get(spelling) or self._spellings.get(_fold(spelling), [])

    def find(self, spelling: str, kind: Kind) -> Unit | None:
        for unit in self.spelled(spelling):
            if unit.kind == kind:
                return unit
        return None

    def of(self, kind: Kind) -> list[Unit]:
        """The units of a kind, the usual one first."""
        return self._units.get(kind) or [Unit(kind, kind.name, kind.name, Decimal(1))]

    def kind_with(self, dimensions: Dimensions) -> Kind:
        """The kind of a product or quotient. One that the table lacks is named by its SI units."""
        for kind in self.kinds.values():
            if kind.dimensions == dimensions and kind != TEMPERATURE:
                return kind
        powers = zip(("kg", "m", "s", "°F"), dimensions, strict=True)
        return Kind("·".join(f"{name}^{power}" for name, power in powers if power), dimensions, least=None)

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Makes it the table that the functions below consult, in this thread, while its pack or record is read."""
        token = _IN_USE.set(self)
        try:
            yield
        finally:
            _IN_USE.reset(token)


def _built_in() -> UnitTable:
    table = UnitTable()
    for kind, rows in _TABLE.items():
        table.kinds[kind.name] = kind
        for spellings, shown, factor, metric in rows:
            names = spellings.split("|")
            size = _ONE if factor == 1 else Decimal(factor)
            unit = Unit(kind, names[0], shown, size, _OFFSETS.get((kind, names[0]), Decimal(0)), metric)
            table._units.setdefault(kind, []).append(unit)
            for name in dict.fromkeys(map(_fold, names)):
                table._spellings.setdefault(name, []).append(unit)
    return table


BUILT_IN_UNITS = _built_in()
_IN_USE = ContextVar("units", default=BUILT_IN_UNITS)
current_units = _IN_USE.get


def _built_in_unit(symbol: str, kind: Kind) -> Unit | None:
    return BUILT_IN_UNITS.find(symbol, kind)


def units_spelled(spelling: str) -> list[Unit]:
    return _IN_USE.get().spelled(spelling)


def find_unit(spelling: str, kind: Kind) -> Unit | None:
    return _IN_USE.get().find(spelling, kind)


def units_of(kind: Kind) -> list[Unit]:
    return _IN_USE.get().of(kind)
