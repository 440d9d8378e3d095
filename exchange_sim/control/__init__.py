"""The HTTP control API and the web console.

`server` runs a venue with its HTTP port, `guard` decides who may call, and `app` gathers the
`routes`. A route reads its body into a pydantic model, gives the venue the same commands that the
FIX gateway does, and answers with one of the `shapes`, which `describe` fills in from the venue's
objects. `client` calls the API from Python, and `console/` holds the pages that call it from a
browser. `shapes` and `client` import no part of the server.
"""
