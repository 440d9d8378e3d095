name: A bust takes back a fill in both versions
rule: TMX's guide. We assume that busted volume does not return to the book.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 300 at 10.00
  - B sells 100 at 10.00
  - A expects Fill 100 at 10.00: {OrderID: <capture order>, ExecID: <capture buy>}
  - B expects Fill 100 at 10.00: {ExecID: <capture sell>}
  - venue busts last trade of $order
  - A expects ExecutionReport: {ExecTransType: Cancel, ExecRefID: $buy, CumQty: 0, LeavesQty: 200}
  - B expects ExecutionReport: {ExecType: TradeCancel, ExecRefID: $sell, CumQty: 0, LeavesQty: 0}
  - book: {bids: [200 at 10.00], asks: []}
