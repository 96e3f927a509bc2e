"""A sheet of many tests, called a lot: its columns, its shared facts and its reviews."""
