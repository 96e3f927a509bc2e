"""Drafts: a test being entered or corrected, which is judged at each edit and is not yet in the ledger."""
