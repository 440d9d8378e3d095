"""Which security a request names, and whether its other tags agree with that."""

from collections.abc import Mapping
from typing import NamedTuple

from exchange_sim.fix.tags import Tag
from exchange_sim.fix.values import Product, SecurityType
from exchange_sim.gateway.order_entry.fields import quoted
from exchange_sim.market.book.book import Book
from exchange_sim.market.model.rejections import Rejection, RejectReason

DESCRIBING_TAGS = frozenset(
    {Tag.SecurityType, Tag.Currency, Tag.Product, Tag.CFICode, Tag.PriceType}
)

_PERCENT_OF_PAR, _PER_UNIT = "1", "2"  # PriceType(423)
_UNSPECIFIC_TYPES = (SecurityType.NO_SECURITY_TYPE, SecurityType.WILDCARD)
_UNSPECIFIC_CATEGORIES = ("M", "X")


class _Kind(NamedTuple):
    """A kind of security, and the values that fit it."""

    name: str
    security_types: tuple[str, ...]
    cfi_categories: tuple[str, ...] = ("E",)  # the first letter of an ISO 10962 code
    products: tuple[str, ...] = (Product.EQUITY,)
    price_types: tuple[str, ...] = (_PER_UNIT,)


_COMMON = _Kind("a common share", (SecurityType.COMMON_STOCK,))
_PREFERRED = _Kind("a preferred share", (SecurityType.PREFERRED_STOCK,))
_DEBT = _Kind(
    "a debenture or note",
    security_types=(SecurityType.CORPORATE_BOND, SecurityType.CONVERTIBLE_BOND),
    cfi_categories=("D",),
    products=(Product.CORPORATE,),
    price_types=(_PER_UNIT, _PERCENT_OF_PAR),
)
_KINDS_BY_SUFFIX = {
    "WT": _Kind("a warrant", (SecurityType.WARRANT,), ("R",)),
    # FIX has no type for a right or a unit, so the nearest ones will do.
    "RT": _Kind("a right", (SecurityType.WARRANT, SecurityType.COMMON_STOCK), ("R",)),
    "UN": _Kind("a unit", (SecurityType.COMMON_STOCK, SecurityType.MUTUAL_FUND), ("E", "C")),
    "PR": _PREFERRED,
    "PF": _PREFERRED,
    "DB": _DEBT,
    "NT": _DEBT,
}


def symbol_of(fields: Mapping[str, str]) -> str:
    """`55=ABC|65=WT` is ABC.WT, and so is `55=ABC.WT|65=WT`. Empty if there is no Symbol(55)."""
    symbol, suffix = fields.get(Tag.Symbol, ""), fields.get(Tag.SymbolSfx)
    if not (symbol and suffix):
        return symbol
    ending = f".{suffix.removeprefix('.')}"
    return symbol if symbol.endswith(ending) else symbol + ending


def as_written(fields: Mapping[str, str]) -> str:
    """What follows `55=` in an answer: the client's symbol, then any suffix field that it sent."""
    symbol, suffix = fields[Tag.Symbol], fields.get(Tag.SymbolSfx)
    return f"{symbol}\x01{Tag.SymbolSfx}={suffix}" if suffix else symbol


def contradiction(fields: Mapping[str, str], book: Book) -> Rejection | None:
    """The rejection for a tag that describes some other security than this book's."""
    if fields.get(Tag.Currency, book.currency) != book.currency:
        return _rejection(fields, Tag.Currency, f"{book.symbol} trades in {book.currency}")
    suffixes = book.symbol.split(".")[1:]
    kind = next((_KINDS_BY_SUFFIX[each] for each in suffixes if each in _KINDS_BY_SUFFIX), _COMMON)
    for tag, fitting, unspecific in (
        (Tag.SecurityType, kind.security_types, _UNSPECIFIC_TYPES),
        (Tag.CFICode, kind.cfi_categories, _UNSPECIFIC_CATEGORIES),
        (Tag.Product, kind.products, (Product.OTHER,)),
        (Tag.PriceType, kind.price_types, ()),
    ):
        if tag in fields:
            value = fields[tag][:1] if tag == Tag.CFICode else fields[tag]
            if value not in fitting and value not in unspecific:
                truth = f"{book.symbol} is {kind.name}, which takes {' or '.join(fitting)}"
                return _rejection(fields, tag, truth)
    return None


def _rejection(fields: Mapping[str, str], tag: str, truth: str) -> Rejection:
    text = f"{quoted(tag, fields[tag])} contradicts the symbol: {truth}"
    return Rejection(RejectReason.WRONG_SECURITY, text)
