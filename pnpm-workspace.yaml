packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

updateNotifier: false

# @keyv/test-suite depends on it and never loads it.
ignoredBuiltDependencies:
  - sqlite3
