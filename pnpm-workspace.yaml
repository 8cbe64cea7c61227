packages:
  - packages/*
  - integration-tests
  - integration-tests/*
  - examples/*
  - benchmarks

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
