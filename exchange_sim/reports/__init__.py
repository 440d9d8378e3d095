"""Verdicts, and the files that carry them.

Scripts and certification both produce the types in `results`. `junit`, `json_report` and
`html_report` (with its template, `report.html`) each write a `Report`, and know nothing else.
"""
