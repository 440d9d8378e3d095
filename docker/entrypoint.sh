#!/bin/bash
# Takes the arguments of `exchange-sim`, or `example-router` and its arguments.
set -eu

# The venue makes a token at each start and prints it in its greeting. A private copy of that
# greeting in the data volume is how the profiles' containers come by the token.
greeting=/data/greeting

if [ "${1:-}" = serve ]; then
    exec exchange-sim "$@" > >(umask 077 && exec tee "$greeting")
fi

if [ -z "${EXCHANGE_SIM_API_TOKEN:-}" ] && [ -r "$greeting" ] && [ "${1:-}" != certify ]; then
    EXCHANGE_SIM_API_TOKEN=$(sed -n 's/.*#token=//p' "$greeting")
    export EXCHANGE_SIM_API_TOKEN
fi

if [ "${1:-}" = example-router ]; then
    config=$(python -c 'from exchange_sim.resources import CONFIG; print(CONFIG)')
    exec python "$config/clients/example_router.py" "${@:2}"
fi
exec exchange-sim "$@"
