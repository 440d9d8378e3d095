name: A timestamp may have 0, 3, 6 or 9 decimals
rule: FIX, and what engines send in practice.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00: {TransactTime: "20260302-15:00:00"}
  - A buys 100 at 10.00: {TransactTime: "20260302-15:00:00.123"}
  - A buys 100 at 10.00: {TransactTime: "20260302-15:00:00.123456"}
  - A buys 100 at 10.00: {TransactTime: "20260302-15:00:00.123456789"}
