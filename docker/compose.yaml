# The venue, with its journal in a volume, for this machine only. See docs/docker.md.

x-image: &image
  build:
    context: ..
    dockerfile: docker/Dockerfile
    args:
      BASE: ${EXCHANGE_SIM_BASE_IMAGE:-python:3.13-slim}
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

# A tool finds the venue on 127.0.0.1, since they share a network, and its token in the volume.
x-tool: &tool
  <<: *image
  network_mode: service:venue
  depends_on:
    venue: {condition: service_healthy}
  volumes: ["exchange-sim-data:/data:ro"]
  environment:
    EXCHANGE_SIM_URL: http://127.0.0.1:${EXCHANGE_SIM_HTTP_PORT:-8080}
    EXCHANGE_SIM_API_TOKEN:
  healthcheck: {disable: true}

services:
  venue:
    <<: *image
    # Each port has the same number inside and out, so that the addresses in the log are right.
    ports:
      - 127.0.0.1:${EXCHANGE_SIM_FIX_PORT:-9878}:${EXCHANGE_SIM_FIX_PORT:-9878}
      - 127.0.0.1:${EXCHANGE_SIM_HTTP_PORT:-8080}:${EXCHANGE_SIM_HTTP_PORT:-8080}
    volumes: ["exchange-sim-data:/data"]
    environment:
      EXCHANGE_SIM_FIX_PORT: ${EXCHANGE_SIM_FIX_PORT:-9878}
      EXCHANGE_SIM_HTTP_PORT: ${EXCHANGE_SIM_HTTP_PORT:-8080}
      # These are passed on if they are set where Compose is run.
      EXCHANGE_SIM_RULEBOOK:
      EXCHANGE_SIM_SEED:
      EXCHANGE_SIM_START:
      EXCHANGE_SIM_SPEED:
      EXCHANGE_SIM_LOG_FORMAT:
      EXCHANGE_SIM_API_TOKEN:

  conformance:
    <<: *tool
    profiles: [conformance]
    command: [run, --url, "http://127.0.0.1:${EXCHANGE_SIM_HTTP_PORT:-8080}"]

  router:
    <<: *tool
    profiles: [router]
    command: [example-router, --start]

volumes:
  exchange-sim-data:
