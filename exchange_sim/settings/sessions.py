"""A FIX session's settings: one `[[sessions]]` table. docs/sessions.md is checked against them."""

import os
import re
from collections import Counter
from collections.abc import Iterable
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, PrivateAttr, model_validator

from exchange_sim.fix.dialects import BaseDialect, Translation, UnknownTagPolicy
from exchange_sim.settings.dialect_file import load_dialect
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.values import Name, Secret, Table, TimeOfDay, Whole

_BUILT_IN_DIALECTS = ("tsx", "standard")
_COMP_ID_CHARACTERS = 32
_NAME_CHARACTERS = 80  # room for a CompID and a target
_COMP_ID = re.compile(r"[A-Za-z0-9*][A-Za-z0-9._*-]*")
_NAME = re.compile(r"[A-Za-z0-9*][A-Za-z0-9._*@-]*")


def _spelt(pattern: re.Pattern[str], most: int) -> AfterValidator:
    def check(text: str) -> str:
        if len(text) > most or not pattern.fullmatch(text):
            raise ValueError(
                f"{text[:40]!r} must be 1 to {most} ASCII letters, digits, dots, hyphens or "
                "underscores, and start with a letter or digit"
            )
        return text

    return AfterValidator(check)


CompId = Annotated[str, _spelt(_COMP_ID, _COMP_ID_CHARACTERS)]
SessionName = Annotated[str, _spelt(_NAME, _NAME_CHARACTERS)]


class SessionSettings(Table):
    """One client that may log on, or with a `*` in its `comp_id`, a template for many."""

    comp_id: CompId = Field(description="The client's SenderCompID (49); a `*` makes a template")
    broker: Whole = Field(ge=1, le=999, description="Its broker number, from 1 to 999")
    fix_version: Literal["FIX.4.2", "FIX.4.4"] = Field(
        default="FIX.4.2", description="`FIX.4.2` or `FIX.4.4`"
    )
    role: Literal["orders", "drop_copy", "market_data"] = Field(
        default="orders", description="`orders`, `drop_copy` or `market_data`"
    )
    dialect: str = Field(
        default="tsx",
        description="`tsx`, `standard` to be sent only what stock FIX allows, or a dialect file",
    )
    broadcasts: bool = Field(
        default=True, description="Whether it is sent phases, halts, imbalances and closing prices"
    )
    reset_on_logon: bool = Field(
        default=False, description="Whether sequence numbers start again from 1 at each logon"
    )
    cancel_on_disconnect: bool = Field(
        default=False,
        description="Whether a disconnect cancels all but GTC, GTD, MOC, LOC and firm-up orders",
    )
    password: Secret | None = Field(
        default=None, description="What its Logon must carry in Password (554) or RawData (96)"
    )
    rate_limit: Whole | None = Field(
        default=None, ge=1, description="The most application messages it may send in a second"
    )
    drop_copy: Literal["fills", "all"] = Field(
        default="fills", description="What a drop copy gets: `fills` (with busts) or `all` reports"
    )
    name: SessionName | None = Field(
        default=None, description="What the API, scripts and console call it; else its `comp_id`"
    )
    target: Name | None = Field(
        default=None, description="The TargetCompID (56) that it logs on to; else its marketplace's"
    )
    marketplace: Name | None = Field(
        default=None, description="The `comp_id` of the marketplace it trades on; else the venue's"
    )
    unknown_tags: UnknownTagPolicy | None = Field(
        default=None, description="`reject`, `ignore` or `echo`; else its dialect's, or `reject`"
    )
    reset_at: TimeOfDay | None = Field(
        default=None, description="The wall-clock time in Toronto at which its numbers return to 1"
    )
    max_sessions: Whole = Field(
        default=100, ge=1, le=10_000, description="The most sessions that a template may make"
    )
    made_from: SessionName | None = Field(
        default=None, description="Set by the venue: the template that this session was made from"
    )

    _translation: Translation | None = PrivateAttr(default=None)

    @property
    def session_name(self) -> str:
        """What the venue knows it by. It is the owner of the session's orders."""
        return self.name or self.comp_id

    @property
    def is_template(self) -> bool:
        return "*" in self.comp_id

    @property
    def translation(self) -> Translation | None:
        """Its dialect file, if it has one."""
        return None if self.dialect in _BUILT_IN_DIALECTS else self._translation

    @property
    def base_dialect(self) -> BaseDialect:
        if translation := self.translation:
            return translation.extends
        return "tsx" if self.dialect == "tsx" else "standard"

    @property
    def unknown_tag_policy(self) -> UnknownTagPolicy:
        translation = self.translation
        return self.unknown_tags or (translation.unknown_tags if translation else "reject")

    def marketplace_at(self, venue_comp_id: str) -> str:
        return self.marketplace or venue_comp_id

    def target_at(self, venue_comp_id: str) -> str:
        return self.target or self.marketplace or venue_comp_id

    def admits(self, comp_id: str) -> bool:
        """Whether this template is for a client with that SenderCompID."""
        is_valid = len(comp_id) <= _COMP_ID_CHARACTERS and _COMP_ID.fullmatch(comp_id)
        return bool(is_valid) and "*" not in comp_id and fnmatchcase(comp_id, self.comp_id)

    def for_client(self, comp_id: str) -> Self:
        """A session made from this template. A `*` in the template's name stands for the CompID."""
        name = self.name.replace("*", comp_id) if self.name and "*" in self.name else None
        made = {"comp_id": comp_id, "name": name, "made_from": self.session_name}
        return self.model_copy(update=made)

    def named_with_target(self, venue_comp_id: str) -> Self:
        return self.model_copy(update={"name": f"{self.comp_id}@{self.target_at(venue_comp_id)}"})

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.name and "*" in self.name:
            if not self.is_template:
                raise SettingsError("may have a * only if comp_id has one", ("name",))
            if len(self.name.replace("*", "-" * _COMP_ID_CHARACTERS)) > _NAME_CHARACTERS:
                raise SettingsError("is too long once a CompID stands for each *", ("name",))
        if self.dialect not in _BUILT_IN_DIALECTS and self._translation is None:
            self._translation = self._load_dialect()
        return self

    def _load_dialect(self) -> Translation:
        if not os.path.isfile(self.dialect):
            wanted = "must be 'tsx', 'standard' or the path of a dialect file"
            raise SettingsError(f"{wanted}; {self.dialect[:200]} is not a file", ("dialect",))
        try:
            translation = load_dialect(Path(self.dialect))
        except SettingsError as error:
            raise SettingsError(str(error), ("dialect",)) from None
        if translation.layout and translation.layout.fix_version != self.fix_version:
            found = f"{translation.dictionary} is for {translation.layout.fix_version}"
            raise SettingsError(f"{found}, but the session is {self.fix_version}", ("dialect",))
        return translation


def anchored_dialect(text: str, directory: Path) -> str:
    """A `dialect` as written in a file in `directory`, made good wherever the venue runs."""
    if text in _BUILT_IN_DIALECTS:
        return text
    return str(directory.absolute() / os.path.expanduser(text))


def name_sessions(sessions: list[SessionSettings], venue_comp_id: str) -> list[SessionSettings]:
    """Tell apart the unnamed sessions that share a CompID, as `ROUTER` and `ROUTER@ALPHA`."""
    unnamed = Counter(session.comp_id for session in sessions if session.name is None)
    return [
        session.named_with_target(venue_comp_id)
        if session.name is None
        and unnamed[session.comp_id] > 1
        and session.target_at(venue_comp_id) != venue_comp_id
        else session
        for session in sessions
    ]


def check_sessions(sessions: Iterable[SessionSettings], venue_comp_id: str) -> None:
    """Raises SettingsError unless each has a name, and a pair of CompIDs, of its own."""
    names: set[str] = set()
    pairs: set[tuple[str, str]] = set()
    for index, session in enumerate(sessions):
        comp_id, target = pair = session.comp_id, session.target_at(venue_comp_id)
        at_comp_id = ("sessions", index, "comp_id")
        if comp_id in (venue_comp_id, target):
            text = f"{comp_id} is the venue's own comp_id; give the client's"
            raise SettingsError(text, at_comp_id)
        if pair in pairs:
            raise SettingsError(f"{comp_id} is listed twice", at_comp_id)
        if session.session_name in names:
            text = f"{session.session_name} is the name of two sessions; give this one its own name"
            raise SettingsError(text, ("sessions", index, "name") if session.name else at_comp_id)
        names.add(session.session_name)
        pairs.add(pair)
