"""Kernels for a batch: each a fork of one process that has already loaded the libraries."""
