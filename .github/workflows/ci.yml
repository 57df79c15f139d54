# Runs everything that has to pass before a change lands.
name: CI

on: push

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # .ci/api compares the library with the released commit.
          fetch-depth: 0
      # The `rust-version` of Cargo.toml. A later Rust brings new lints, and documentation in a format that the pinned
      # cargo-semver-checks may not read.
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: snapshots
          path: target/snapshots
          if-no-files-found: ignore

  # The build for Windows, under Wine.
  windows:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - run: .ci/windows
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: snapshots-windows
          path: target/snapshots
          if-no-files-found: ignore
