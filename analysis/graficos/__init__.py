"""The figures that only a lesson draws: a module for each study."""
