packages:
  - packages/*
  - apps/*
  - examples/*
  - examples/templates/*
  - checks

# The example plugins are for copying, so their manifests cannot name the workspace.
packageExtensions:
  primlink-plugin-edit-distance:
    dependencies:
      primlink: workspace:^
  primlink-plugin-time-warping:
    dependencies:
      primlink: workspace:^

# `pnpm start` and `pnpm test` work as the first command in a fresh clone.
verifyDepsBeforeRun: install

# An optional accelerator of BullMQ that works without its install script.
ignoredBuiltDependencies:
  - msgpackr-extract
