"""Figures, tables and documents for a reader, and writing them safely."""
