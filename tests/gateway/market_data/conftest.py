import pytest

from exchange_sim import resources
from tests.support.paths import STOCK


@pytest.fixture(
    params=[(v, d) for v in ("FIX.4.2", "FIX.4.4") for d in ("tsx", "standard")], ids=" ".join
)
def session(request):
    """A market data session's settings, in each version and dialect."""
    version, dialect = request.param
    return {
        "comp_id": "DATA",
        "broker": 5,
        "role": "market_data",
        "fix_version": version,
        "dialect": dialect,
        "broadcasts": False,
    }


@pytest.fixture
def dictionary(session):
    if session["dialect"] == "tsx":
        return resources.dictionary_path(session["fix_version"])
    path = STOCK / f"{session['fix_version'].replace('.', '')}.xml"
    if not path.exists():
        pytest.skip(f"QuickFIX's stock dictionaries are not in {STOCK}")
    return path
