"""Running notebooks through papermill, one at a time or in batches, and checking their folders."""
