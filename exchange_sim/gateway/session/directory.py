"""Which session, or which template, a pair of CompIDs belongs to."""

from exchange_sim.gateway.session.session import Session
from exchange_sim.settings.sessions import SessionSettings


class Directory:
    """Sessions and templates by name. A session comes before a template, and templates in order."""

    def __init__(self, venue_comp_id: str) -> None:
        self.sessions: dict[str, Session] = {}
        self.templates: dict[str, SessionSettings] = {}
        self.venue = venue_comp_id
        self._by_comp_ids: dict[tuple[str, str], Session] = {}

    def check_is_new(self, settings: SessionSettings) -> None:
        """Raises ValueError."""
        name, target = settings.session_name, settings.target_at(self.venue)
        if name in self.sessions or name in self.templates:
            raise ValueError(f"there is already a session {name}")
        templates = (each for each in self.templates.values() if each.comp_id == settings.comp_id)
        if self.session_at(settings.comp_id, target) or any(
            each.target_at(self.venue) == target for each in templates
        ):
            raise ValueError(f"there is already a session from {settings.comp_id} to {target}")

    def add(self, session: Session) -> None:
        self.sessions[session.name] = session
        self._by_comp_ids[session.comp_id, session.target] = session

    def remove(self, session: Session) -> None:
        del self.sessions[session.name]
        del self._by_comp_ids[session.comp_id, session.target]

    def session_at(self, comp_id: str, target: str) -> Session | None:
        return self._by_comp_ids.get((comp_id, target))

    def sessions_of(self, comp_id: str) -> list[Session]:
        return [each for each in self.sessions.values() if each.comp_id == comp_id]

    def settings_for(self, comp_id: str, target: str) -> SessionSettings | None:
        """Those of its session, or of the one that a template would make for it."""
        if session := self.session_at(comp_id, target):
            return session.settings
        for template in self.templates.values():
            if template.admits(comp_id) and template.target_at(self.venue) == target:
                made = template.for_client(comp_id)
                is_taken = made.session_name in self.sessions or made.session_name in self.templates
                return made.named_with_target(self.venue) if is_taken else made
        return None

    def targets_of(self, comp_id: str) -> list[str]:
        """Where a client with this SenderCompID may log on."""
        known = [each.settings for each in self.sessions_of(comp_id)]
        known += [each for each in self.templates.values() if each.admits(comp_id)]
        return list(dict.fromkeys(each.target_at(self.venue) for each in known))

    def comp_ids(self) -> list[str]:
        known = [*self.templates.values(), *(each.settings for each in self.sessions.values())]
        return list(dict.fromkeys(each.comp_id for each in known))

    def check_has_room(self, made: SessionSettings) -> None:
        """Raises ValueError if the template that made these settings has reached its limit."""
        sessions = self.sessions.values()
        if sum(each.settings.made_from == made.made_from for each in sessions) >= made.max_sessions:
            limit = f"its max_sessions, {made.max_sessions}"
            raise ValueError(f"the template {made.made_from} has reached {limit}")

    def brought_up_to_date(self, stored: SessionSettings) -> SessionSettings:
        """A template's session follows the template, except in what its stored messages rest on."""
        template = self.templates.get(stored.made_from or "")
        if template is None or not template.admits(stored.comp_id):
            return stored
        kept = ("name", "broker", "fix_version", "target", "marketplace")
        if template.fix_version != stored.fix_version:  # its dialect may be for the other version
            return stored.model_copy(update={"password": template.password})
        made = template.for_client(stored.comp_id)
        return made.model_copy(update={key: getattr(stored, key) for key in kept})
