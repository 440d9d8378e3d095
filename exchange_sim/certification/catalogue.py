"""Every case, and which of them a plan picks."""

from collections.abc import Sequence

from exchange_sim.certification.case import Case
from exchange_sim.certification.cases import (
    audit_trail,
    changes,
    closing,
    dark,
    live_venue,
    order_types,
    recovery,
    rejects,
    routing,
    services,
    session,
)
from exchange_sim.certification.plan import (
    ALL,
    ALWAYS,
    BY_NAME_ONLY,
    FEATURES,
    ON_REQUEST,
    Plan,
    check_name,
)
from exchange_sim.certification.sessions import Destination
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.sessions import SessionSettings

_IN_ORDER = (
    session,
    changes,
    recovery,
    rejects,
    order_types,
    dark,
    services,
    closing,
    live_venue,
    routing,
    audit_trail,
)
CASES = {case.name: case for module in _IN_ORDER for case in module.group.cases}


def features_of(plan: Plan) -> set[str]:
    features = {*ALWAYS, *plan.features} - {ALL}
    if ALL in plan.features:
        features |= FEATURES.keys() - set(BY_NAME_ONLY)
    elif not plan.features:
        features |= FEATURES.keys() - set(ON_REQUEST)
    if plan.required_tags:
        features.add("required_tags")
    return features


def choose(
    plan: Plan, rulebook: Rulebook, settings: SessionSettings, others: Sequence[Destination] = ()
) -> tuple[list[Case], dict[str, str]]:
    """The cases to run, and why others of the plan's features cannot be.

    A feature or case that was named and cannot be tested at all is a SettingsError.
    """
    for name in plan.cases:
        check_name("case", name, list(CASES))
    features = features_of(plan)
    named = set(plan.cases)
    if "required_tags" in named | features and not plan.required_tags:
        raise SettingsError(
            "required_tags needs the tags: list them in the plan, or use --require-tag"
        )
    if named and plan.required_tags:
        named.add("required_tags")
    wanted = [
        case
        for case in CASES.values()
        if (case.name in named if named else features.issuperset(case.features))
    ]
    left_out = {
        case.name: why for case in wanted if (why := case.unavailable(rulebook, settings, others))
    }
    chosen = [case for case in wanted if case.name not in left_out]
    cannot = f"cannot be certified for {settings.session_name} under rulebook {rulebook.name}"
    if plan.cases and left_out:
        name, why = next(iter(left_out.items()))
        raise SettingsError(f"The case {name} {cannot}. {why}")
    for feature in () if plan.cases else plan.features:
        if feature != ALL and not any(feature in case.features for case in chosen):
            why = next(left_out[case.name] for case in wanted if feature in case.features)
            raise SettingsError(f"The feature {feature} {cannot}. {why}")
    return chosen, left_out
