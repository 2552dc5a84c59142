# A server and two workers on PostgreSQL and Redis. docs/server.md says how to start it.
x-knotwork: &knotwork
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 70s
  environment:
    KNOTWORK_DATABASE_URL: postgres://knotwork@postgres/knotwork
    PGPASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    KNOTWORK_REDIS_URL: redis://redis
    KNOTWORK_PUBLIC_URL: ${KNOTWORK_PUBLIC_URL:-http://localhost:4480}
    # A proxy on the host reaches the container from a private address.
    KNOTWORK_TRUST_PROXY: uniquelocal
    KNOTWORK_LOG_LEVEL: info
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  server:
    <<: *knotwork
    ports: ["127.0.0.1:4480:4480"]

  worker:
    <<: *knotwork
    command: worker
    deploy: { replicas: 2 }
    healthcheck: { disable: true }

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: knotwork
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck: { test: pg_isready -h 127.0.0.1 -U knotwork, interval: 5s, retries: 20 }

  redis:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", "", "--maxmemory", "1gb"]
    healthcheck: { test: redis-cli ping, interval: 5s, retries: 20 }

volumes:
  postgres:
