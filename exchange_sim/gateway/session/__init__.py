"""The FIX session layer: all that lies between a socket and an application message.

In:   acceptor -> connection -> reader -> engine (QuickFIX, and `gap`) -> session -> the application
Out:  the application -> stream -> batch (the journal's commit) -> faults -> wire

`acceptor` owns the port. `admission` checks each Logon, and finds its session in `directory`.
A `Session` is built in three layers: `stream` numbers, stores and resends what goes out, `protocol`
logs on and off and keeps the heartbeat, and `session` hands requests on, a turn at a time. A
firm's own dialect is translated at the edges, by `dialect_reader` and `dialect_writer`.
"""
