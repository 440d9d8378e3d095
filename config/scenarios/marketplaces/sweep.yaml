name: A sweep is no violation, even when the leg at the worse price arrives first
rule: National Instrument 23-101, part 6. A directed-action order must come with orders for all better protected prices.
tags: [marketplaces]
symbols:
  ABC: 10.00
marketplaces: {ALPHA: {}, OMEGA: {protected: N}}
brokers:
  A: 7
  B: 3
steps:
  - B sells 100 at 10.00 on OMEGA
  - B sells 300 at 10.01 on ALPHA
  - B sells 200 at 10.02
  # OMEGA is not protected, so its better price may be passed by.
  - nbbo: {bid: none, ask: 10.01}
  - A buys 200 at 10.02
  - A expects Fill 200 at 10.02
  - B expects Fill 200 at 10.02
  - A buys 300 at 10.01 on ALPHA
  - A expects Fill 300 at 10.01 on ALPHA
  - B expects Fill 300 at 10.01 on ALPHA
  - venue expects no violations
