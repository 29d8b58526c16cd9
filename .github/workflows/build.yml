# Builds, tests and packages on the three systems.  Tests that need the reference data in ../shared are skipped.
name: Build

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    env:
      CCACHE_NOHASHDIR: 1
    steps:
      - run: apt-get update -qq && apt-get install -y -qq git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --global safe.directory '*'
      - run: build-aux/install-packages build test check install package
      - run: ./dev test
      - run: ./dev installcheck
      - run: ./dev lint
      - run: ./dev sanitize
      - run: ./dev package
      - run: apt-get install -y -qq ./dist/*.deb && build-aux/try-installed /usr/bin /usr/share
      - uses: actions/upload-artifact@v4
        with: { name: debian, path: dist/*.deb }

  flatpak:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: ./dev flatpak
      - uses: actions/upload-artifact@v4
        with: { name: flatpak, path: dist/*.flatpak }

  # These two have compilers and libraries that change by the week, so CI is emptied and warnings stay warnings.
  windows:
    runs-on: windows-latest
    timeout-minutes: 60
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with: { msystem: UCRT64, update: true }
      - run: CI= ./dev test
      - run: CI= ./dev package
        if: ${{ !cancelled() }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with: { name: windows, path: dist/ }

  macos:
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: CI= ./dev test
      - run: CI= ./dev package
        if: ${{ !cancelled() }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with: { name: macos, path: dist/*.dmg }
