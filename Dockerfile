FROM node:22-bookworm-slim
ENV NEXT_TELEMETRY_DISABLED=1 HOST=0.0.0.0 TURNOUT_DATA_DIR=/data
RUN install -d -o node -g node /app /data
USER node
WORKDIR /app

COPY --chown=node:node package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev && npm cache clean --force
COPY --chown=node:node . .
RUN TURNOUT_SKIP_TYPES=1 npm run build && rm -rf .next/cache

VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT ?? 3000}/api/health`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node", "cli/turnout.js", "start"]
