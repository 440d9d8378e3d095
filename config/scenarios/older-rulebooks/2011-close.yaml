name: In 2011 dark orders stay out of the close
rule: Rule C.2.55(4) and (5), 2011 notice. Dark limits joined the call only in 2019.
tags: [older-rulebooks, notice-2011]
rulebook: 2011
start: 15:39
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - A buys 500 at market: {OrdType: MarketOnClose}
  - C sells 500 at 10.02: {Undisplayed: Y}
  - clock: 15:45
  - B sells 300 at 10.02: {OrdType: LimitOnClose}
  - clock: 16:00
  - A expects Fill 300 at 10.02
  - A expects Cancelled: {CumQty: 300}
  - B expects Fill 300 at 10.02
