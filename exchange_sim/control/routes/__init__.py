"""The routes of the control API, a module for each subject.

Each module has a `router`, and the pydantic models of the bodies that its routes take. A route's
return type is one of `control.shapes`, which is also what `/openapi.json` publishes for it.
"""
