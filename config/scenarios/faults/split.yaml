name: A split report arrives whole
rule: Our split fault. Each message is written in two parts.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - fault A: {kind: split, count: 2}
  - A buys 100 at 10.00
  - A buys 100 at 10.00
