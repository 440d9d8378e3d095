"""`python -m exchange_sim` is the `exchange-sim` command."""

from exchange_sim.cli.main import main

main()
