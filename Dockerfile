FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build

FROM node:20-bookworm-slim
COPY --from=build /app /app
RUN ln -s /app/apps/cli/bin/knotwork.js /usr/local/bin/knotwork && install -d -o node -g node -m 700 /data
ENV NODE_ENV=production KNOTWORK_HOST=0.0.0.0 KNOTWORK_DATA=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 4480
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:4480/healthz').then((it) => process.exit(it.ok ? 0 : 1))"]
ENTRYPOINT ["knotwork"]
CMD ["serve"]
