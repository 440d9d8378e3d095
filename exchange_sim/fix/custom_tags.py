"""The tags that FIX 4.2 and 4.4 lack: TMX's, and those that we chose where TMX's are not public.

The dictionaries declare them as free text, so that a wrong value reaches the venue and is rejected
by name. The names of their values are therefore kept here.
"""

from typing import Literal, NamedTuple


class CustomTag(NamedTuple):
    """A tag's name, whose it is, and the names of its values."""

    name: str
    origin: Literal["tmx", "ours"]
    values: dict[str, str]


def _tmx(name: str, values: dict[str, str] | None = None) -> CustomTag:
    return CustomTag(name, "tmx", values or {})


def _ours(name: str, values: dict[str, str] | None = None) -> CustomTag:
    return CustomTag(name, "ours", values or {})


YES_NO = {"Y": "YES", "N": "NO"}
_ACCOUNT_TYPES = {
    "NC": "NON_CLIENT",
    "CL": "CLIENT",
    "ST": "SPECIALIST",
    "IN": "INVENTORY",
    "MP": "ME_PRO",
    "OF": "OPTIONS_FIRM",
    "OT": "OPTIONS_MARKET_MAKER",
    "BU": "BUNDLED",
    "MC": "MULTIPLE_CLIENTS",
}
_REGULATION_IDS = {"IA": "INSIDER", "SS": "SIGNIFICANT_SHAREHOLDER", "NA": "NOT_APPLICABLE"}
_CROSSES = {
    "I": "INTERNAL",
    "B": "BASIS",
    "V": "VWAP",
    "C": "CONTINGENT",
    "S": "EXTENDED_SESSION",
    "N": "NET_ASSET_VALUE",
}
_SELF_TRADE = {
    "NM": "CANCEL_NEWEST",
    "OM": "CANCEL_OLDEST",
    "DM": "DECREMENT",
    "EM": "MANAGE",
    "XM": "NO_MATCH",
}
_PEGS = {
    "M": "MIDPOINT",
    "R": "PRIMARY",
    "P": "MARKET",
    "x": "MINIMUM_IMPROVEMENT",
    "C": "CONTRA_MIDPOINT",
    "D": "CONTRA_MIDPOINT_SWEEP",
    "N": "NONE",
}
_SEEK_DARK = {"1": "BETTER_THAN_NBBO", "2": "UP_TO_NBBO", "4": "PROVIDE_DARK"}
_EXEMPT = {"0": "EXEMPT", "1": "BUY_SIDE_EXEMPT", "2": "SELL_SIDE_EXEMPT", "3": "BOTH_EXEMPT"}
_CONDITIONAL = {"00": "CONDITIONAL", "01": "FIRM_UP", "02": "FIRM_UP_AND_SWEEP", "03": "OPT_IN"}

CUSTOM_TAGS = {
    1724: _tmx("OrderOrigination"),
    2883: _tmx("RoutingArrangementIndicator"),
    6750: _tmx("TmxAccountType", _ACCOUNT_TYPES),  # FIX 4.4 has its own AccountType, 581
    6751: _tmx("TraderID"),
    6754: _tmx("BasketTrade"),
    6755: _tmx("ProgramTrade", YES_NO),
    6757: _tmx("Jitney"),
    6759: _tmx("MGFCandidate"),
    6761: _tmx("Anonymous", YES_NO),
    6763: _tmx("RegulationID", _REGULATION_IDS),
    6767: _tmx("BuyAccountType", _ACCOUNT_TYPES),
    6768: _tmx("SellAccountType", _ACCOUNT_TYPES),
    6769: _tmx("BuyAccountID"),
    6770: _tmx("SellAccountID"),
    6771: _tmx("BuyRegulationID", _REGULATION_IDS),
    6772: _tmx("SellRegulationID", _REGULATION_IDS),
    6773: _tmx("CrossType", _CROSSES),
    6774: _tmx("BrokerNumber"),
    6779: _ours("RejectNumber"),
    6780: _tmx("ExchangeAdmin"),
    6781: _tmx("BuyJitney"),
    6782: _tmx("SellJitney"),
    6783: _tmx("NonResident", YES_NO),
    6791: _tmx("Bypass", YES_NO),
    6792: _tmx("IssuerBid", YES_NO),
    6793: _tmx("MinInteractionSize"),
    6794: _tmx("CustomerType"),
    6797: _tmx("BuyCustomerType"),
    6798: _tmx("SellCustomerType"),
    7713: _tmx("SelfTradePrevention", _SELF_TRADE),
    7714: _tmx("SelfTradeKey"),
    7723: _tmx("PegType", _PEGS),
    7726: _tmx("Undisplayed", YES_NO),
    7729: _tmx("ShortMarkingExempt", _EXEMPT),
    7731: _tmx("SeekDarkLiquidity", _SEEK_DARK),
    7733: _tmx("SelfTrade", YES_NO),
    7735: _tmx("LongLife", YES_NO),
    7737: _tmx("BrokerComment"),
    7738: _tmx("ThresholdInstruction", {"0": "KILL", "1": "REPRICE"}),
    7739: _tmx("ConditionalOrder", _CONDITIONAL),
    8025: _tmx("CustomerAccount"),
    8026: _tmx("AlgorithmID"),
    8027: _tmx("CustomerLEI"),
    8028: _tmx("BrokerLEI"),
    20201: _tmx("BuyCustomerAccount"),
    20202: _tmx("SellCustomerAccount"),
    20203: _tmx("BuyAlgorithmID"),
    20204: _tmx("SellAlgorithmID"),
    20205: _tmx("BuyCustomerLEI"),
    20206: _tmx("SellCustomerLEI"),
    20207: _tmx("BuyBrokerLEI"),
    20208: _tmx("SellBrokerLEI"),
    20209: _tmx("BuyOrderOrigination"),
    20210: _tmx("SellOrderOrigination"),
    20211: _tmx("BuyRoutingArrangementIndicator"),
    20212: _tmx("SellRoutingArrangementIndicator"),
    20221: _tmx("CancelBelowMinimum", YES_NO),
    26001: _ours("ClosingOffset", YES_NO),
    26002: _ours("InvitationID"),
    26003: _ours("DisplayRange"),
    26010: _ours("ReferencePrice"),
    26011: _ours("ImbalanceVolume"),
    26012: _ours("PairedVolume"),
    26013: _ours("MarketOrderImbalanceSide", {"0": "NONE", "1": "BUY", "2": "SELL"}),
    26014: _ours("MarketOrderImbalanceVolume"),
    26015: _ours("NearPrice"),
    26016: _ours("FarPrice"),
    26017: _ours("PriceVariation"),
    26018: _ours("SymbolState"),
}
