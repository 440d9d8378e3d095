# Any Debian-like image with Python 3.11 or later and its venv module will do.
ARG BASE=python:3.13-slim

FROM ${BASE} AS build
# For a private package index. Neither reaches the final image.
ARG PIP_INDEX_URL
ARG PIP_CERT
ENV PIP_ONLY_BINARY=:all: PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /source

# The locked dependencies come first, so that a change to the code does not fetch them again.
COPY requirements requirements
RUN python3 -m venv /opt/tools \
 && python3 -m venv --without-pip /opt/exchange-sim \
 && /opt/tools/bin/pip install --quiet --constraint requirements/dev.txt hatchling \
 && /opt/tools/bin/pip --python /opt/exchange-sim/bin/python \
        install --quiet --no-deps --requirement requirements/run.txt

COPY . .
RUN /opt/tools/bin/hatchling build --target wheel \
 && /opt/tools/bin/pip --python /opt/exchange-sim/bin/python install --quiet --no-deps dist/*.whl

FROM ${BASE}
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data venue \
 && install --directory --owner venue --group venue /data
COPY --from=build /opt/exchange-sim /opt/exchange-sim
COPY docker/entrypoint.sh /opt/exchange-sim/

# A published port reaches only a venue that listens on the container's own interface. Listening
# there makes the control API ask for a token, which `serve` generates and prints in a link.
ENV PATH=/opt/exchange-sim/bin:/usr/local/bin:/usr/bin:/bin \
    PYTHONUNBUFFERED=1 \
    EXCHANGE_SIM_HOST=0.0.0.0 \
    EXCHANGE_SIM_HTTP_PORT=8080
USER 10001:10001
WORKDIR /data
EXPOSE 9878 8080

HEALTHCHECK --interval=5s --timeout=5s --start-period=60s CMD ["python", "-c", "import http.client, os, sys; venue = http.client.HTTPConnection('127.0.0.1', int(os.environ['EXCHANGE_SIM_HTTP_PORT']), timeout=4); venue.request('GET', '/health'); sys.exit(venue.getresponse().status != 200)"]

ENTRYPOINT ["bash", "/opt/exchange-sim/entrypoint.sh"]
CMD ["serve", "--data-dir", "/data/journal"]
