name: An order can ask to be booked at the threshold
rule: >-
  TMX's guide. It is booked at the threshold, or a tick inside the opposite NBBO if that is less
  aggressive.
tags: [live-venue]
rulebook: 2026
symbols:
  ABC: 2.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 100 at 2.65
  - A buys 200 at 2.70: {ThresholdInstruction: Reprice}
  - A expects Restated: {Price: 2.60, LeavesQty: 200}
  - book: {bids: [200 at 2.60], asks: [100 at 2.65]}
