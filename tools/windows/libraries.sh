#!/usr/bin/env bash
# libraries.sh: cross-builds the libraries that lcdemu.exe links, from Debian's source packages, and
# prints the folder that holds them. It lies in the user's cache, and is made only once.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
recipe=$(cat "$here/libraries.sh" "$here/toolchain.cmake" | md5sum | cut -c1-8)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/lcdemu/windows
prefix=$cache/$recipe
work=$cache/work

# An apt with lists of its own: the system's Debian mirror, but for sources.
source_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=/dev/null \
        -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work" -o APT::Sandbox::User="$(id -un)" "$@"
}

# shellcheck disable=SC2016 # the fields are apt's, not the shell's
mirrors() {
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Component: main'
}

list_sources() {
    mkdir -p "$work/lists/partial"
    if [[ -z $(mirrors) ]]; then
        apt-get -qq update
    fi
    mirrors | sort -u >"$work/sources.list"
    source_apt update
}

# fetch PACKAGE: unpacks it as $work/PACKAGE, with Debian's patches if the mirror has them.
fetch() {
    mkdir "$work/$1.download"
    cd "$work/$1.download"
    if source_apt source --download-only "$1"; then
        dpkg-source --extract ./*.dsc "$work/$1"
    else
        mkdir "$work/$1"
        tar --extract --strip-components=1 --directory "$work/$1" --file ./*.orig.tar.?z
    fi
}

# build PACKAGE LICENCE CMAKE-OPTION...
build() {
    echo "Building $1 for Windows" >&3
    (fetch "$1")
    cmake -S "$work/$1" -B "$work/$1.build" --toolchain "$here/toolchain.cmake" -Wno-dev \
        -DCMAKE_BUILD_TYPE=Release -DCMAKE_C_FLAGS_RELEASE='-O2 -DNDEBUG' -DBUILD_SHARED_LIBS=OFF \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_FIND_ROOT_PATH="$prefix" "${@:3}"
    cmake --build "$work/$1.build" --parallel "$(nproc)" --target install
    install -D -m 644 "$work/$1/$2" "$prefix/licences/$1.txt"
}

# Debian has this one ready built. The copy leaves its DLL behind.
copy_zlib() {
    install -D -t "$prefix/include" /usr/x86_64-w64-mingw32/include/{zlib,zconf}.h
    install -D -t "$prefix/lib" /usr/x86_64-w64-mingw32/lib/libz.a
    mkdir "$prefix/licences"
    sed '/^\*\//q' "$prefix/include/zlib.h" >"$prefix/licences/zlib.txt"
}

# A minimal system may have left out /usr/share/doc, so it comes from the package itself.
copy_runtime_licence() {
    (cd "$work" && apt-get -qq -o APT::Sandbox::User="$(id -un)" download mingw-w64-common)
    dpkg-deb --fsys-tarfile "$work"/mingw-w64-common*.deb |
        tar --extract --to-stdout ./usr/share/doc/mingw-w64-common/copyright >"$prefix/licences/mingw-w64.txt"
}

build_all() {
    list_sources
    copy_zlib
    copy_runtime_licence
    build cjson LICENSE -DENABLE_CJSON_TEST=OFF -DENABLE_CUSTOM_COMPILER_FLAGS=OFF \
        -DENABLE_PUBLIC_SYMBOLS=OFF -DENABLE_HIDDEN_SYMBOLS=ON
    build libpng1.6 LICENSE -DPNG_SHARED=OFF -DPNG_TESTS=OFF -DPNG_EXECUTABLES=OFF
    build libzip LICENSE -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF \
        -DENABLE_{COMMONCRYPTO,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO,BZIP2,LZMA,ZSTD}=OFF
    build freetype docs/FTL.TXT -DFT_REQUIRE_ZLIB=ON -DFT_DISABLE_{BZIP2,PNG,HARFBUZZ,BROTLI}=ON
    build libsdl2 LICENSE.txt -DSDL_{SHARED,TEST,AUDIO,JOYSTICK,HAPTIC,HIDAPI,SENSOR,POWER,VULKAN}=OFF
    build libsdl2-ttf LICENSE.txt -DSDL2TTF_{SAMPLES,VENDORED,HARFBUZZ}=OFF
}

mkdir -p "$cache"
exec 9>"$cache/lock"
flock 9
if [[ ! -e $prefix/done ]]; then
    rm -rf "$prefix" "$work"
    trap 'tail -n 40 "$cache/log" >&3' EXIT
    exec 3>&2
    build_all >"$cache/log" 2>&1
    trap - EXIT
    rm -rf "$work"
    touch "$prefix/done"
fi
echo "$prefix"
