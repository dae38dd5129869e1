# From the repository's root:
#   docker build -f infra/Dockerfile --target cpu -t palabre .
#   docker build -f infra/Dockerfile --target cuda -t palabre:cuda .

FROM python:3.11-bookworm AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PATH=/opt/palabre/bin:$PATH
WORKDIR /source
COPY pyproject.toml requirements.lock README.md LICENSE NOTICE ./
COPY schemas schemas
COPY pipeline pipeline
COPY workers workers
RUN python -m venv /opt/palabre && pip install --constraint requirements.lock .

FROM build AS build-cuda
# The two onnxruntime packages share one folder. The second brings NVIDIA's libraries, and the node gives the driver.
# hadolint ignore=DL3013
RUN pip install --constraint requirements.lock ".[cuda]" \
    && pip uninstall --yes onnxruntime \
    && pip install --constraint requirements.lock "onnxruntime-gpu[cuda,cudnn]"

FROM python:3.11-slim-bookworm AS base
RUN useradd --uid 10001 --user-group --home-dir /data --shell /usr/sbin/nologin palabre \
    && install -d -o palabre -g palabre -m 700 /data
ENV PATH=/opt/palabre/bin:$PATH PYTHONUNBUFFERED=1 PALABRE_DATA_DIR=/data PALABRE_LOG_FORMAT=json
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8000 9464
ENTRYPOINT ["palabre"]
CMD ["--help"]

FROM base AS cuda
COPY --from=build-cuda /opt/palabre /opt/palabre
# A missing GPU is then an error, and never a slow success.
ENV PALABRE_DEVICE=cuda NVIDIA_DRIVER_CAPABILITIES=compute,utility

FROM base AS cpu
COPY --from=build /opt/palabre /opt/palabre
