"""A sheet of many tests: its columns, its shared facts and its reviews."""
