name: A dark limit joins the close after displayed orders, pulled back to the quote
rule: 2019 notice. Dark limits take part and pegs do not.
tags: [closing, notice-2019]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
  Q: 9
steps:
  - away quote: {bid: 9.90, ask: 10.10}
  - B sells 500 at 10.01: {Undisplayed: Y}
  - C sells 500 at 10.00: {Undisplayed: Y, PegType: Midpoint}
  - Q sells 100 at 10.02
  - A buys 400 at market: {OrdType: MarketOnClose}
  - clock: 16:00
  - A expects Fill 100 at 10.02: {ContraBroker: 009}
  - A expects Fill 300 at 10.02
  - Q expects Fill 100 at 10.02
  - B expects Fill 300 at 10.02
