packages:
  - apps/*
  - packages/*

confirmModulesPurge: false

ignoredBuiltDependencies:
  - esbuild
