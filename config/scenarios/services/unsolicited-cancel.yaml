name: Trading services can cancel a MOC order that its broker cannot
rule: 2011 notice. After the imbalance only trading services may cancel.
tags: [services, notice-2011]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {ClOrdID: moc, Side: Buy, OrderQty: 100, OrdType: MarketOnClose}
  - A expects Accepted: {OrderID: <capture order>}
  - venue cancels $order
  - A expects Cancelled: {ClOrdID: moc, OrigClOrdID: <absent>, Text: <any>}
