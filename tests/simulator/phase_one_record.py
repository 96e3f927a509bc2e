"""What a tester with real instruments writes down of a simulated Phase I delivery. Invented."""

from datetime import datetime, timedelta
from itertools import pairwise
from statistics import fmean

YES = "yes"
HEADER = ["time", "meter (ft3)", "hc (%)", "temperature (degF)", "pressure (inH2O)"]


def table(header, rows):
    return "\n".join(",".join(map(str, row)) for row in [header, *rows]) + "\n"


class Tester:
    """`record` and `logs` are filled in as the instruments are set up and read."""

    def __init__(self, site, moments, rng):
        self.site, self.moments, self.rng = site, moments, rng
        self.start = datetime(2026, rng.randrange(4, 10), rng.randrange(3, 28), rng.randrange(9, 15), rng.randrange(60))
        self.start += timedelta(seconds=rng.choice([0, 0, rng.randrange(60)]))
        self.end = site.transfer + 3600
        self.certificates = rng.random() < 0.5
        self.header = list(HEADER)
        self.logs = {}
        self.record = self._paperwork()
        self.times = self._times()
        self._vent("tank vent", lambda now: (now.vent_total, now.vent_hc, now.pressure), site.vapor)
        if site.device == "processor":
            self._processor()
        elif site.device == "incinerator":
            self._incinerator()
        self.record["ambient_temperature"]["thermometer"] = self.record["thermometers"][0]["serial"]

    def at(self, second, digits="minutes"):
        return (self.start + timedelta(seconds=second)).isoformat(" ", digits)

    def day(self, days_before):
        return str(self.start.date() - timedelta(days_before))

    def _paperwork(self):
        site, rng = self.site, self.rng
        digits = rng.choice(["minutes", "seconds"])
        gauged = [round(each * rng.choice([1, rng.gauss(1, 0.002)])) for each in site.gallons]
        tanks = [
            {"name": f"tank {number}", "capacity": "12000 gal", "inventory": f"{rng.randrange(1500, 6000)} gal"}
            | {"delivered": f"{gallons} gal", "least_inventory": "not applicable", "most_inventory": "not applicable"}
            for number, gallons in enumerate(gauged, 1)
        ]
        return {
            "procedure": "carb-tp-201.1a",
            "control_device": site.device,
            "device_tested": "not applicable" if site.device == "none" else YES,
            **dict.fromkeys(["phase_one_system", "no_modifications"], YES),
            **{"vent_count": "1", "vent_sleeve_ordered": "no", "distance_from_sacramento": "40 mi"},
            "setup": {"installed": self.at(-rng.uniform(17, 30) * 3600)}
            | dict.fromkeys(["operational", "specified_conditions", "apparatus", "normal_delivery"], YES),
            "barometric_pressure": {end: f"{rng.gauss(site.barometer, 0.02):.2f} inHg" for end in ("start", "end")},
            "ambient_temperature": {end: f"{rng.gauss(site.temperature, 7):.0f} degF" for end in ("start", "end")},
            "cargo_tank": {"number": "CT-1", "meets_daily_standards": YES},
            "delivery": {"start": self.at(0, digits), "end": self.at(site.transfer, digits)}
            | {"volume": f"{sum(site.gallons)} gal", "previous_delivery": self.at(-rng.uniform(37, 90) * 3600)},
            "tanks": tanks,
            "leak_detector": {"serial": "LD", "meets_method": YES, "distance": "1 in", "all_points_checked": YES},
            "leak_checks": [
                {"location": f"hatch {stage}", "stage": stage, "reading": f"{rng.choice([-1, 0, 5, 40])} %LEL"}
                for stage in ("before", "during")
            ],
            "records": dict.fromkeys(["strip_charts", "logged_automatically", "chain_of_custody", "complete"], YES),
            "barometer": {"serial": "B", "accuracy": "0.1 inHg"},
            **{name: [] for name in ("vents", "meters", "pressure_gauges", "thermometers", "analyzers")},
            "calibration_gases": [self._cylinder("ZERO", "nitrogen")],
        }

    def _times(self):
        """Quick readings until a little after the transfer, and slow ones around it."""
        site, rng = self.site, self.rng
        quick, slow = rng.choice([10, 15, 15]), rng.choice([120, 300, 300])
        first = -rng.randrange(quick) if site.lead else 0
        times = [*range(first - slow, -site.lead, -slow)][::-1]
        times += range(first, site.transfer + quick * rng.randrange(1, 4), quick)
        return times + list(range(times[-1] + slow, self.end + site.tail + slow, slow))

    def _vent(self, name, truth, expected):
        rng, (meter, meter_gain), peak = self.rng, self._meter(), max(abs(truth(now)[2]) for now in self.moments)
        analyzer, read = self._analyzer("non_methane_hc", "propane", expected)
        digits, jitter = rng.choice([2, 2, 1]), rng.choice([0, 0, 0.03])
        offset = rng.choice([0, rng.uniform(100, 9000), 9995])
        rows = []
        for second in self.times:
            total, hc, pressure = truth(self.moments[self.site.lead + second])
            shown = round(offset + total * meter_gain, digits)
            rows.append([
                self.at(second + rng.uniform(0, jitter), "milliseconds" if jitter else "seconds"),
                f"{shown % 10000 if offset else shown:.{digits}f}",
                f"{read(hc) * 100:.{2 if expected > 0.1 else 3}f}",
                f"{rng.gauss(self.site.temperature, 0.3):.1f}",
                f"{rng.gauss(pressure, 0.01):.2f}",
            ])  # fmt: skip
        if rng.random() < 0.15:
            rows[rng.randrange(2, len(rows) - 4)][rng.randrange(1, 5)] = "NAN"
        elif rng.random() < 0.1:
            del rows[rng.randrange(2, len(rows) - 4)]
        self.logs[f"{name}.csv"] = rows
        if expected > 0.1 and rng.random() < 0.25:
            analyzer += ", " + self._analyzer("non_methane_hc", "propane", 0.03)[0]
        vent = {"name": name, "calibration_gas": "propane", "meter": meter, "analyzer": analyzer}
        vent |= {"pressure_gauge": self._gauge(peak), "thermometer": self._thermometer(), "sample_returned": YES}
        if name == "tank vent" and rng.random() < 0.9:  # The blank form asks for it, though it is optional.
            vent["valve_setting"] = f"{self.site.opens_at:.1f} inH2O"
        self.record["vents"].append(vent | {"readings": {"file": f"{name}.csv"}})

    def _processor(self):
        """The air passes, with the little hydrocarbon that is not recovered."""
        air = 1 - self.site.vapor
        lean = self.site.vapor * self.site.unburned / air

        def exhaust(now):
            return now.device_total * air, now.device_hc * self.site.unburned / air, 0.5 * now.burning

        self._vent("processor", exhaust, lean)
        self.record["vents"][-1]["source"] = "processor"

    def _incinerator(self):
        site, rng = self.site, self.rng
        dilution, (meter, gain) = rng.uniform(15, 35), self._meter()
        carbon = 3 * site.vapor / dilution
        gases = {  # By field: the analyzer, the concentration while burning, and that of air.
            "inlet_hc": ("inlet_analyzer", "non_methane_hc", "propane", site.vapor, site.vapor),
            "exhaust_hc": ("exhaust_analyzer", "non_methane_hc", "propane", carbon * site.unburned / 3, 2e-6),
            "exhaust_co2": ("co2_analyzer", "co2", "co2", carbon * (1 - site.unburned), 420e-6),
            "exhaust_co": ("co_analyzer", "co", "co", rng.uniform(20e-6, 200e-6), 0),
        }
        unit, readers = {}, {}
        for field, (role, measures, gas, burning, _) in gases.items():
            unit[role], readers[field] = self._analyzer(measures, gas, burning)
        edges = [*range(0, site.transfer, 120), *range(site.transfer, self.end + 1, 300)]
        intervals = []
        for start, end in pairwise(edges):
            span = self.moments[site.lead + start : site.lead + end + 1]
            share = fmean(now.burning * now.device_hc / site.vapor for now in span[:-1])
            volume = (span[-1].device_total - span[0].device_total) * gain + 0.01 * (rng.random() < 0.05)
            row = {"start": self.at(start, "seconds"), "duration": f"{end - start} s"}
            row["inlet_volume"] = f"{volume:.2f} ft3"
            row["inlet_temperature"] = f"{rng.gauss(site.temperature, 0.5):.1f} degF"
            row["inlet_pressure"] = f"{fmean(now.pressure for now in span):.2f} inH2O"
            for field, (*_, burning, air) in gases.items():
                true = fmean(now.device_hc for now in span) if field == "inlet_hc" else air + burning * share
                row[field] = f"{readers[field](true) * 1e6:.0f} ppm"
            intervals.append(row)
        port = {"stack_diameter": "8 in", "after_disturbance": "70 in", "before_disturbance": "not applicable"}
        self.record["incinerator"] = unit | {
            **{"calibration_gas": "propane", "meter": meter, "thermometer": self._thermometer()},
            "pressure_gauge": self._gauge(max(abs(now.pressure) for now in self.moments)),
            **dict.fromkeys(["co_monitored", "sample_returned", "contemporaneous", "specifications_reported"], YES),
            "port": port | {"above_flame": "66 in", "below_exit": "18 in", "representative": YES},
            **{"auxiliary_fuel": {"method": "none"}, "intervals": intervals, "visible_emissions": "none"},
        }

    def _listed(self, kind, prefix, facts):
        serial = f"{prefix}-{len(self.record[kind]) + 1}"
        self.record[kind].append({"serial": serial, **facts})
        return serial

    def _check_times(self):
        return self.at(-self.rng.uniform(900, 5400)), self.at(self.end + self.rng.uniform(400, 2400))

    def _meter(self):
        rng, error = self.rng, self.rng.uniform(-1.5, 1.5)
        points = [
            {"level": f"{level * rng.uniform(0.97, 1.03):.2f} %", "error": f"{rng.gauss(error, 0.3):.1f} %"}
            for level in (1, 10, 30, 60, 90)
        ]
        facts = {"design": "positive_displacement", "rating": "3000 cfh", "gauge_full_scale": "4 inH2O"}
        facts |= {"high_flow": f"{rng.gauss(3000, 30):.0f} cfh", "high_back_pressure": "0.85 inH2O"}
        facts |= {"low_flow": f"{rng.gauss(30, 0.3):.1f} cfh", "low_back_pressure": "0.03 inH2O", "traceable": YES}
        facts |= {"calibrated": self.day(rng.randrange(360)), "calibration_points": points}
        return self._listed("meters", "M", facts), 1 + error / 100

    def _gauge(self, peak):
        errors = [(time, self.rng.uniform(-2, 2)) for time in self._check_times()]
        if self.rng.random() < 0.2:
            errors.insert(0, (self.at(-6000), 4.5))  # Found off, and adjusted.
        levels = ["0", "20", "40", "60", "80", "100"]
        checks = [{"time": time, "levels": levels, "error": f"{error:.1f} %"} for time, error in errors]
        scale = next(each for each in (2, 5, 10, 20) if peak < 0.85 * each)
        return self._listed("pressure_gauges", "P", {"full_scale": f"{scale} inH2O", "checks": checks})

    def _thermometer(self):
        def compared(true):
            return {"reference": f"{true:.1f} degF", "reading": f"{self.rng.gauss(true, 0.7):.1f} degF"}

        points = [{"medium": name, **compared(true)} for name, true in (("ice", 32), ("ambient", 70), ("boiling", 212))]
        checks = [{"time": time, **compared(self.site.temperature)} for time in self._check_times()]
        facts = {"range_top": "220 degF", "calibrated": self.day(self.rng.randrange(175)), "traceable": YES}
        return self._listed("thermometers", "T", facts | {"calibration_points": points, "checks": checks})

    def _analyzer(self, measures, gas, peak):
        """Its serial number, and a function that reads a concentration with its drift and noise."""
        rng, expected = self.rng, peak * self.rng.uniform(1, 1.4)
        scale = next(each for power in range(-4, 1) for each in (10**power / 2, 10**power) if expected < 0.97 * each)
        zero, gain = rng.uniform(-0.005, 0.005) * scale, rng.uniform(-0.012, 0.012)

        def ppm(value):
            return f"{value * 1e6:.1f} ppm"

        def response(true, drifted):
            return true * (1 + gain * drifted) + zero * drifted + rng.gauss(0, 0.0007) * scale

        spans = {"mid": expected * rng.uniform(0.33, 0.47), "high": expected * rng.uniform(0.73, 0.87)}
        first = -rng.uniform(1200, 5400)
        last, checks = self.end + rng.uniform(400, 1800), []
        for second in [first, last] if last - first < 8700 else [first, first + 7200, max(last, first + 7500)]:
            drifted = (second - first) / (last - first)
            check = {name: ppm(response(true, drifted)) for name, true in {"zero": 0, **spans}.items()}
            if checks and rng.random() < 0.4:
                del check[rng.choice(["mid", "mid", "high"])]
            checks.append({"time": self.at(second), **check})
        facts = {"measures": measures, "detector": "ndir", "range": ppm(scale), "least_quantified": ppm(scale / 40)}
        facts |= {"highest_expected": ppm(expected), "calibrated": self.day(rng.randrange(175)), "response": "linear"}
        facts |= {"curve_points": "6", "traceable": YES, "zero_predicted": "0 ppm", "checks": checks}
        for name, true in spans.items():
            cylinder = self._span_gas(gas)
            facts[f"{name}_gas"] = {"cylinder": cylinder, "concentration": ppm(true), "predicted": ppm(true)}
        return self._listed("analyzers", "A", facts), lambda true: response(true, 0.5)

    def _cylinder(self, serial, gas, **more):
        pressures = {"original_pressure": "2000 psig", "pressure": f"{self.rng.randrange(300, 1900)} psig"}
        service = {"in_service": self.day(200), "out_of_service": "in service"}
        return {"serial": serial, "component": gas, **pressures, **service, **more}

    def _span_gas(self, gas):
        log = self.record["calibration_gases"]
        serial = f"C-{len(log)}"
        if self.certificates:
            log.append(self._cylinder(serial, gas, certificate=f"CoA {serial}", certificate_date=self.day(220)))
            return serial
        if all(each["serial"] != gas for each in log):
            log.append(self._cylinder(gas, gas, grade="reference"))
        assay = {"assayed": self.day(3), "assayed_against": gas, "previous_test": self.day(20)}
        assay |= {"assay_difference": f"{self.rng.uniform(-0.9, 0.9):.1f} %"}
        log.append(self._cylinder(serial, gas, grade="working", assay_organization="Lab", assayed_by="A", **assay))
        return serial
