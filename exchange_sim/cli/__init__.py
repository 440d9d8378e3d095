"""The `exchange-sim` command.

Each subcommand is a module with a function of the same name, and `main` imports only the one that
was asked for. They read options and print; the work is done by the packages below this one.
"""
