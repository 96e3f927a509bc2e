"""Reviews records of the invented `stack` procedure."""

from pathlib import Path

import yaml
from vaporgate.engine import check

RULES = Path(__file__).parent / "rules"


def run(name="1", volume="10.0 ft3", hc="10 %", **more):
    """As it stands, it emits 1 lb."""
    return {"name": name, "duration": "60 min", "volume": volume, "hc": hc, **more}


def write(folder, *runs, limit="2.00 lb/kgal", **more):
    """With 1,000 gal delivered, the factor is the mass."""
    record = {"procedure": "stack", "day": "2026-05-01", "delivered": "1000 gal", "runs": list(runs or [run()])}
    if limit:
        record["limits"] = {"factor": {"at_most": limit}}
    path = folder / "record.yaml"
    path.write_text(yaml.safe_dump(record | more))
    return path


def review(folder, *runs, decisions=None, provisional=False, **more):
    decided = folder / "decisions.yaml"
    decided.write_text(
        yaml.safe_dump([{"reviewer": "A reviewer", "reason": "Seen.", **each} for each in decisions or ()])
    )
    options = {"rules": RULES, "provisional": provisional, "decisions": decided if decisions else None}
    return check(write(folder, *runs, **more), **options)


def finding(reviewed, rule):
    (found,) = (each for each in reviewed.findings if each.rule == rule and each.outcome != "not_applicable")
    return found


def amended(folder, *rules, **keys):
    """A folder of rules that holds the `stack` pack, with more rules and with more under some of its keys."""
    pack = yaml.safe_load((RULES / "stack" / "pack.yaml").read_text())
    pack["rules"] += rules
    for key, more in keys.items():
        pack[key] = pack.get(key, {}) | more
    (folder / "rules" / "stack").mkdir(parents=True)
    (folder / "rules" / "stack" / "pack.yaml").write_text(yaml.safe_dump(pack, sort_keys=False))
    return folder / "rules"
