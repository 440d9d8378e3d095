"""Every planted bug. Importing a module of them registers them."""

from tests.certification.planted import reported_bugs, request_bugs, session_bugs, state_bugs
from tests.certification.planted.bench import BUGS

__all__ = ["BUGS", "reported_bugs", "request_bugs", "session_bugs", "state_bugs"]
