# A script that tests a client of your own. This one is for client.py, which buys 100 ABC:
#   exchange-sim run test_client.yaml --exec "python client.py --port {fix_port}"
# Change the quantity in the `venue expects` step to see how a failure is shown.
name: The client buys at the market, and logs out once it is filled
symbols:
  ABC: 10.00  # the prior close
brokers:
  BROKER7: {broker: 7, external: Y}  # your client plays this one
  SELLER: 9
steps:
  - SELLER sells 100 at 10.01
  # The client's order waits until this step takes it, so the offer is always there first.
  - venue expects NewOrderSingle from BROKER7: {Symbol: ABC, Side: Buy, OrderQty: 100}
  - SELLER expects Fill 100 at 10.01
  - BROKER7 expects Fill 100 at 10.01
  - venue expects Logout from BROKER7
