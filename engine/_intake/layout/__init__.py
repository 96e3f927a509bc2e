"""How a table or log is laid out: its delimiter, header, units and clock.

Tables and logs share all that is decided here. They differ only in how they then go through the rows: a table in
plain Python, so that a small one never imports Polars, and a log in Polars.
"""
