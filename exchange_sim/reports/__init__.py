"""Verdicts, and the files that carry them: JUnit XML, JSON and HTML."""
