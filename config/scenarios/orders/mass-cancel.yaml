name: A mass cancel ends the orders that may be cancelled
rule: Ours, in FIX 4.4. Each order is answered as for a cancel, and the mass cancel's report is last.
start: 15:45
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at 9.99: {ClOrdID: bid}
  - A buys 100 at market: {ClOrdID: moc, TimeInForce: AtTheClose}
  - clock: 15:50
  - A sends OrderMassCancelRequest: {ClOrdID: all, MassCancelRequestType: 7, TransactTime: <now>}
  - A expects Cancelled: {ClOrdID: all, OrigClOrdID: bid}
  - A expects OrderCancelReject: {ClOrdID: all, OrigClOrdID: moc, CxlRejReason: TooLateToCancel}
  - A expects OrderMassCancelReport: {ClOrdID: all, MassCancelResponse: 7, TotalAffectedOrders: 1}
  - A sends OrderMassStatusRequest: {MassStatusReqID: left, MassStatusReqType: 7}
  - A expects ExecutionReport:
      {ClOrdID: moc, OrdStatus: New, MassStatusReqID: left, TotNumReports: 1, LastRptRequested: Y}
