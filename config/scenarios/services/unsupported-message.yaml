name: A message type that is not served gets a business reject
rule: FIX. BusinessRejectReason 3 is an unsupported message type.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends raw: 35=B|148=Headline|33=1|58=Story
  - A expects BusinessMessageReject: {RefMsgType: News, RefSeqNum: 2, BusinessRejectReason: 3}
