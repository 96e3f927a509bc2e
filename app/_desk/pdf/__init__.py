"""Reads a tester's report, a PDF: its pages, its words and tables, and the values that they propose."""
