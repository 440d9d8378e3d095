"""What becomes of every tag that stock FIX allows on an order (D) or an amendment (G).

It acts, is rejected by name, draws a note, or is harmless. A repeating group is decided by its
count's tag. In REJECTED and NOTED, the value beside a tag is the one that asks for what the venue
does anyway, and so passes in silence.
"""

from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import SettlType

ACTS = frozenset({
    Tag.ClOrdID, Tag.OrigClOrdID, Tag.OrderID, Tag.Side, Tag.OrderQty, Tag.OrdType, Tag.Price,
    Tag.StopPx, Tag.TimeInForce, Tag.ExpireDate, Tag.ExpireTime, Tag.HandlInst, Tag.ExecInst,
    Tag.MinQty, Tag.MaxFloor, Tag.PegOffsetValue, Tag.Symbol, Tag.SymbolSfx,
    # These must agree with the symbol.
    Tag.SecurityType, Tag.Currency, Tag.Product, Tag.CFICode, Tag.PriceType,
})  # fmt: skip

# The order would trade another thing, or its figures would be in other units.
REJECTED: dict[str, str | None] = {
    Tag.PutOrCall: None,
    Tag.QtyType: "0",  # units
    Tag.PegOffsetType: "0",  # a price
    Tag.PegMoveType: "0",  # floating
    Tag.OrderQty2: "0",  # these three are the far leg of a swap
    Tag.Price2: "0",
    Tag.SettlDate2: None,
}

# Elsewhere these could change where, when or how the order trades. Its reports say that here they
# do not.
NOTED: dict[str, str | None] = {
    Tag.SettlType: SettlType.REGULAR,
    Tag.ForexReq: "N",
    Tag.LocateReqd: "N",
    Tag.StrikePrice: "0",
    Tag.ContractMultiplier: "1",
    Tag.Factor: "1",
    Tag.PegLimitType: "0",  # or better
    Tag.PegScope: "2",  # national
    **dict.fromkeys(
        (Tag.NoTradingSessions, Tag.NoStipulations, Tag.NoUnderlyings, Tag.NoSecurityAltID), "0"
    ),
    **dict.fromkeys((
        Tag.ExDestination, Tag.SecurityExchange, Tag.SecurityID, Tag.EffectiveTime, Tag.MaxShow,
        Tag.SettlDate, Tag.SettlCurrency, Tag.OrigOrdModTime, Tag.PegRoundDirection,
        Tag.CashOrderQty, Tag.OrderPercent, Tag.RoundingDirection, Tag.RoundingModulus,
        Tag.MaturityMonthYear, Tag.MaturityDay, Tag.MaturityDate, Tag.OptAttribute,
        Tag.ContractSettlMonth, Tag.Spread, Tag.Yield,
        Tag.DiscretionInst, Tag.DiscretionOffsetValue, Tag.DiscretionMoveType,
        Tag.DiscretionOffsetType, Tag.DiscretionLimitType, Tag.DiscretionRoundDirection,
        Tag.DiscretionScope, Tag.TargetStrategy, Tag.TargetStrategyParameters,
        Tag.ParticipationRate, Tag.RepurchaseTerm, Tag.RepurchaseRate, Tag.TerminationType,
        Tag.StartDate, Tag.EndDate, Tag.DeliveryType, Tag.MarginRatio,
    )),
}  # fmt: skip

HARMLESS = frozenset({
    # Who the order is for, and the sender's own references.
    Tag.Account, Tag.AcctIDSource, Tag.AccountType, Tag.ExecBroker, Tag.ClientID, Tag.NoPartyIDs,
    Tag.SecondaryClOrdID, Tag.ClOrdLinkID, Tag.ListID, Tag.IOIID, Tag.QuoteID, Tag.TransactTime,
    Tag.Text, Tag.EncodedTextLen, Tag.EncodedText, Tag.PrevClosePx,
    # Compliance.
    Tag.ComplianceID, Tag.SolicitedFlag, Tag.Rule80A, Tag.OrderCapacity, Tag.OrderRestrictions,
    Tag.CustOrderCapacity, Tag.CustomerOrFirm, Tag.CancellationRights, Tag.MoneyLaunderingStatus,
    Tag.RegistID, Tag.Designation,
    # Booking, fees and clearing, which follow the trade.
    Tag.TradeDate, Tag.TradeOriginationDate, Tag.DayBookingInst, Tag.GTBookingInst, Tag.BookingUnit,
    Tag.BookingType, Tag.PreallocMethod, Tag.AllocID, Tag.NoAllocs, Tag.ProcessCode, Tag.CashMargin,
    Tag.Commission, Tag.CommType, Tag.CommCurrency, Tag.FundRenewWaiv, Tag.ClearingFeeIndicator,
    Tag.ClearingFirm, Tag.ClearingAccount, Tag.PositionEffect, Tag.CoveredOrUncovered,
    Tag.AgreementDesc, Tag.AgreementID, Tag.AgreementDate, Tag.AgreementCurrency,
    # Descriptions of the security that the symbol names.
    Tag.SecuritySubType, Tag.SecurityDesc, Tag.EncodedSecurityDescLen, Tag.EncodedSecurityDesc,
    Tag.Issuer, Tag.EncodedIssuerLen, Tag.EncodedIssuer, Tag.IssueDate, Tag.CouponRate,
    Tag.CouponPaymentDate, Tag.RedemptionDate, Tag.DatedDate, Tag.InterestAccrualDate,
    Tag.CreditRating, Tag.InstrRegistry, Tag.CountryOfIssue, Tag.StateOrProvinceOfIssue,
    Tag.LocaleOfIssue, Tag.Pool, Tag.CPProgram, Tag.CPRegType, Tag.NoEvents,
    # These only qualify a tag that draws a note.
    Tag.SecurityIDSource, Tag.StrikeCurrency, Tag.RepoCollateralSecurityType,
    Tag.BenchmarkCurveCurrency, Tag.BenchmarkCurveName, Tag.BenchmarkCurvePoint, Tag.BenchmarkPrice,
    Tag.BenchmarkPriceType, Tag.BenchmarkSecurityID, Tag.BenchmarkSecurityIDSource, Tag.YieldType,
    Tag.YieldCalcDate, Tag.YieldRedemptionDate, Tag.YieldRedemptionPrice,
    Tag.YieldRedemptionPriceType,
})  # fmt: skip


def differs(value: str, usual: str | None) -> bool:
    """Whether a tag of REJECTED or NOTED asks for something. `1.0` is as usual as `1`."""
    whole, _, fraction = value.partition(".")
    return (whole.lstrip("0") or "0") != usual or bool(fraction.strip("0"))
