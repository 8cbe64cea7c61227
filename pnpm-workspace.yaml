packages:
  - packages/*
  - integration-tests
  - integration-tests/*
  - examples/*
  - benchmarks
  - lint

onlyBuiltDependencies:
  - better-sqlite3

# Their install scripts download engines, report telemetry, or build what nothing here uses.
ignoredBuiltDependencies:
  - "@nestjs/core"
  - "@prisma/engines"
  - "@scarf/scarf"
  - cpu-features
  - esbuild
  - prisma
  - protobufjs
  - ssh2

# Nest pins its own Fastify, and with two copies the types of Fastify's plugins attach to the wrong one.
overrides:
  "@nestjs/platform-fastify>fastify": ^5.12.10
