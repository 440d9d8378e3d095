"""The configuration, and reading the files that users give us.

`load` turns a TOML file and the command line into the pydantic models of `models` and `sessions`.
`rulebooks`, `symbols` and `dialect_file` read the files that it names. All of them go through
`files`, which deals with encodings, and report a mistake as a `SettingsError` with its line.
"""
