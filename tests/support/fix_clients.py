"""Raw FIX clients that validate all that they are sent, as the users' engines would."""

from exchange_sim import resources
from exchange_sim.settings.models import SessionSettings
from tests.support.paths import ROOT, STOCK
from tests.support.validation import assert_valid

RELEASED = ROOT / "tests" / "released" / "fix_specs"


def dictionaries_of(settings, released=True):
    """Ours, the first release's, and for the standard dialect the stock one."""
    ours = resources.dictionary_path(settings.fix_version)
    stock = STOCK / f"{settings.fix_version.replace('.', '')}.xml"
    paths = [ours, RELEASED / ours.name] if released else [ours]
    return [*paths, stock] if settings.dialect == "standard" and stock.exists() else paths


def log_on_validating(venue, session):
    """A test that sends what the first release refused sets `client.released = False`.

    `client.texts` has each message that it has received, with `|` for SOH.
    """
    settings, client = SessionSettings(**session), venue.log_on(session["comp_id"])
    client.released, client.texts, receive_raw = True, [], client.receive_raw

    def validated():
        raw = receive_raw()
        if raw:
            client.texts.append(raw.decode("latin-1").replace("\x01", "|"))
            for dictionary in dictionaries_of(settings, client.released):
                assert_valid(raw, dictionary)
        return raw

    client.receive_raw = validated
    return client
