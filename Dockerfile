# EA/G Explorer for a department's server: see docs/hosting.md.
ARG BASE_IMAGE=python:3.11-slim
FROM ${BASE_IMAGE} AS build

RUN python3 -m venv /opt/eag
WORKDIR /source
# The packages come first, so that a change of ours does not fetch them again.
COPY requirements.txt constraints.txt ./
RUN /opt/eag/bin/pip install --no-cache-dir -r requirements.txt -c constraints.txt
COPY . .
RUN /opt/eag/bin/pip install --no-cache-dir --no-deps .

FROM ${BASE_IMAGE}

RUN useradd --uid 10001 --user-group --create-home eag \
    && install -d -o eag -g eag /data
COPY --from=build /opt/eag /opt/eag
ENV PATH=/opt/eag/bin:$PATH \
    HOME=/home/eag \
    EAG_DATA_DIR=/data \
    EAG_PREFIX=""
# A number, as some hosts cannot otherwise tell that it is not root.
USER 10001:10001
WORKDIR /home/eag
RUN eag prepare

VOLUME /data
EXPOSE 8501
# Unlike urllib, http.client never goes through a proxy.
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
    CMD ["python3", "-c", "import http.client, os, posixpath, sys; server = http.client.HTTPConnection('127.0.0.1', 8501, timeout=8); server.request('GET', posixpath.join('/', os.environ['EAG_PREFIX'], '_stcore/health')); sys.exit(server.getresponse().status != 200)"]
CMD ["sh", "-c", "exec eag app --host 0.0.0.0 --port 8501 --no-browser --prefix \"$EAG_PREFIX\""]
