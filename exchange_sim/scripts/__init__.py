"""Scripts: read them, check them, and play them against a venue over TCP.

`load` turns a YAML file into a `model.Script`, using `tree` (YAML with line numbers), `grammar`
(the table of steps) and `fields`. The `*_steps` modules build each step's action. `play` runs the
actions in a `context.ScriptContext`, where a `client.Client` plays each broker and an
`external.ExternalBroker` follows the user's own system, which `system` starts. `fresh`, `standing`,
`remote` and `embedded` each provide a venue to play on, as a `placement.Placement`.
"""
