#!/usr/bin/env bash
# packages.sh GROUP...: installs the Debian packages that are missing from these groups.
set -euo pipefail

wanted=()
for group in "$@"; do
    case $group in
    build)
        wanted+=(build-essential cmake pkg-config libcjson-dev libpng-dev libzip-dev libsdl2-dev
            libsdl2-ttf-dev libfontconfig-dev fonts-dejavu-core libsimavr-dev libelf-dev libx11-dev)
        ;;
    test)
        wanted+=(check python3 git file man-db xvfb xdotool gcc-avr avr-libc
            iverilog verilator ghdl sigrok-cli strace locales arduino-core-avr python3-luma.oled
            python3-luma.lcd python3-spidev python3-libgpiod python3-periphery python3-smbus
            i2c-tools gpiod netcat-openbsd)
        ;;
    windows)
        wanted+=(cmake make dpkg-dev xz-utils gcc-mingw-w64-x86-64-win32 g++-mingw-w64-x86-64-win32
            libz-mingw-w64-dev)
        ;;
    wine) wanted+=(wine wine64 xvfb xdotool python3 fonts-dejavu-core) ;;
    lint) wanted+=(clang-format clang-tidy flake8 mypy shellcheck) ;;
    coverage) wanted+=(gcovr) ;;
    fuzz) wanted+=(clang libclang-rt-dev) ;;
    bench) wanted+=(python3 time xvfb sigrok-cli gcc-avr avr-libc arduino-core-avr) ;;
    *)
        echo "packages.sh: no group '$group'" >&2
        exit 2
        ;;
    esac
done

if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system; it needs the equivalents of: ${wanted[*]}" >&2
    exit 0
fi

missing=()
for package in "${wanted[@]}"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
        missing+=("$package")
    fi
done
if ((${#missing[@]} == 0)); then
    exit 0
fi

echo "Installing: ${missing[*]}"
apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
if ((EUID != 0)); then
    apt=(sudo "${apt[@]}")
fi
"${apt[@]}" update
"${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >/dev/null
