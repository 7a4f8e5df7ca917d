"""`python -m analysis` is `tablas`, as `python -m cr_mortality` is."""

from cr_mortality.cli.main import main

main()
