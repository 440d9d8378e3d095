"""FIX without sockets.

`framing` cuts bytes into messages and builds them. `tags` and `values` name the numbers for code,
and `dictionary`, `custom_tags` and `standard_names` name them for people. `dialects` translates to
and from a dealer's own tags. `logs` finds messages in a log, `log_filters` chooses among them, and
`explain` and `log_checks` say what each field is and what is wrong with it.
"""
