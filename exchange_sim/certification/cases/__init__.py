"""The cases, a module to a subject.

Each is a function that takes a `CaseRun`, and its name and docstring are what the dealer sees.
`certification.catalogue` puts them in the order of a run.
"""
