"""The values of FIX fields by name, a class to a field.

Written by `make dictionaries`: change tools/dictionaries/, not this file.
"""

from typing import Final


class CommType:
    """Tag 13."""

    PER_SHARE: Final = "1"
    PERCENT: Final = "2"
    ABSOLUTE: Final = "3"
    WAIVED_FOR_DISCOUNT: Final = "4"
    WAIVED_FOR_UNITS: Final = "5"
    POINTS: Final = "6"


class ExecInst:
    """Tag 18."""

    POST_ON_OFFER: Final = "0"
    POST_ON_BID: Final = "9"
    POST_ONLY: Final = "6"
    NOT_HELD: Final = "1"
    WORK: Final = "2"
    GO_ALONG: Final = "3"
    OVER_THE_DAY: Final = "4"
    HELD: Final = "5"
    STRICT_SCALE: Final = "7"
    TRY_TO_SCALE: Final = "8"
    NO_CROSS: Final = "A"
    OK_TO_CROSS: Final = "B"
    CALL_FIRST: Final = "C"
    PERCENT_OF_VOLUME: Final = "D"
    DO_NOT_INCREASE: Final = "E"
    DO_NOT_REDUCE: Final = "F"
    ALL_OR_NONE: Final = "G"
    REINSTATE_ON_FAILURE: Final = "H"
    INSTITUTIONS_ONLY: Final = "I"
    REINSTATE_ON_HALT: Final = "J"
    CANCEL_ON_HALT: Final = "K"
    LAST_SALE_PEG: Final = "L"
    MIDPOINT_PEG: Final = "M"
    NON_NEGOTIABLE: Final = "N"
    OPENING_PEG: Final = "O"
    MARKET_PEG: Final = "P"
    CANCEL_ON_FAILURE: Final = "Q"
    PRIMARY_PEG: Final = "R"
    SUSPEND: Final = "S"
    FIXED_PEG: Final = "T"
    CUSTOMER_DISPLAY: Final = "U"
    NETTING: Final = "V"
    VWAP_PEG: Final = "W"
    TRADE_ALONG: Final = "X"
    TRY_TO_STOP: Final = "Y"
    CANCEL_IF_NOT_BEST: Final = "Z"
    TRAILING_STOP_PEG: Final = "a"
    STRICT_LIMIT: Final = "b"
    IGNORE_PRICE_CHECKS: Final = "c"
    LIMIT_PEG: Final = "d"
    WORK_TO_STRATEGY: Final = "e"


class ExecTransType:
    """Tag 20."""

    NEW: Final = "0"
    CANCEL: Final = "1"
    CORRECT: Final = "2"
    STATUS: Final = "3"


class HandlInst:
    """Tag 21."""

    DIRECTED_ACTION: Final = "1"
    AUTOMATED_PUBLIC: Final = "2"
    MANUAL: Final = "3"
    PROTECT_CANCEL: Final = "5"
    PROTECT_REPRICE: Final = "6"


class SecurityIDSource:
    """Tag 22."""

    CUSIP: Final = "1"
    SEDOL: Final = "2"
    QUIK: Final = "3"
    ISIN: Final = "4"
    RIC: Final = "5"
    CURRENCY: Final = "6"
    COUNTRY: Final = "7"
    EXCHANGE_SYMBOL: Final = "8"
    CTA: Final = "9"
    BLOOMBERG_SYMBOL: Final = "A"
    WERTPAPIER: Final = "B"
    DUTCH: Final = "C"
    VALOREN: Final = "D"
    SICOVAM: Final = "E"
    BELGIAN: Final = "F"
    COMMON: Final = "G"
    CLEARING_HOUSE: Final = "H"
    ISDA_FP_ML_SPECIFICATION: Final = "I"
    OPTION_PRICE_REPORTING_AUTHORITY: Final = "J"


class LastCapacity:
    """Tag 29."""

    AGENT: Final = "1"
    CROSS_AS_AGENT: Final = "2"
    CROSS_AS_PRINCIPAL: Final = "3"
    PRINCIPAL: Final = "4"


class OrdStatus:
    """Tag 39."""

    NEW: Final = "0"
    PARTIALLY_FILLED: Final = "1"
    FILLED: Final = "2"
    DONE_FOR_DAY: Final = "3"
    CANCELED: Final = "4"
    PENDING_CANCEL: Final = "6"
    STOPPED: Final = "7"
    REJECTED: Final = "8"
    SUSPENDED: Final = "9"
    PENDING_NEW: Final = "A"
    CALCULATED: Final = "B"
    EXPIRED: Final = "C"
    ACCEPTED_FOR_BIDDING: Final = "D"
    PENDING_REPLACE: Final = "E"
    REPLACED: Final = "5"


class OrdType:
    """Tag 40."""

    MARKET: Final = "1"
    LIMIT: Final = "2"
    STOP: Final = "3"
    STOP_LIMIT: Final = "4"
    MARKET_ON_CLOSE: Final = "5"
    LIMIT_ON_CLOSE: Final = "B"
    PEGGED: Final = "P"
    WITH_OR_WITHOUT: Final = "6"
    LIMIT_OR_BETTER: Final = "7"
    LIMIT_WITH_OR_WITHOUT: Final = "8"
    ON_BASIS: Final = "9"
    ON_CLOSE: Final = "A"
    FOREX_MARKET: Final = "C"
    PREVIOUSLY_QUOTED: Final = "D"
    PREVIOUSLY_INDICATED: Final = "E"
    FOREX_LIMIT: Final = "F"
    FOREX_SWAP: Final = "G"
    FOREX_QUOTED: Final = "H"
    FUNARI: Final = "I"
    MARKET_IF_TOUCHED: Final = "J"
    MARKET_THEN_LIMIT: Final = "K"
    PREVIOUS_VALUATION: Final = "L"
    NEXT_VALUATION: Final = "M"


class Side:
    """Tag 54."""

    BUY: Final = "1"
    SELL: Final = "2"
    BUY_MINUS: Final = "3"
    SELL_PLUS: Final = "4"
    SELL_SHORT: Final = "5"
    SELL_SHORT_EXEMPT: Final = "6"
    UNDISCLOSED: Final = "7"
    CROSS: Final = "8"
    CROSS_SHORT: Final = "9"
    CROSS_SHORT_EXEMPT: Final = "A"
    AS_DEFINED: Final = "B"
    OPPOSITE: Final = "C"
    SUBSCRIBE: Final = "D"
    REDEEM: Final = "E"
    LEND: Final = "F"
    BORROW: Final = "G"


class TimeInForce:
    """Tag 59."""

    DAY: Final = "0"
    GOOD_TILL_CANCEL: Final = "1"
    AT_THE_OPENING: Final = "2"
    IMMEDIATE_OR_CANCEL: Final = "3"
    FILL_OR_KILL: Final = "4"
    GOOD_TILL_CROSSING: Final = "5"
    GOOD_TILL_DATE: Final = "6"
    AT_THE_CLOSE: Final = "7"


class SettlType:
    """Tag 63."""

    REGULAR: Final = "0"
    CASH: Final = "1"
    NEXT_DAY: Final = "2"
    TWO_DAYS: Final = "3"
    THREE_DAYS: Final = "4"
    FOUR_DAYS: Final = "5"
    FUTURE: Final = "6"
    WHEN_ISSUED: Final = "7"
    SELLERS_OPTION: Final = "8"
    FIVE_DAYS: Final = "9"
    TMX_TERMS_11: Final = "11"
    TMX_TERMS_12: Final = "12"


class PositionEffect:
    """Tag 77."""

    OPEN: Final = "O"
    CLOSE: Final = "C"
    ROLLED: Final = "R"
    FIFO: Final = "F"


class EncryptMethod:
    """Tag 98."""

    NONE: Final = "0"
    PKCS: Final = "1"
    DES: Final = "2"
    PKCSDES: Final = "3"
    PGPDES: Final = "4"
    PGPDESMD5: Final = "5"
    PEMDESMD5: Final = "6"


class CxlRejReason:
    """Tag 102."""

    TOO_LATE_TO_CANCEL: Final = "0"
    UNKNOWN_ORDER: Final = "1"
    EXCHANGE_OPTION: Final = "2"
    ALREADY_PENDING: Final = "3"
    MASS_CANCEL_FAILED: Final = "4"
    WRONG_MODIFICATION_TIME: Final = "5"
    DUPLICATE_CLORDID: Final = "6"
    OTHER: Final = "99"


class OrdRejReason:
    """Tag 103."""

    EXCHANGE_OPTION: Final = "0"
    UNKNOWN_SYMBOL: Final = "1"
    EXCHANGE_CLOSED: Final = "2"
    ORDER_EXCEEDS_LIMIT: Final = "3"
    TOO_LATE_TO_ENTER: Final = "4"
    UNKNOWN_ORDER: Final = "5"
    DUPLICATE_ORDER: Final = "6"
    DUPLICATE_OF_VERBAL_ORDER: Final = "7"
    STALE_ORDER: Final = "8"
    TRADE_ALONG_REQUIRED: Final = "9"
    INVALID_INVESTOR: Final = "10"
    UNSUPPORTED_CHARACTERISTIC: Final = "11"
    INCORRECT_QUANTITY: Final = "13"
    INCORRECT_ALLOCATION: Final = "14"
    UNKNOWN_ACCOUNT: Final = "15"
    OTHER: Final = "99"


class ExecType:
    """Tag 150."""

    NEW: Final = "0"
    DONE_FOR_DAY: Final = "3"
    CANCELED: Final = "4"
    REPLACED: Final = "5"
    PENDING_CANCEL: Final = "6"
    STOPPED: Final = "7"
    REJECTED: Final = "8"
    SUSPENDED: Final = "9"
    PENDING_NEW: Final = "A"
    CALCULATED: Final = "B"
    EXPIRED: Final = "C"
    RESTATED: Final = "D"
    PENDING_REPLACE: Final = "E"
    PARTIAL_FILL: Final = "1"
    FILL: Final = "2"
    TRADE: Final = "F"
    TRADE_CORRECT: Final = "G"
    TRADE_CANCEL: Final = "H"
    ORDER_STATUS: Final = "I"


class SettlCurrFxRateCalc:
    """Tag 156."""

    DIVIDE: Final = "D"
    MULTIPLY: Final = "M"


class SecurityType:
    """Tag 167."""

    WILDCARD: Final = "?"
    BANKERS_ACCEPTANCE: Final = "BA"
    CONVERTIBLE_BOND: Final = "CB"
    CERTIFICATE_OF_DEPOSIT: Final = "CD"
    COLLATERALIZED_MORTGAGE_OBLIGATION: Final = "CMO"
    CORPORATE_BOND: Final = "CORP"
    COMMERCIAL_PAPER: Final = "CP"
    CORPORATE_PRIVATE_PLACEMENT: Final = "CPP"
    COMMON_STOCK: Final = "CS"
    FEDERAL_HOUSING_AUTHORITY: Final = "FHA"
    FEDERAL_HOME_LOAN: Final = "FHL"
    FEDERAL_NATIONAL_MORTGAGE_ASSOCIATION: Final = "FN"
    FOREIGN_EXCHANGE_CONTRACT: Final = "FOR"
    FUTURE: Final = "FUT"
    GOVERNMENT_NATIONAL_MORTGAGE_ASSOCIATION: Final = "GN"
    TREASURIES_AGENCY_DEBENTURE: Final = "GOVT"
    IOETTE_MORTGAGE: Final = "IET"
    MUTUAL_FUND: Final = "MF"
    MORTGAGE_INTEREST_ONLY: Final = "MIO"
    MORTGAGE_PRINCIPAL_ONLY: Final = "MPO"
    MORTGAGE_PRIVATE_PLACEMENT: Final = "MPP"
    MISCELLANEOUS_PASS_THROUGH: Final = "MPT"
    MUNICIPAL_BOND: Final = "MUNI"
    NO_SECURITY_TYPE: Final = "NONE"
    OPTION: Final = "OPT"
    PREFERRED_STOCK: Final = "PS"
    REPURCHASE_AGREEMENT: Final = "RP"
    REVERSE_REPURCHASE_AGREEMENT: Final = "RVRP"
    STUDENT_LOAN_MARKETING_ASSOCIATION: Final = "SL"
    TIME_DEPOSIT: Final = "TD"
    US_TREASURY_BILL_OLD: Final = "USTB"
    WARRANT: Final = "WAR"
    CATS_TIGERS_AND_LIONS: Final = "ZOO"
    EURO_SUPRANATIONAL_COUPONS: Final = "EUSUPRA"
    FEDERAL_AGENCY_COUPON: Final = "FAC"
    FEDERAL_AGENCY_DISCOUNT_NOTE: Final = "FADN"
    PRIVATE_EXPORT_FUNDING: Final = "PEF"
    USD_SUPRANATIONAL_COUPONS: Final = "SUPRA"
    DUAL_CURRENCY: Final = "DUAL"
    EURO_CORPORATE_BOND: Final = "EUCORP"
    INDEXED_LINKED: Final = "XLINKD"
    STRUCTURED_NOTES: Final = "STRUCT"
    YANKEE_CORPORATE_BOND: Final = "YANK"
    BRADY_BOND: Final = "BRADY"
    EURO_SOVEREIGNS: Final = "EUSOV"
    US_TREASURY_BOND: Final = "TBOND"
    INTEREST_STRIP_FROM_ANY_BOND_OR_NOTE: Final = "TINT"
    TREASURY_INFLATION_PROTECTED_SECURITIES: Final = "TIPS"
    PRINCIPAL_STRIP_OF_A_CALLABLE_BOND_OR_NOTE: Final = "TCAL"
    PRINCIPAL_STRIP_FROM_A_NON_CALLABLE_BOND_OR_NOTE: Final = "TPRN"
    US_TREASURY_NOTE_OLD: Final = "UST"
    US_TREASURY_NOTE: Final = "TNOTE"
    US_TREASURY_BILL: Final = "TBILL"
    REPURCHASE: Final = "REPO"
    FORWARD: Final = "FORWARD"
    BUY_SELLBACK: Final = "BUYSELL"
    SECURITIES_LOAN: Final = "SECLOAN"
    SECURITIES_PLEDGE: Final = "SECPLEDGE"
    TERM_LOAN: Final = "TERM"
    REVOLVER_LOAN: Final = "RVLV"
    REVOLVER: Final = "RVLVTRM"
    BRIDGE_LOAN: Final = "BRIDGE"
    LETTER_OF_CREDIT: Final = "LOFC"
    SWING_LINE_FACILITY: Final = "SWING"
    DEBTOR_IN_POSSESSION: Final = "DINP"
    DEFAULTED: Final = "DEFLTED"
    WITHDRAWN: Final = "WITHDRN"
    REPLACED: Final = "REPLACD"
    MATURED: Final = "MATURED"
    AMENDED: Final = "AMENDED"
    RETIRED: Final = "RETIRED"
    BANK_NOTES: Final = "BN"
    BILL_OF_EXCHANGES: Final = "BOX"
    CALL_LOANS: Final = "CL"
    DEPOSIT_NOTES: Final = "DN"
    EURO_CERTIFICATE_OF_DEPOSIT: Final = "EUCD"
    EURO_COMMERCIAL_PAPER: Final = "EUCP"
    LIQUIDITY_NOTE: Final = "LQN"
    MEDIUM_TERM_NOTES: Final = "MTN"
    OVERNIGHT: Final = "ONITE"
    PROMISSORY_NOTE: Final = "PN"
    PLAZOS_FIJOS: Final = "PZFJ"
    SHORT_TERM_LOAN_NOTE: Final = "STN"
    EXTENDED_COMM_NOTE: Final = "XCN"
    YANKEE_CERTIFICATE_OF_DEPOSIT: Final = "YCD"
    ASSET_BACKED_SECURITIES: Final = "ABS"
    CORP: Final = "CMBS"
    MORTGAGE_BACKED_SECURITIES: Final = "MBS"
    PFANDBRIEFE: Final = "PFAND"
    TO_BE_ANNOUNCED: Final = "TBA"
    OTHER_ANTICIPATION_NOTES: Final = "AN"
    CERTIFICATE_OF_OBLIGATION: Final = "COFO"
    CERTIFICATE_OF_PARTICIPATION: Final = "COFP"
    GENERAL_OBLIGATION_BONDS: Final = "GO"
    MANDATORY_TENDER: Final = "MT"
    REVENUE_ANTICIPATION_NOTE: Final = "RAN"
    REVENUE_BONDS: Final = "REV"
    SPECIAL_ASSESSMENT: Final = "SPCLA"
    SPECIAL_OBLIGATION: Final = "SPCLO"
    SPECIAL_TAX: Final = "SPCLT"
    TAX_ANTICIPATION_NOTE: Final = "TAN"
    TAX_ALLOCATION: Final = "TAXA"
    TAX_EXEMPT_COMMERCIAL_PAPER: Final = "TECP"
    TAX_REVENUE_ANTICIPATION_NOTE: Final = "TRAN"
    VARIABLE_RATE_DEMAND_NOTE: Final = "VRDN"
    MULTILEG_INSTRUMENT: Final = "MLEG"


class PutOrCall:
    """Tag 201."""

    PUT: Final = "0"
    CALL: Final = "1"


class CustomerOrFirm:
    """Tag 204."""

    CUSTOMER: Final = "0"
    FIRM: Final = "1"


class SubscriptionRequestType:
    """Tag 263."""

    SNAPSHOT: Final = "0"
    SUBSCRIBE: Final = "1"
    UNSUBSCRIBE: Final = "2"


class MDUpdateType:
    """Tag 265."""

    FULL_REFRESH: Final = "0"
    INCREMENTAL_REFRESH: Final = "1"


class MDEntryType:
    """Tag 269."""

    BID: Final = "0"
    OFFER: Final = "1"
    TRADE: Final = "2"
    INDEX_VALUE: Final = "3"
    OPENING_PRICE: Final = "4"
    CLOSING_PRICE: Final = "5"
    SETTLEMENT_PRICE: Final = "6"
    HIGH: Final = "7"
    LOW: Final = "8"
    VWAP: Final = "9"
    IMBALANCE: Final = "A"
    TRADE_VOLUME: Final = "B"
    OPEN_INTEREST: Final = "C"


class TickDirection:
    """Tag 274."""

    UP: Final = "0"
    ZERO_UP: Final = "1"
    DOWN: Final = "2"
    ZERO_DOWN: Final = "3"


class TradeCondition:
    """Tag 277."""

    CASH: Final = "A"
    AVERAGE_PRICE_TRADE: Final = "B"
    CASH_TRADE: Final = "C"
    NEXT_DAY: Final = "D"
    OPENING: Final = "E"
    INTRADAY_TRADE_DETAIL: Final = "F"
    RULE127_TRADE: Final = "G"
    RULE155_TRADE: Final = "H"
    SOLD_LAST: Final = "I"
    NEXT_DAY_TRADE: Final = "J"
    OPENED: Final = "K"
    SELLER: Final = "L"
    SOLD: Final = "M"
    STOPPED_STOCK: Final = "N"
    IMBALANCE_MORE_BUYERS: Final = "P"
    IMBALANCE_MORE_SELLERS: Final = "Q"
    OPENING_PRICE: Final = "R"


class MDUpdateAction:
    """Tag 279."""

    NEW: Final = "0"
    CHANGE: Final = "1"
    DELETE: Final = "2"


class MDReqRejReason:
    """Tag 281."""

    UNKNOWN_SYMBOL: Final = "0"
    DUPLICATE_REQUEST_ID: Final = "1"
    NO_BANDWIDTH: Final = "2"
    NO_PERMISSION: Final = "3"
    UNSUPPORTED_SUBSCRIPTION: Final = "4"
    UNSUPPORTED_DEPTH: Final = "5"
    UNSUPPORTED_UPDATE_TYPE: Final = "6"
    UNSUPPORTED_AGGREGATION: Final = "7"
    UNSUPPORTED_ENTRY_TYPE: Final = "8"
    UNSUPPORTED_SESSION: Final = "9"
    UNSUPPORTED_SCOPE: Final = "A"
    UNSUPPORTED_OPEN_CLOSE_FLAG: Final = "B"
    UNSUPPORTED_IMPLICIT_DELETE: Final = "C"


class DeleteReason:
    """Tag 285."""

    CANCELED: Final = "0"
    ERROR: Final = "1"


class OpenCloseSettlFlag:
    """Tag 286."""

    DAILY: Final = "0"
    SESSION: Final = "1"
    DELIVERY: Final = "2"
    EXPECTED: Final = "3"
    PREVIOUS_DAY: Final = "4"
    THEORETICAL: Final = "5"


class SecurityRequestType:
    """Tag 321."""

    IDENTITY_AND_SPECIFICATIONS: Final = "0"
    IDENTITY: Final = "1"
    LIST_TYPES: Final = "2"
    LIST_SECURITIES: Final = "3"


class SecurityResponseType:
    """Tag 323."""

    ACCEPTED: Final = "1"
    ACCEPTED_WITH_REVISIONS: Final = "2"
    LIST_OF_TYPES: Final = "3"
    LIST_OF_SECURITIES: Final = "4"
    REJECTED: Final = "5"
    NO_MATCH: Final = "6"


class SecurityTradingStatus:
    """Tag 326."""

    DELAYED: Final = "1"
    HALTED: Final = "2"
    RESUMED: Final = "3"
    NO_OPEN: Final = "4"
    PRICE_INDICATION: Final = "5"
    RANGE_INDICATION: Final = "6"
    BUY_IMBALANCE: Final = "7"
    SELL_IMBALANCE: Final = "8"
    MOC_BUY_IMBALANCE: Final = "9"
    MOC_SELL_IMBALANCE: Final = "10"
    NO_IMBALANCE: Final = "12"
    NO_MOC_IMBALANCE: Final = "13"
    ITS_PRE_OPENING: Final = "14"
    NEW_PRICE_INDICATION: Final = "15"
    DISSEMINATION_TIME: Final = "16"
    READY_TO_TRADE: Final = "17"
    NOT_AVAILABLE_FOR_TRADING: Final = "18"
    NOT_TRADED_HERE: Final = "19"
    UNKNOWN: Final = "20"
    PRE_OPEN: Final = "21"
    OPENING_ROTATION: Final = "22"
    FAST_MARKET: Final = "23"


class HaltReasonChar:
    """Tag 327."""

    NEWS_RELEASED: Final = "D"
    ORDER_INFLUX: Final = "E"
    ORDER_IMBALANCE: Final = "I"
    MORE_INFORMATION: Final = "M"
    NEWS_PENDING: Final = "P"
    EQUIPMENT: Final = "X"


class Adjustment:
    """Tag 334."""

    CANCEL: Final = "1"
    ERROR: Final = "2"
    CORRECTION: Final = "3"


class TradSesMethod:
    """Tag 338."""

    ELECTRONIC: Final = "1"
    OPEN_OUTCRY: Final = "2"
    TWO_PARTY: Final = "3"


class TradSesMode:
    """Tag 339."""

    TESTING: Final = "1"
    SIMULATED: Final = "2"
    PRODUCTION: Final = "3"


class TradSesStatus:
    """Tag 340."""

    UNKNOWN: Final = "0"
    HALTED: Final = "1"
    OPEN: Final = "2"
    CLOSED: Final = "3"
    PRE_OPEN: Final = "4"
    PRE_CLOSE: Final = "5"
    REQUEST_REJECTED: Final = "6"


class SessionRejectReason:
    """Tag 373."""

    INVALID_TAG_NUMBER: Final = "0"
    REQUIRED_TAG_MISSING: Final = "1"
    TAG_NOT_FOR_THIS_MESSAGE: Final = "2"
    UNDEFINED_TAG: Final = "3"
    TAG_WITHOUT_VALUE: Final = "4"
    VALUE_OUT_OF_RANGE: Final = "5"
    WRONG_FORMAT: Final = "6"
    DECRYPTION_PROBLEM: Final = "7"
    SIGNATURE_PROBLEM: Final = "8"
    COMP_ID_PROBLEM: Final = "9"
    SENDING_TIME_PROBLEM: Final = "10"
    INVALID_MESSAGE_TYPE: Final = "11"
    INVALID_XML: Final = "12"
    REPEATED_TAG: Final = "13"
    TAG_OUT_OF_ORDER: Final = "14"
    GROUP_OUT_OF_ORDER: Final = "15"
    WRONG_GROUP_COUNT: Final = "16"
    DELIMITER_IN_VALUE: Final = "17"
    OTHER: Final = "99"


class ExecRestatementReason:
    """Tag 378."""

    CORPORATE_ACTION: Final = "0"
    RENEWAL: Final = "1"
    VERBAL_CHANGE: Final = "2"
    REPRICED: Final = "3"
    BROKER_OPTION: Final = "4"
    QUANTITY_REDUCED: Final = "5"
    CANCEL_ON_HALT: Final = "6"
    CANCEL_ON_FAILURE: Final = "7"
    EXCHANGE_OPTION: Final = "8"
    NOT_BEST: Final = "9"
    WAREHOUSE_RECAP: Final = "10"
    OTHER: Final = "99"


class BusinessRejectReason:
    """Tag 380."""

    OTHER: Final = "0"
    UNKNOWN_ID: Final = "1"
    UNKNOWN_SECURITY: Final = "2"
    UNSUPPORTED_MESSAGE_TYPE: Final = "3"
    APPLICATION_NOT_AVAILABLE: Final = "4"
    REQUIRED_FIELD_MISSING: Final = "5"
    NOT_AUTHORIZED: Final = "6"
    FIRM_NOT_AVAILABLE: Final = "7"


class MsgDirection:
    """Tag 385."""

    SEND: Final = "S"
    RECEIVE: Final = "R"


class CxlRejResponseTo:
    """Tag 434."""

    CANCEL_REQUEST: Final = "1"
    REPLACE_REQUEST: Final = "2"


class PartyIDSource:
    """Tag 447."""

    BIC: Final = "B"
    GENERAL_IDENTIFIER: Final = "C"
    PROPRIETARY: Final = "D"
    ISO_COUNTRY_CODE: Final = "E"
    SETTLEMENT_ENTITY_LOCATION: Final = "F"
    MIC: Final = "G"
    CSD_PARTICIPANT: Final = "H"
    KOREAN_INVESTOR_ID: Final = "1"
    TAIWANESE_FOREIGN_INVESTOR_ID: Final = "2"
    TAIWANESE_TRADING_ACCT: Final = "3"
    MALAYSIAN_CENTRAL_DEPOSITORY: Final = "4"
    CHINESE_INVESTOR_ID: Final = "5"
    UK_NATIONAL_INSURANCE_OR_PENSION_NUMBER: Final = "6"
    US_SOCIAL_SECURITY_NUMBER: Final = "7"
    US_EMPLOYER_OR_TAX_ID_NUMBER: Final = "8"
    AUSTRALIAN_BUSINESS_NUMBER: Final = "9"
    AUSTRALIAN_TAX_FILE_NUMBER: Final = "A"
    ISITC_ACRONYM: Final = "I"


class PartyRole:
    """Tag 452."""

    EXECUTING_FIRM: Final = "1"
    BROKER_OF_CREDIT: Final = "2"
    CLIENT_ID: Final = "3"
    CLEARING_FIRM: Final = "4"
    INVESTOR_ID: Final = "5"
    INTRODUCING_FIRM: Final = "6"
    ENTERING_FIRM: Final = "7"
    LOCATE: Final = "8"
    FUND_MANAGER_CLIENT_ID: Final = "9"
    SETTLEMENT_LOCATION: Final = "10"
    ORDER_ORIGINATION_TRADER: Final = "11"
    EXECUTING_TRADER: Final = "12"
    ORDER_ORIGINATION_FIRM: Final = "13"
    GIVEUP_CLEARING_FIRM_DEPR: Final = "14"
    CORRESPONDANT_CLEARING_FIRM: Final = "15"
    EXECUTING_SYSTEM: Final = "16"
    CONTRA_FIRM: Final = "17"
    CONTRA_CLEARING_FIRM: Final = "18"
    SPONSORING_FIRM: Final = "19"
    UNDERLYING_CONTRA_FIRM: Final = "20"
    CLEARING_ORGANIZATION: Final = "21"
    EXCHANGE: Final = "22"
    CUSTOMER_ACCOUNT: Final = "24"
    CORRESPONDENT_CLEARING_ORGANIZATION: Final = "25"
    CORRESPONDENT_BROKER: Final = "26"
    BUYER: Final = "27"
    CUSTODIAN: Final = "28"
    INTERMEDIARY: Final = "29"
    AGENT: Final = "30"
    SUB_CUSTODIAN: Final = "31"
    BENEFICIARY: Final = "32"
    INTERESTED_PARTY: Final = "33"
    REGULATORY_BODY: Final = "34"
    LIQUIDITY_PROVIDER: Final = "35"
    ENTERING_TRADER: Final = "36"
    CONTRA_TRADER: Final = "37"
    POSITION_ACCOUNT: Final = "38"


class Product:
    """Tag 460."""

    AGENCY: Final = "1"
    COMMODITY: Final = "2"
    CORPORATE: Final = "3"
    CURRENCY: Final = "4"
    EQUITY: Final = "5"
    GOVERNMENT: Final = "6"
    INDEX: Final = "7"
    LOAN: Final = "8"
    MONEYMARKET: Final = "9"
    MORTGAGE: Final = "10"
    MUNICIPAL: Final = "11"
    OTHER: Final = "12"
    FINANCING: Final = "13"


class OrderCapacity:
    """Tag 528."""

    AGENCY: Final = "A"
    PROPRIETARY: Final = "G"
    INDIVIDUAL: Final = "I"
    PRINCIPAL: Final = "P"
    RISKLESS_PRINCIPAL: Final = "R"
    AGENT_FOR_MEMBER: Final = "W"


class MassCancelRequestType:
    """Tag 530."""

    CANCEL_ORDERS_FOR_A_SECURITY: Final = "1"
    CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY: Final = "2"
    CANCEL_ORDERS_FOR_A_PRODUCT: Final = "3"
    CANCEL_ORDERS_FOR_ACFI_CODE: Final = "4"
    CANCEL_ORDERS_FOR_A_SECURITY_TYPE: Final = "5"
    CANCEL_ORDERS_FOR_A_TRADING_SESSION: Final = "6"
    CANCEL_ALL_ORDERS: Final = "7"


class MassCancelResponse:
    """Tag 531."""

    CANCEL_REQUEST_REJECTED: Final = "0"
    CANCEL_ORDERS_FOR_A_SECURITY: Final = "1"
    CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY: Final = "2"
    CANCEL_ORDERS_FOR_A_PRODUCT: Final = "3"
    CANCEL_ORDERS_FOR_ACFI_CODE: Final = "4"
    CANCEL_ORDERS_FOR_A_SECURITY_TYPE: Final = "5"
    CANCEL_ORDERS_FOR_A_TRADING_SESSION: Final = "6"
    CANCEL_ALL_ORDERS: Final = "7"


class MassCancelRejectReason:
    """Tag 532."""

    MASS_CANCEL_NOT_SUPPORTED: Final = "0"
    INVALID_OR_UNKNOWN_SECURITY: Final = "1"
    INVALID_OR_UNKOWN_UNDERLYING_SECURITY: Final = "2"
    INVALID_OR_UNKNOWN_PRODUCT: Final = "3"
    INVALID_OR_UNKNOWN_CFI_CODE: Final = "4"
    INVALID_OR_UNKNOWN_SECURITY_TYPE: Final = "5"
    INVALID_OR_UNKNOWN_TRADING_SESSION: Final = "6"
    OTHER: Final = "99"


class SecurityListRequestType:
    """Tag 559."""

    SYMBOL: Final = "0"
    SECURITY_TYPE_AND: Final = "1"
    PRODUCT: Final = "2"
    TRADING_SESSION_ID: Final = "3"
    ALL_SECURITIES: Final = "4"


class SecurityRequestResult:
    """Tag 560."""

    VALID_REQUEST: Final = "0"
    INVALID_OR_UNSUPPORTED_REQUEST: Final = "1"
    NO_INSTRUMENTS_FOUND: Final = "2"
    NOT_AUTHORIZED_TO_RETRIEVE_INSTRUMENT_DATA: Final = "3"
    INSTRUMENT_DATA_TEMPORARILY_UNAVAILABLE: Final = "4"
    REQUEST_FOR_INSTRUMENT_DATA_NOT_SUPPORTED: Final = "5"


class TradSesStatusRejReason:
    """Tag 567."""

    UNKNOWN_SESSION: Final = "1"
    OTHER: Final = "99"


class MassStatusReqType:
    """Tag 585."""

    STATUS_FOR_ORDERS_FOR_A_SECURITY: Final = "1"
    STATUS_FOR_ORDERS_FOR_AN_UNDERLYING_SECURITY: Final = "2"
    STATUS_FOR_ORDERS_FOR_A_PRODUCT: Final = "3"
    STATUS_FOR_ORDERS_FOR_ACFI_CODE: Final = "4"
    STATUS_FOR_ORDERS_FOR_A_SECURITY_TYPE: Final = "5"
    STATUS_FOR_ORDERS_FOR_A_TRADING_SESSION: Final = "6"
    STATUS_FOR_ALL_ORDERS: Final = "7"
    STATUS_FOR_ORDERS_FOR_A_PARTY_ID: Final = "8"


class LastLiquidityInd:
    """Tag 851."""

    ADDED: Final = "1"
    REMOVED: Final = "2"
    ROUTED_OUT: Final = "3"


class TmxAccountType:
    """Tag 6750."""

    NON_CLIENT: Final = "NC"
    CLIENT: Final = "CL"
    SPECIALIST: Final = "ST"
    INVENTORY: Final = "IN"
    ME_PRO: Final = "MP"
    OPTIONS_FIRM: Final = "OF"
    OPTIONS_MARKET_MAKER: Final = "OT"
    BUNDLED: Final = "BU"
    MULTIPLE_CLIENTS: Final = "MC"


class ProgramTrade:
    """Tag 6755."""

    YES: Final = "Y"
    NO: Final = "N"


class Anonymous:
    """Tag 6761."""

    YES: Final = "Y"
    NO: Final = "N"


class RegulationID:
    """Tag 6763."""

    INSIDER: Final = "IA"
    SIGNIFICANT_SHAREHOLDER: Final = "SS"
    NOT_APPLICABLE: Final = "NA"


class BuyAccountType:
    """Tag 6767."""

    NON_CLIENT: Final = "NC"
    CLIENT: Final = "CL"
    SPECIALIST: Final = "ST"
    INVENTORY: Final = "IN"
    ME_PRO: Final = "MP"
    OPTIONS_FIRM: Final = "OF"
    OPTIONS_MARKET_MAKER: Final = "OT"
    BUNDLED: Final = "BU"
    MULTIPLE_CLIENTS: Final = "MC"


class SellAccountType:
    """Tag 6768."""

    NON_CLIENT: Final = "NC"
    CLIENT: Final = "CL"
    SPECIALIST: Final = "ST"
    INVENTORY: Final = "IN"
    ME_PRO: Final = "MP"
    OPTIONS_FIRM: Final = "OF"
    OPTIONS_MARKET_MAKER: Final = "OT"
    BUNDLED: Final = "BU"
    MULTIPLE_CLIENTS: Final = "MC"


class BuyRegulationID:
    """Tag 6771."""

    INSIDER: Final = "IA"
    SIGNIFICANT_SHAREHOLDER: Final = "SS"
    NOT_APPLICABLE: Final = "NA"


class SellRegulationID:
    """Tag 6772."""

    INSIDER: Final = "IA"
    SIGNIFICANT_SHAREHOLDER: Final = "SS"
    NOT_APPLICABLE: Final = "NA"


class CrossType:
    """Tag 6773."""

    INTERNAL: Final = "I"
    BASIS: Final = "B"
    VWAP: Final = "V"
    CONTINGENT: Final = "C"
    EXTENDED_SESSION: Final = "S"
    NET_ASSET_VALUE: Final = "N"


class NonResident:
    """Tag 6783."""

    YES: Final = "Y"
    NO: Final = "N"


class Bypass:
    """Tag 6791."""

    YES: Final = "Y"
    NO: Final = "N"


class IssuerBid:
    """Tag 6792."""

    YES: Final = "Y"
    NO: Final = "N"


class SelfTradePrevention:
    """Tag 7713."""

    CANCEL_NEWEST: Final = "NM"
    CANCEL_OLDEST: Final = "OM"
    DECREMENT: Final = "DM"
    MANAGE: Final = "EM"
    NO_MATCH: Final = "XM"


class PegType:
    """Tag 7723."""

    MIDPOINT: Final = "M"
    PRIMARY: Final = "R"
    MARKET: Final = "P"
    MINIMUM_IMPROVEMENT: Final = "x"
    CONTRA_MIDPOINT: Final = "C"
    CONTRA_MIDPOINT_SWEEP: Final = "D"
    NONE: Final = "N"


class Undisplayed:
    """Tag 7726."""

    YES: Final = "Y"
    NO: Final = "N"


class ShortMarkingExempt:
    """Tag 7729."""

    EXEMPT: Final = "0"
    BUY_SIDE_EXEMPT: Final = "1"
    SELL_SIDE_EXEMPT: Final = "2"
    BOTH_EXEMPT: Final = "3"


class SeekDarkLiquidity:
    """Tag 7731."""

    BETTER_THAN_NBBO: Final = "1"
    UP_TO_NBBO: Final = "2"
    PROVIDE_DARK: Final = "4"


class SelfTrade:
    """Tag 7733."""

    YES: Final = "Y"
    NO: Final = "N"


class LongLife:
    """Tag 7735."""

    YES: Final = "Y"
    NO: Final = "N"


class ThresholdInstruction:
    """Tag 7738."""

    KILL: Final = "0"
    REPRICE: Final = "1"


class ConditionalOrder:
    """Tag 7739."""

    CONDITIONAL: Final = "00"
    FIRM_UP: Final = "01"
    FIRM_UP_AND_SWEEP: Final = "02"
    OPT_IN: Final = "03"


class CancelBelowMinimum:
    """Tag 20221."""

    YES: Final = "Y"
    NO: Final = "N"


class ClosingOffset:
    """Tag 26001."""

    YES: Final = "Y"
    NO: Final = "N"


class MarketOrderImbalanceSide:
    """Tag 26013."""

    NONE: Final = "0"
    BUY: Final = "1"
    SELL: Final = "2"
