"""What a benchmark yields, and how it is shown."""

from typing import NamedTuple


class Row(NamedTuple):
    """One figure. The unit `times` is a ratio, of the first number in `detail` over the second."""

    what: str
    figure: float
    unit: str
    detail: str = ""
    at_least: float | None = None
    at_most: float | None = None

    @property
    def verdict(self):
        if self.at_least is not None:
            return f"{'meets' if self.figure >= self.at_least else 'MISSES'} >= {self.at_least:,}"
        if self.at_most is not None:
            return f"{'meets' if self.figure <= self.at_most else 'MISSES'} <= {self.at_most:,}"
        return ""

    def __str__(self):
        figure = f"{self.figure:,.0f}" if abs(self.figure) >= 100 else f"{self.figure:.3g}"
        return f"{self.what:<58} {figure:>7} {self.unit:<9} {self.verdict:<15} {self.detail}"
