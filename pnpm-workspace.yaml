packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

updateNotifier: false

# @keyv/test-suite depends on it and never loads it.
ignoredBuiltDependencies:
  - sqlite3
  # Comes with memoizee, a benchmark peer. Its script only prints a message.
  - es5-ext
