"""The command `tablas`: its subcommands, and the runs, batches and class packs behind them."""
