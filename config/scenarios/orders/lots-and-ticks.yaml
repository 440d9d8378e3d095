name: The board lot follows the prior close, and the tick follows the price
rule: >-
  TMX's guide. A board lot is 100 from $1.00, 500 from $0.10, else 1,000. The tick is half a cent
  under $0.50.
tags: [orders]
symbols:
  DIME: 0.40
  PENNY: 0.05
brokers:
  A: 2
steps:
  - A buys 700 DIME at 0.395
  - A buys 1700 PENNY at 0.045
  - book DIME: {bids: [500 at 0.395]}
  - book PENNY: {bids: [1000 at 0.045]}
  - A sends NewOrderSingle: {Symbol: DIME, Side: Sell, OrderQty: 500, Price: 0.505}
  - A expects Rejected: {RejectNumber: 105}
