# Builds and tests the program for each system, builds the site, and attaches the archives to the release of a version tag.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-22.04, name: linux-x86_64 }
          - { runner: macos-latest, name: macos-universal }
          - { runner: windows-latest, name: windows-x86_64 }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: rustup update --no-self-update stable && rustup default stable
      - run: cargo test --locked
      - run: .ci/archive ${{ matrix.name }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: target/archive/beachline-*.*

  site:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      # The `rust-version` of Cargo.toml, as for Pages.
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - run: .ci/archive web
      - uses: actions/upload-artifact@v4
        with:
          name: web
          path: target/archive/beachline-web.zip

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [build, site]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes beachline-*.*
        env:
          GH_TOKEN: ${{ github.token }}
