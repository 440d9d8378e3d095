import pytest

from tests.support.market import Floor


@pytest.fixture
def market():
    """Rulebook 2022 in continuous trading, with a prior close of 10.00 and an empty book."""
    return Floor()
