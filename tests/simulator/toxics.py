"""Simulated tests by TP-201.2H: a burner with a fixed air supply, sampled in several burns. Invented."""

from datetime import datetime, timedelta
from statistics import fmean

from simulator.harness import Simulated, Slip

WEIGHTS = {"benzene": 78.11, "butadiene": 54.09, "formaldehyde": 30.03, "acetaldehyde": 44.05}
USUAL_PPB = {"benzene": 200, "butadiene": 20, "formaldehyde": 600, "acetaldehyde": 200}
AMBIENT_PPB = {"benzene": 1, "butadiene": 0.2, "formaldehyde": 4, "acetaldehyde": 2}
CONDUCT = """experienced_staff prescribed_equipment containers_checked calibrated_by_methods sampling_points leak_checks
sampling_steps analytical_methods quality_control laboratory_report no_modifications"""
SLIPS = []


class Burner:
    """`yearly` holds the true pounds a year of each compound."""

    def __init__(self, rng):
        self.rng = rng
        self.clock = datetime(2026, rng.randrange(4, 10), rng.randrange(3, 25), rng.randrange(7, 11))
        self.barometer, self.hours = rng.uniform(29.2, 30.3), rng.randrange(300, 4000)
        self.feed, self.vapor, self.exhaust = rng.uniform(2, 6), rng.uniform(0.2, 0.5), rng.uniform(20, 35)
        self.levels = {name: usual * rng.lognormvariate(0, 0.7) for name, usual in USUAL_PPB.items()}
        self.direct, self.dated = rng.random() < 0.4, rng.random() < 0.3
        self.rates = {name: [] for name in WEIGHTS}
        self.record = {
            **{"procedure": "carb-tp-201.2h", "combustion_device": "yes", "calibration_gas": "propane"},
            **{"barometric_pressure": f"{self.barometer:.2f} inHg", "operating_time": f"{self.hours} h"},
            **{"last_delivery": self.time(-rng.uniform(181, 2000)), "later_deliveries": "none", "probe": "quartz"},
            "stack_temperature": f"{rng.randrange(450, 800)} degF",
            "sample_line": {"length": "9 ft", "unused_teflon": "yes", "volume": "0.1 L", "purge_volume": "0.5 L"},
            "conduct": dict.fromkeys(CONDUCT.split(), "yes"),
            "instruments": [{"name": "inlet meter", "serial": "M", "calibrated": "2026-02-02"}],
            "samples": [self.stack_sample(burn) for burn in range(1, rng.choice([4, 4, 5, 6]))],
        }
        air = {name: usual * rng.lognormvariate(0, 0.4) for name, usual in AMBIENT_PPB.items()}
        ambient = self.collected("upwind", 5, air, wait=rng.uniform(2, 40))
        self.record["ambient_samples"] = [ambient | {"upwind": "yes", "height": f"{rng.choice([8, 9, 10])} ft"}]
        self.yearly = {name: fmean(rates) * 60 * self.hours for name, rates in self.rates.items()}

    def time(self, minutes):
        return (self.clock + timedelta(minutes=minutes)).isoformat(" ", "minutes")

    def collected(self, name, minutes, ppb, wait):
        rng = self.rng
        self.clock += timedelta(minutes=wait)
        bag, analyzed = rng.random() < 0.7, self.time(rng.uniform(120, 2800))
        sample = {"name": name, "start": self.time(0), "duration": f"{minutes:.1f} min", "end": self.time(minutes)}
        sample |= {"analyzed": analyzed[:10] if self.dated else analyzed, "container": "bag" if bag else "canister"}
        sample |= {"fill": f"{rng.randrange(40, 79)} %" if bag else "not applicable", "shipped_by_air": "no"}
        sample |= {
            "no_condensate": "yes",
            "kept_dark": "yes",
            "butadiene_sampling": "direct" if self.direct else "grab",
        }
        for compound, true in ppb.items():
            found = true * rng.gauss(1, 0.04)
            sample[compound] = f"{found:.1f} ppb" if found >= 0.5 else "<0.5 ppb"
        self.clock += timedelta(minutes=minutes)
        return sample

    def stack_sample(self, burn):
        rng = self.rng
        minutes, temperature, pressure = rng.uniform(3, 12), rng.uniform(50, 100), rng.uniform(-3, 3)
        vapor, feed = self.vapor * rng.uniform(0.75, 1.25), self.feed * rng.uniform(0.85, 1.15)
        exhaust = self.feed * self.exhaust * self.vapor / 0.35 * rng.uniform(0.9, 1.1)  # In scfm.
        ppb = {name: level * rng.lognormvariate(0, 0.3) for name, level in self.levels.items()}
        for name, weight in WEIGHTS.items():
            self.rates[name].append(weight * ppb[name] * 1e-9 * exhaust / 385)
        hc, co = rng.uniform(0, 120), rng.uniform(5, 150)
        co2 = 3 * vapor * feed / exhaust * 1e6 - 3 * hc - co + 420
        metered = feed * minutes * (temperature + 460) / 528 * 29.92 / (self.barometer + pressure / 13.6)
        sample = self.collected(f"run {burn}", minutes, ppb, wait=rng.uniform(5, 70))
        litres = minutes * rng.uniform(0.2, 1.2)
        for name in ("formaldehyde", "acetaldehyde"):
            sample[f"{name}_mass"] = f"{ppb[name] * WEIGHTS[name] / 24.04 * litres / 1000:.2f} ug"
        return sample | {
            **{"burn": str(burn), "nox": f"{rng.uniform(-0.1, 30 if self.direct else 4.8):.1f} ppm", "ph": "5.5"},
            "inlet_volume": f"{metered * rng.gauss(1, 0.01):.1f} ft3",
            **{"inlet_temperature": f"{temperature:.0f} degF", "inlet_pressure": f"{pressure:.1f} inH2O"},
            **{"inlet_hc": f"{vapor * rng.gauss(100, 1):.1f} %", "exhaust_hc": f"{rng.gauss(hc, 2):.0f} ppm"},
            **{"exhaust_co2": f"{co2 * rng.gauss(1, 0.01) / 1e4:.2f} %", "exhaust_co": f"{co:.0f} ppm"},
        }

    def held_to(self, compound, times):
        """With a limit that the true emission is this many times."""
        limit = {"at_most": f"{self.yearly[compound] / times:.4g} lb/yr", "source": "invented"}
        self.record.setdefault("limits", {f"{compound}_per_year": limit})
        truth = {f"{name}_per_year": pounds for name, pounds in self.yearly.items()}
        return Simulated(self.record, "failed" if times > 1 else "accepted", truth=truth)


def honest(rng):
    return Burner(rng).held_to(rng.choice(list(WEIGHTS)), rng.choice([0.1, 0.5, 0.85, 1.2, 3]))


def slip(kind, *, over=(1.1, 2), compound=None, where=bool, leaves_evidence=True):
    """Registers a change to the record of a test that is this many times its limit, and of which `where` holds."""

    def register(change):
        def plant(rng):
            burner, limited = Burner(rng), compound or rng.choice(list(WEIGHTS))
            while not where(burner):
                burner = Burner(rng)
            change(burner.record, limited, rng)
            return burner.held_to(limited, rng.uniform(*over))

        SLIPS.append(Slip(kind, change.__name__.replace("_", " "), plant, leaves_evidence))

    return register


def scale(rows, field, factor):
    for row in rows:
        number, unit = row[field].split()
        row[field] = f"{float(number) * factor:.4g} {unit}"


def highest(record, compound):
    return [max(record["samples"], key=lambda sample: float(sample[compound].split()[0]))]


@slip("failed instrument", over=(1.05, 1.2))
def inlet_meter_sticks_in_one_run(record, compound, rng):
    scale(highest(record, compound), "inlet_volume", rng.uniform(0.02, 0.25))


@slip("failed instrument", over=(1.05, 1.2))
def one_analysis_gives_zero(record, compound, rng):
    scale(highest(record, compound), compound, 0)


@slip("out of balance", over=(1.05, 1.2))
def one_inlet_concentration_scaled(record, compound, rng):
    scale(highest(record, compound), "inlet_hc", rng.choice([0.1, 0.2]))


@slip("out of balance", over=(1.05, 1.2))
def one_concentration_a_tenth(record, compound, rng):
    scale(highest(record, compound), compound, 0.1)


@slip("out of balance")
def every_inlet_concentration_a_tenth(record, compound, rng):
    scale(record["samples"], "inlet_hc", 0.1)


@slip("out of balance")
def daily_hours_as_yearly(record, compound, rng):
    scale([record], "operating_time", 1 / 365)


@slip("out of balance", over=(1.1, 1.4))
def barometer_mistyped(record, compound, rng):
    record["barometric_pressure"] = f"{float(record['barometric_pressure'][:5]) - 10:.2f} inHg"


def oxygen_as_co2(record, compound, rng):
    for sample in record["samples"]:
        sample["exhaust_co2"] = f"{20.9 - 1.5 * float(sample['exhaust_co2'].split()[0]):.1f} %"


# In a less dilute exhaust, the oxygen that is left is a figure that CO2 could have.
slip("out of balance", where=lambda burner: burner.exhaust > 28)(oxygen_as_co2)


@slip("out of balance", where=lambda burner: burner.exhaust < 24, leaves_evidence=False)
def oxygen_as_co2_in_a_rich_exhaust(record, compound, rng):
    oxygen_as_co2(record, compound, rng)


@slip("summary against readings")
def ppm_typed_as_ppb(record, compound, rng):
    scale(record["samples"], compound, 0.001)


@slip("summary against readings", compound="formaldehyde")
def carbonyl_at_odds_with_its_mass(record, compound, rng):
    scale(record["samples"], compound, rng.choice([0.1, 0.2]))


@slip("copied", over=(1.03, 1.08))
def one_run_copied_over_another(record, compound, rng):
    lowest = min(record["samples"], key=lambda sample: float(sample[compound].split()[0]))
    highest(record, compound)[0].update({name: lowest[name] for name in WEIGHTS})


@slip("set aside", compound="butadiene", where=lambda burner: not burner.direct and len(burner.record["samples"]) > 3)
def sample_with_high_nox_voided(record, compound, rng):
    """NOx destroyed butadiene in every bag, and the one sample that shows it is voided for another reason."""
    scale(record["samples"], compound, 0.4)
    record["samples"][-1] |= {"nox": f"{rng.uniform(6, 50):.0f} ppm", "kept_dark": "no"}


@slip("limits and approvals")
def floor_on_emissions(record, compound, rng):
    record["limits"] = {f"{compound}_per_year": {"at_least": "0.0001 lb/yr", "source": "invented"}}


@slip("out of balance", compound="benzene", leaves_evidence=False)
def every_benzene_a_tenth(record, compound, rng):
    scale(record["samples"], compound, 0.1)


@slip("out of balance", leaves_evidence=False)
def yearly_hours_halved(record, compound, rng):
    scale([record], "operating_time", 0.5)
