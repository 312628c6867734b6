services:
  turnout:
    build: .
    restart: unless-stopped
    stop_grace_period: 15s
    ports:
      - '127.0.0.1:3000:3000'
    environment:
      MONGODB_URI: mongodb://mongodb/turnout
      SITE_URL: ${SITE_URL:-}
      SMTP_URL: ${SMTP_URL:-}
      MAIL_FROM: ${MAIL_FROM:-}
      TURNOUT_TRUSTED_PROXIES: ${TURNOUT_TRUSTED_PROXIES:-0}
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
