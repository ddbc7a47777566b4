# For a project that has lcdemu as the submodule third_party/lcdemu.
name: display
on: [push, pull_request]
jobs:
  display:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - name: Install lcdemu
        run: |
          sudo apt-get update && sudo apt-get install -y libcjson-dev libpng-dev libzip-dev
          cmake -S third_party/lcdemu -B build-lcdemu -DLCDEMU_WINDOW=OFF
          cmake --build build-lcdemu --parallel 4
          cmake --install build-lcdemu --prefix "$HOME/lcdemu"
      - name: Build the driver, run it and compare
        run: |
          cmake -S . -B build -DCMAKE_PREFIX_PATH="$HOME/lcdemu"
          ctest --test-dir build --output-on-failure
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: frames
          path: build/frames.*
