packages:
  - packages/*
  - apps/*
  - examples/*
  - checks

# `pnpm start` and `pnpm test` work as the first command in a fresh clone.
verifyDepsBeforeRun: install

# An optional accelerator of BullMQ that works without its install script.
ignoredBuiltDependencies:
  - msgpackr-extract
