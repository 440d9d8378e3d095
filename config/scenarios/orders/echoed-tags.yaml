name: Account, trader and regulatory tags come back unchanged
rule: Our dialect. These tags have no effect on matching, and text returns byte for byte.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle:
      Side: Buy
      OrderQty: 100
      Price: 10.00
      Account: Société Générale
      TmxAccountType: Client
      TraderID: T1
      RegulationID: NA
      ShortMarkingExempt: 0
      AlgorithmID: vwap-2
  - A expects Accepted:
      Account: Société Générale
      TmxAccountType: CL
      TraderID: T1
      RegulationID: NA
      ShortMarkingExempt: 0
      AlgorithmID: vwap-2
