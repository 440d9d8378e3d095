name: A conditional must be large, and lasts until the close
rule: >-
  2021 conditional orders notice and TMX's guide. Large is over 50 board lots and $30,000, or over
  $100,000.
tags: [conditionals, notice-2021-conditionals]
start: 15:55
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 5000, Price: 10.00, ConditionalOrder: Conditional}
  - A expects Rejected: {RejectNumber: 401}
  - A buys 5100 at 10.00: {ConditionalOrder: Conditional}
  - book: {bids: []}
  - clock: 16:00
  - A expects Cancelled: {InvitationID: <absent>}
