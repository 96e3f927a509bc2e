"""The parts of a review's workbook, and the writing of text in any workbook."""
