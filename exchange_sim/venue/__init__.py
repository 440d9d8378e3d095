"""One running venue: the market, scheduler, journal and gateway, wired together."""
