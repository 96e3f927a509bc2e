"""The gate: chains forward from findings to what is voided, withheld or released."""

from .chain import chain
from .policy import Fact, Policy, fact, load_policy
