name: A drop copy can get every report
rule: Our dialect. With drop_copy set to all, acknowledgements and cancels are copied too.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  D: {broker: 2, role: drop_copy, drop_copy: all}
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - B buys 100 at 10.00
  - A sends OrderCancelRequest: {OrigClOrdID: order}
  - A expects Cancelled
  - D expects Accepted: {ClOrdID: order}
  - D expects Cancelled: {OrigClOrdID: order}
