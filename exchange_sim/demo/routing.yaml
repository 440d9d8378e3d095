# The scene that `exchange-sim demo` plays after the day, on a venue with a second marketplace.
name: Routing between two marketplaces
marketplaces: [ALPHA]
symbols:
  ABC: 10.00
brokers:
  Alder: 2
  Birch: 5
steps:
  ## Routing: the best price is on another marketplace
  # On another day, ALPHA trades ABC too. A router must take its better price before it pays more
  # at TSXV (the order protection rule). Alder's first sweep does so, and its last order does not.
  - Birch sells 300 at 10.01 on ALPHA: {ClOrdID: B1}
  - Birch sells 500 at 10.02: {ClOrdID: B2}
  - nbbo: {ask: 10.01}
  - Alder buys 300 at 10.01 on ALPHA: {ClOrdID: A1, TimeInForce: ImmediateOrCancel}
  - Alder expects Fill 300 at 10.01 on ALPHA
  - Birch expects Fill 300 at 10.01 on ALPHA
  - Alder buys 200 at 10.02: {ClOrdID: A2, TimeInForce: ImmediateOrCancel}
  - Alder expects Fill 200 at 10.02
  - Birch expects Fill 200 at 10.02
  - venue expects no violations
  - Birch sells 400 at 10.01 on ALPHA: {ClOrdID: B3}
  - Alder buys 100 at 10.02: {ClOrdID: A3, TimeInForce: ImmediateOrCancel}
  - Alder expects Fill 100 at 10.02
  - Birch expects Fill 100 at 10.02
  - venue expects violation by Alder: {kind: trade_through, client_id: A3}
