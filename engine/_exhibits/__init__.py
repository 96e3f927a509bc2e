"""A pack's charts and forms. Only the memo and `rules lint` load them."""

from .charts import Plots, Series, plots_of
from .declared import Chart, Choice, DeclaredTable, Form, Part
from .loader import load_exhibits
from .showing import Showing
