# A conformance script. `exchange-sim run first_trade.yaml` plays it against a fresh venue.
# Change a number in an `expects` step to see how a failure is shown.
name: A bid fills in part, and its remainder is cancelled
rule: An incoming order trades at the resting order's price.
symbols:
  ABC: 10.00  # the prior close
brokers:
  BUYER: 7  # the broker number
  SELLER: {broker: 9, fix_version: FIX.4.4}
steps:
  - BUYER sends NewOrderSingle: {ClOrdID: bid, Side: Buy, OrderQty: 500, Price: 10.00}
  - BUYER expects Accepted: {ClOrdID: bid, LeavesQty: 500}
  - SELLER sells 200 at 9.99  # short for sending an order and expecting it to be accepted
  - SELLER expects Fill 200 at 10.00: {OrdStatus: Filled}
  - BUYER expects Fill 200 at 10.00: {LeavesQty: 300, ContraBroker: 009}
  - book: {bids: [300 at 10.00], asks: [], last_sale: 10.00}
  - BUYER sends OrderCancelRequest: {OrigClOrdID: bid}
  - BUYER expects Cancelled: {CumQty: 200, LeavesQty: 0}
