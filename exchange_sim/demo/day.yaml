# The day that `exchange-sim demo` plays. It is an ordinary conformance script. A comment that
# starts with ## names a scene, and the comment lines under it give the rule.
name: A whole day in ABC
start: 9:00
symbols:
  ABC: {prior_close: 10.02, moc: Y}
brokers:
  Alder: 2
  Birch: {broker: 5, fix_version: FIX.4.4}
  Cedar: 7
  Cedar2: {broker: 7, fix_version: FIX.4.4}
  Market: {broker: 9, broadcasts: Y}
steps:
  ## Before the open
  # Orders rest from 07:00 and nothing trades, even where prices cross (TMX's guide).
  - Market expects TradingSessionStatus: {TradingSessionID: pre_open}
  - Alder buys 1000 at 10.00: {ClOrdID: A1}
  - Birch buys 400 at 9.99: {ClOrdID: B1}
  - Cedar sells 200 at market: {ClOrdID: C1}
  - Cedar sells 500 at 9.99: {ClOrdID: C2}
  - Cedar sells 100 at 10.00: {ClOrdID: C3}
  - Cedar sells 100 at 10.02: {ClOrdID: C4}
  - Alder expects nothing

  ## The opening call
  # Everything trades at the one price with the most volume. Market orders and better-priced
  # limits are guaranteed, so they fill first (TMX's guide).
  - clock: 9:30
  - Market expects TradingSessionStatus: {TradingSessionID: continuous}
  - Cedar expects Fill 200 at 10.00: {ClOrdID: C1}
  - Cedar expects Fill 500 at 10.00: {ClOrdID: C2}
  - Cedar expects Fill 100 at 10.00: {ClOrdID: C3}
  - Alder expects Fill 200 at 10.00
  - Alder expects Fill 500 at 10.00
  - Alder expects Fill 100 at 10.00: {LeavesQty: 200}
  - Alder sends OrderCancelRequest: {ClOrdID: A1x, OrigClOrdID: A1}
  - Alder expects Cancelled: {CumQty: 800}

  ## The continuous book: who goes first
  # Within a price the seller's own broker goes first, Long Life before the others (rule
  # C.2.06(3)(a)). Then the order that set the price ranks with Long Life, by time (rule C.2.01(1)).
  - clock: 10:00
  - Alder buys 100 at 10.00: {ClOrdID: A2}
  - Cedar buys 200 at 10.00: {ClOrdID: C5}
  - Birch buys 300 at 10.00: {ClOrdID: B2, LongLife: Y}
  - Cedar buys 400 at 10.00: {ClOrdID: C6, LongLife: Y}
  - Cedar2 sells 1000 at market: {ClOrdID: C7}
  - Cedar2 expects Fill 400 at 10.00: {ContraBroker: 007}
  - Cedar2 expects Fill 200 at 10.00: {ContraBroker: 007}
  - Cedar2 expects Fill 100 at 10.00: {ContraBroker: 002}
  - Cedar2 expects Fill 300 at 10.00: {ContraBroker: 005}
  - Cedar expects Fill 400 at 10.00: {ClOrdID: C6}
  - Cedar expects Fill 200 at 10.00: {ClOrdID: C5}
  - Alder expects Fill 100 at 10.00: {ExchangeAdmin: XPP00000S}
  - Birch expects Fill 300 at 10.00
  - Birch buys 200 at 10.00: {ClOrdID: B3}
  - book: {bids: [200 at 10.00, 400 at 9.99], asks: [100 at 10.02]}

  ## The conditional book: invitations
  # Large orders wait, hidden and uncommitted. Once they could trade at the midpoint, each is
  # invited to firm up within half a second, and learns nothing of the other side (2021 notice).
  - clock: 11:00
  - Alder buys 40000 at 10.02: {ClOrdID: A3, ConditionalOrder: Conditional}
  - Birch buys 50000 at 10.02: {ClOrdID: B4, ConditionalOrder: Conditional}
  - Cedar sells 75000 at 10.00: {ClOrdID: C8, ConditionalOrder: Conditional}
  - Alder expects Cancelled: {InvitationID: <capture alder>, ContraBroker: <absent>}
  - Birch expects Cancelled: {InvitationID: <capture birch>}
  - Cedar expects Cancelled: {InvitationID: <capture cedar>}

  ## The conditional book: firm-ups
  # Firm-ups trade at the midpoint, here of 10.00 and 10.02, and share the other side pro rata
  # (2021 notice), to the nearest board lot. Any remainder is cancelled.
  - Alder buys 40000 at 10.02: {ClOrdID: A4, ConditionalOrder: FirmUp, InvitationID: $alder}
  - Birch buys 50000 at 10.02: {ClOrdID: B5, ConditionalOrder: FirmUp, InvitationID: $birch}
  - Cedar sells 75000 at 10.00: {ClOrdID: C9, ConditionalOrder: FirmUp, InvitationID: $cedar}
  - Cedar expects Fill 33300 at 10.01
  - Cedar expects Fill 41700 at 10.01: {OrdStatus: Filled}
  - Alder expects Fill 33300 at 10.01
  - Alder expects Cancelled
  - Birch expects Fill 41700 at 10.01
  - Birch expects Cancelled

  ## The MOC book: the imbalance
  # Orders for the close are hidden, but from 15:50 their imbalance is broadcast every 10 seconds
  # (rule C.2.55(2)(b)), and they can no longer be cancelled (rule C.2.55(2)(c)).
  - clock: 15:30
  - Alder buys 1000 at market: {ClOrdID: A5, OrdType: MarketOnClose}
  - Cedar sells 300 at 10.00: {ClOrdID: C10, OrdType: LimitOnClose}
  - Cedar sells 400 at market: {ClOrdID: C11, OrdType: MarketOnClose}
  - clock: 15:50
  - Market expects TradingSessionStatus: {TradingSessionID: moc_imbalance}
  - Market expects SecurityStatus:
      SecurityTradingStatus: MocBuyImbalance
      ImbalanceVolume: 300
      PairedVolume: 700
      ReferencePrice: 10.01
      NearPrice: 10.02
  - Alder sends OrderCancelRequest: {ClOrdID: A5x, OrigClOrdID: A5}
  - Alder expects OrderCancelReject: {Text: <contains C.2.55(2)(c)>}

  ## The MOC book: the freeze
  # From a random moment between 15:56 and 15:57 only limit orders are taken, and they are pegged:
  # none works at a price more aggressive than the reference price (rule C.2.55(2)(d)).
  - clock: 15:57
  - Market skips SecurityStatus
  - Market expects TradingSessionStatus: {TradingSessionID: moc_freeze}
  - Birch sends NewOrderSingle: {ClOrdID: B6, Side: Sell, OrderQty: 300, OrdType: MarketOnClose}
  - Birch expects Rejected: {Text: <contains C.2.55(2)(d)>}
  - Birch sells 300 at 9.50: {ClOrdID: B7, OrdType: LimitOnClose}
  - clock: 15:57:10
  - Market expects SecurityStatus: {SecurityTradingStatus: NoMocImbalance, PairedVolume: 1000}
  - clock: 15:59:59
  - Market skips SecurityStatus

  ## The MOC book: the closing call
  # The price has the most volume, then the least imbalance. MOC trades with MOC first, then with
  # limit orders by price (rule C.2.55(3)). Birch's 9.50 was pegged to 10.01, so it comes last.
  - clock: 16:00
  - Market expects TradingSessionStatus: {TradingSessionID: closing}
  - Alder expects Fill 400 at 10.01: {ContraBroker: 007}
  - Alder expects Fill 300 at 10.01: {ContraBroker: 007}
  - Alder expects Fill 300 at 10.01: {ContraBroker: 005, OrdStatus: Filled}
  - Cedar expects Fill 400 at 10.01: {ClOrdID: C11}
  - Cedar expects Fill 300 at 10.01: {ClOrdID: C10}
  - Birch expects Fill 300 at 10.01
  - Market expects SecurityStatus: {SecurityTradingStatus: 18, LastPx: 10.01}

  ## The extended session
  # From 16:15 a symbol trades at its last sale price and no other (rule C.2.54). A cross does not
  # give way to its broker's own resting order, as it would in the day (rule C.2.06(2)).
  - clock: 16:15
  - Market expects TradingSessionStatus: {TradingSessionID: post_market_cancel}
  - Market expects TradingSessionStatus: {TradingSessionID: extended}
  - Alder sends NewOrderSingle: {ClOrdID: A6, Side: Buy, OrderQty: 500, Price: 10.05}
  - Alder expects Rejected: {Text: <contains 10.01>}
  - Alder buys 500 at 10.01: {ClOrdID: A7}
  - Birch sells 200 at 10.01: {ClOrdID: B8}
  - Birch expects Fill 200 at 10.01
  - Alder expects Fill 200 at 10.01
  - Alder sends NewOrderSingle: {ClOrdID: A8, Side: Cross, OrderQty: 5000, Price: 10.01, 6773: S}
  - Alder expects Accepted
  - Alder expects Accepted
  - Alder expects Fill 5000 at 10.01: {ClOrdID: A8, Side: Buy}
  - Alder expects Fill 5000 at 10.01: {ClOrdID: A8, Side: Sell}

  ## The end of the day
  # Day orders expire at 17:00 (TMX's guide).
  - clock: 17:00
  - Market expects TradingSessionStatus: {TradingSessionID: closed}
  - Alder expects Cancelled: {ClOrdID: A7, CumQty: 200}
  - Birch expects Cancelled: {ClOrdID: B1}
  - Birch expects Cancelled: {ClOrdID: B3}
  - Cedar expects Cancelled: {ClOrdID: C4}
  - book: {bids: [], asks: []}
