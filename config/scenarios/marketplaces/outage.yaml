name: A marketplace that is down is out of the NBBO, and may be traded through
rule: National Instrument 23-101, part 6. The rule does not protect a marketplace that has failed.
tags: [marketplaces]
symbols:
  ABC: 10.00
marketplaces: [ALPHA]
brokers:
  A: 7
  B: 3
steps:
  - B sells 300 at 10.01 on ALPHA
  - B sells 400 at 10.02
  - outage ALPHA
  - B expects disconnect on ALPHA
  - nbbo: {bid: none, ask: 10.02}
  - A buys 200 at 10.02
  - A expects Fill 200 at 10.02
  - B expects Fill 200 at 10.02
  - venue expects no violations
  - restore ALPHA
  - nbbo: {bid: none, ask: 10.01}
