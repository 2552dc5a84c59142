packages:
  - apps/*
  - packages/*

confirmModulesPurge: false

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
