name: A SequenceReset moves the number up, never down
rule: FIX session protocol. An attempt to lower it is rejected.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A sends SequenceReset: {NewSeqNo: 20}
  - A buys 100 at 10.00: {MsgSeqNum: 20}
  - A sends SequenceReset: {NewSeqNo: 5}
  - A expects Reject: {RefMsgType: SequenceReset, SessionRejectReason: ValueOutOfRange}
