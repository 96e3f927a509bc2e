"""A pack's charts and forms. Only the memo and `rules lint` load them."""

from .filling import fill_exhibits
from .loader import load_exhibits
