packages:
  - apps/*
  - packages/*

confirmModulesPurge: false

ignoredBuiltDependencies:
  - esbuild
  - leveldown
  - msgpackr-extract
