"""The commands under `vaporgate ledger`."""
