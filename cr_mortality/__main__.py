"""`python -m cr_mortality` is `tablas`."""

from cr_mortality.cli.main import main

main()
