"""The order tags, and what their values mean to the market."""

from exchange_sim.fix import values
from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import (
    ConditionalOrder,
    CrossType,
    ExecInst,
    HandlInst,
    OrdType,
    PegType,
    SeekDarkLiquidity,
    SelfTradePrevention,
    SettlType,
    ThresholdInstruction,
    TimeInForce,
)
from exchange_sim.gateway.order_entry.stock_tags import NOTED
from exchange_sim.market.model.prices import BUY, SELL, Side
from exchange_sim.market.model.ticket import (
    Conditional,
    ContraMidpoint,
    Cross,
    Duration,
    Peg,
    Protection,
    SeekDark,
    SelfTrade,
)

SIDES: dict[str, Side] = {
    values.Side.BUY: BUY,
    values.Side.SELL: SELL,
    values.Side.SELL_SHORT: SELL,
    values.Side.CROSS: BUY,
    values.Side.CROSS_SHORT: BUY,
}
SHORT_SIDES = (values.Side.SELL_SHORT, values.Side.CROSS_SHORT)
CROSS_SIDES = (values.Side.CROSS, values.Side.CROSS_SHORT)

ORDER_TYPES = {
    OrdType.MARKET: "market",
    OrdType.LIMIT: "limit",
    OrdType.STOP_LIMIT: "on-stop",
    OrdType.MARKET_ON_CLOSE: "MOC",
    OrdType.LIMIT_ON_CLOSE: "LOC",
    OrdType.PEGGED: "pegged",
}
UNPRICED_TYPES = (OrdType.MARKET, OrdType.MARKET_ON_CLOSE)
CLOSING_TYPES = (OrdType.MARKET_ON_CLOSE, OrdType.LIMIT_ON_CLOSE)
DURATIONS: dict[str, Duration] = {
    TimeInForce.DAY: "day",
    TimeInForce.GOOD_TILL_CANCEL: "gtc",
    TimeInForce.AT_THE_OPENING: "open",
    TimeInForce.IMMEDIATE_OR_CANCEL: "ioc",
    TimeInForce.FILL_OR_KILL: "fok",
    TimeInForce.GOOD_TILL_DATE: "gtd",
    TimeInForce.AT_THE_CLOSE: "close",
}
PROTECTIONS: dict[str, Protection] = {
    HandlInst.DIRECTED_ACTION: "directed",
    HandlInst.AUTOMATED_PUBLIC: "directed",
    HandlInst.MANUAL: "directed",
    HandlInst.PROTECT_CANCEL: "cancel",
    HandlInst.PROTECT_REPRICE: "reprice",
}
PEGS: dict[str, Peg] = {
    PegType.MIDPOINT: "midpoint",
    PegType.PRIMARY: "primary",
    PegType.MARKET: "market",
    PegType.MINIMUM_IMPROVEMENT: "improvement",
}
CONTRA_MIDPOINTS: dict[str, ContraMidpoint] = {
    PegType.CONTRA_MIDPOINT: "only",
    PegType.CONTRA_MIDPOINT_SWEEP: "sweep",
}
SEEK_DARK: dict[str, SeekDark] = {
    SeekDarkLiquidity.BETTER_THAN_NBBO: "better",
    SeekDarkLiquidity.UP_TO_NBBO: "up_to",
}
SELF_TRADE: dict[str, SelfTrade] = {
    SelfTradePrevention.CANCEL_NEWEST: "newest",
    SelfTradePrevention.CANCEL_OLDEST: "oldest",
    SelfTradePrevention.DECREMENT: "decrement",
    SelfTradePrevention.MANAGE: "manage",
    SelfTradePrevention.NO_MATCH: "no_match",
}
CONDITIONALS: dict[str, Conditional] = {
    ConditionalOrder.CONDITIONAL: "conditional",
    ConditionalOrder.FIRM_UP: "firm_up",
    ConditionalOrder.FIRM_UP_AND_SWEEP: "firm_up_sweep",
    ConditionalOrder.OPT_IN: "opt_in",
}
CROSSES: dict[str, Cross] = {
    CrossType.INTERNAL: "internal",
    CrossType.BASIS: "basis",
    CrossType.VWAP: "vwap",
    CrossType.CONTINGENT: "contingent",
    CrossType.EXTENDED_SESSION: "extended",
    CrossType.NET_ASSET_VALUE: "nav",
}
THRESHOLD_REPRICE = {ThresholdInstruction.KILL: False, ThresholdInstruction.REPRICE: True}
YES_NO = {"Y": True, "N": False}

# ExecInst(18). The harmless ones tell a broker's desk what this venue does anyway.
POST_ONLY_BY_SIDE = {ExecInst.POST_ON_BID: BUY, ExecInst.POST_ON_OFFER: SELL}
POST_ONLY = ExecInst.POST_ONLY
STANDARD_PEGS = (ExecInst.MIDPOINT_PEG, ExecInst.PRIMARY_PEG, ExecInst.MARKET_PEG)
HARMLESS_INSTRUCTIONS = (
    ExecInst.NOT_HELD,
    ExecInst.WORK,
    ExecInst.HELD,
    ExecInst.OK_TO_CROSS,
    ExecInst.DO_NOT_INCREASE,
    ExecInst.DO_NOT_REDUCE,
)

# Echoed tags whose values are checked against their list.
LISTED = (
    Tag.TmxAccountType, Tag.BuyAccountType, Tag.SellAccountType, Tag.ShortMarkingExempt,
    Tag.RegulationID, Tag.BuyRegulationID, Tag.SellRegulationID,
)  # fmt: skip

WITHOUT_EFFECT = frozenset(NOTED)
REGULAR_SETTLEMENT = (Tag.SettlType, SettlType.REGULAR)

# What an order's reports repeat, besides its ids, symbol, side, quantity and price.
STOCK_ECHOES = frozenset({
    Tag.Account, Tag.ExecInst, Tag.HandlInst, Tag.OrdType, Tag.Text, Tag.TimeInForce, Tag.SettlType,
    Tag.StopPx, Tag.MinQty, Tag.MaxFloor, Tag.ExpireTime, Tag.PegOffsetValue, Tag.ExpireDate,
})  # fmt: skip
FIX42_ECHOES = frozenset({Tag.ExecBroker, Tag.ClientID})
FIX44_ECHOES = frozenset({Tag.SecondaryClOrdID})
PARTIES = frozenset({
    Tag.NoPartyIDs, Tag.PartyID, Tag.PartyIDSource, Tag.PartyRole,
    Tag.NoPartySubIDs, Tag.PartySubID, Tag.PartySubIDType,
})  # fmt: skip
FIRST_TMX_ECHOES = frozenset({
    *LISTED, Tag.OrderOrigination, Tag.RoutingArrangementIndicator, Tag.TraderID, Tag.BasketTrade,
    Tag.ProgramTrade, Tag.Jitney, Tag.Anonymous, Tag.BuyAccountID, Tag.SellAccountID, Tag.CrossType,
    Tag.NonResident, Tag.Bypass, Tag.IssuerBid, Tag.MinInteractionSize, Tag.SelfTradePrevention,
    Tag.SelfTradeKey, Tag.PegType, Tag.Undisplayed, Tag.SeekDarkLiquidity, Tag.LongLife,
    Tag.BrokerComment, Tag.ConditionalOrder, Tag.CustomerAccount, Tag.AlgorithmID, Tag.CustomerLEI,
    Tag.BrokerLEI, Tag.ClosingOffset, Tag.InvitationID,
})  # fmt: skip
# The first release's dictionaries lack these, so they go back only to the session that sent them.
LATER_TMX_ECHOES = frozenset({
    Tag.MGFCandidate, Tag.BrokerNumber, Tag.BuyJitney, Tag.SellJitney, Tag.ThresholdInstruction,
    Tag.CustomerType, Tag.BuyCustomerType, Tag.SellCustomerType, Tag.BuyCustomerAccount,
    Tag.SellCustomerAccount, Tag.BuyAlgorithmID, Tag.SellAlgorithmID, Tag.BuyCustomerLEI,
    Tag.SellCustomerLEI, Tag.BuyBrokerLEI, Tag.SellBrokerLEI, Tag.BuyOrderOrigination,
    Tag.SellOrderOrigination, Tag.BuyRoutingArrangementIndicator,
    Tag.SellRoutingArrangementIndicator, Tag.CancelBelowMinimum, Tag.DisplayRange,
})  # fmt: skip
ECHOED = STOCK_ECHOES | FIX42_ECHOES | FIX44_ECHOES | FIRST_TMX_ECHOES | LATER_TMX_ECHOES
READ = ECHOED | WITHOUT_EFFECT
