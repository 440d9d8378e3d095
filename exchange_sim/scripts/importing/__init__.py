"""Turn a FIX log into a script.

`conversation` takes one client's requests and the venue's reports out of the log, and `setting`
infers the symbols and the market's times. `recreation` then works out what must be done to our
market to cause each report: `coming_fills` and `contra_orders` see to the fills, and `gaps` to what
was lost. Every step is tried in `rehearsal`, on a market of its own, so whatever would come out
differently becomes a warning. `script_text` writes the YAML, and `importer` is the way in.
"""
