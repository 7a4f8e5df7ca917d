"""Running notebooks through papermill, one at a time or in batches, and checking their folders."""

import analysis.notebook  # noqa: F401 (before papermill, which it makes quicker to import)
