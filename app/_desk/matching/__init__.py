"""Matches the words, values and columns of a tester's papers with the fields of a pack."""
