name: A drop copy gets its broker's fills and busts, and cannot trade
rule: Our dialect, after TMX's drop copy service.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  D: {broker: 2, role: drop_copy, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - D expects nothing
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - A expects Fill 100 at 10.00: {OrderID: <capture order>, ExecID: <capture fill>}
  - D expects Fill 100 at 10.00: {ClOrdID: order, ExecID: $fill, Side: Buy}
  - venue busts last trade of $order
  - A expects ExecutionReport: {ExecRefID: $fill}
  - B expects ExecutionReport: {ExecRefID: <any>}
  - D expects ExecutionReport: {ExecType: TradeCancel, ExecRefID: $fill}
  - D sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.00}
  - D expects Rejected: {RejectNumber: 603}
