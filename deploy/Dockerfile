# One image for every element. `vgcs deploy` gathers the files that it copies, and so does --on containers.
# The base needs only `node` on its PATH: no step uses a shell or the network.
ARG BASE_IMAGE=docker.io/library/node:20-slim
FROM ${BASE_IMAGE}

COPY app /opt/vgcs
COPY --chown=65532:65532 state /var/lib/vgcs
USER 65532:65532
WORKDIR /var/lib/vgcs
# A container has no folder for a compile cache but the volume of its state.
ENV VGCS_CACHE=off

HEALTHCHECK --interval=15s --timeout=10s --start-period=30s CMD ["node", "/opt/vgcs/healthcheck.js"]
ENTRYPOINT ["node", "/opt/vgcs/dist/vgcs.js"]
