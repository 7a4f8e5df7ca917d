"""A study's raw data, and the ledger that judges each number it printed."""
