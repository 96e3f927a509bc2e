"""The pages of a sheet of many tests."""
