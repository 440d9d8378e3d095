name: A disconnect cancels day orders and spares GTC and MOC
rule: TMX's guide. The cancel reaches the client by resend.
tags: [session]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, cancel_on_disconnect: Y}
steps:
  - A buys 100 at 9.99: {ClOrdID: day}
  - A buys 200 at 9.98: {TimeInForce: GoodTillCancel}
  - A buys 300 at market: {OrdType: MarketOnClose}
  - A disconnects
  - book: {bids: [200 at 9.98]}
  - A logs on
  - A sends ResendRequest: {BeginSeqNo: 5, EndSeqNo: 0}
  - A expects Cancelled: {ClOrdID: day, PossDupFlag: Y}
  - A expects SequenceReset: {MsgSeqNum: 6, NewSeqNo: 7}
