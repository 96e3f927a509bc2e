"""What the models of Oregon's methods share: paperwork from an example, and figures as a tester writes them."""

from copy import deepcopy
from functools import cache
from pathlib import Path

import yaml

EXAMPLES = Path(__file__).parents[2] / "examples"


@cache
def _example(name):
    return yaml.load((EXAMPLES / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)


def paperwork(name):
    """A complete record, whose measurements the model then replaces."""
    return deepcopy(_example(name))


def figure(value, decimals, unit):
    return f"{round(value, decimals) + 0:.{decimals}f} {unit}"


def number(text):
    return float(text.lstrip("<").split()[0])


def scale(holder, name, factor):
    digits, unit = holder[name].lstrip("<").split()
    holder[name] = figure(float(digits) * factor, len(digits.partition(".")[2]) + (factor < 1), unit)


def stamp(moment, *, seconds=False):
    return moment.strftime("%Y-%m-%d %H:%M:%S" if seconds else "%Y-%m-%d %H:%M")


def standard(volume, fahrenheit, inches_of_mercury):
    return volume * 528 / (fahrenheit + 460) * inches_of_mercury / 29.92


def altered(failing, change):
    """A slip's `plant`: a test from `failing(rng)`, whose record then suffers `change(rng, record)`."""

    def plant(rng):
        test = failing(rng)
        change(rng, test.record)
        return test

    return plant
