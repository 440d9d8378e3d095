"""The pytest plugin and its client.

`plugin` has the fixtures and hooks. `process` starts a test's private venue, by way of
`fork_server` where the system can fork and `tether` elsewhere. `client` is what the test gets, and
`fix_log` matches the venue's FIX log for it as a script's steps would.
"""
