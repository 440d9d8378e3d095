"""What must survive a restart, in one SQLite database.

`store.Journal` takes market records, FIX traffic and small state, and commits a batch at a time.
`format` alone knows how a record is encoded. `database` opens the file and checks that it is whole.
`writer` puts rows into it, by way of `latest_batches` if a client is waiting, and `write_back`
moves SQLite's log. `traffic` reads and searches the FIX log, and `pruning` forgets what is old.
"""
