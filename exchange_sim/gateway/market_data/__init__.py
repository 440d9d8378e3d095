"""Market data (V), and requests for session status (g), symbol status (e) and symbols (c, x).

`feed` keeps the subscriptions that `requests` reads. Each symbol that has one has a `channel`,
which follows its `depth` and writes `entries` with only what is `public`. `status` and
`definitions` answer the other requests, and `services` plugs them all into the gateway.
"""
