services:
  turnout:
    build: .
    restart: unless-stopped
    stop_grace_period: 15s
    ports:
      - '127.0.0.1:3000:3000'
    environment:
      MONGODB_URI: mongodb://mongodb/turnout
      # From the shell, or from a .env file beside this one. Empty counts as unset.
      SITE_URL: ${SITE_URL:-}
      SMTP_URL: ${SMTP_URL:-}
      SMTP_CONNECTIONS: ${SMTP_CONNECTIONS:-}
      MAIL_FROM: ${MAIL_FROM:-}
      TURNOUT_SECRET: ${TURNOUT_SECRET:-}
      TURNOUT_DEMO: ${TURNOUT_DEMO:-}
      TURNOUT_SIGNUP: ${TURNOUT_SIGNUP:-}
      TURNOUT_RATE_LIMIT: ${TURNOUT_RATE_LIMIT:-}
      TURNOUT_TRUSTED_PROXIES: ${TURNOUT_TRUSTED_PROXIES:-}
      TURNOUT_ALLOWED_HOSTS: ${TURNOUT_ALLOWED_HOSTS:-}
      TURNOUT_LAB: ${TURNOUT_LAB:-}
      TURNOUT_REVALIDATE_SECRET: ${TURNOUT_REVALIDATE_SECRET:-}
      TURNOUT_METRICS_TOKEN: ${TURNOUT_METRICS_TOKEN:-}
      TURNOUT_LOG_LEVEL: ${TURNOUT_LOG_LEVEL:-}
      GITHUB_ID: ${GITHUB_ID:-}
      GITHUB_SECRET: ${GITHUB_SECRET:-}
      GITHUB_URL: ${GITHUB_URL:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      OIDC_ID: ${OIDC_ID:-}
      OIDC_SECRET: ${OIDC_SECRET:-}
      OIDC_NAME: ${OIDC_NAME:-}
      STRIPE_API_URL: ${STRIPE_API_URL:-}
    volumes:
      - mail:/data
    depends_on:
      mongodb:
        condition: service_healthy

  # It has no password, so it publishes no port: only Turnout can reach it.
  mongodb:
    image: mongo:7
    restart: unless-stopped
    volumes:
      - mongodb:/data/db
    healthcheck:
      test: ['CMD', 'mongosh', '--quiet', '--eval', 'db.runCommand({ ping: 1 })']
      interval: 5s

volumes:
  mail:
  mongodb:
