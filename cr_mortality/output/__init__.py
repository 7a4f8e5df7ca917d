"""Figures, tables and documents for a reader, and writing them safely.

The names here draw in the compendium's theme. figures/, tables/ and reports/ make each kind of
file. `writing`, `folders` and `locking` put files in place, and `run_record` lists a run's.

A figure's lines take `COLOURS` and `DASHES` in turn, as matplotlib reads them. `GREY` is for a line
of reference.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
