#!/usr/bin/env bash
# Builds the library's examples outside the tree, and runs them.
#
#   example.sh BUILD_FOLDER     against that build, installed under a new prefix
#   example.sh --fetch          through FetchContent from this repository; takes minutes
set -euo pipefail
root=$(readlink -f "$(dirname "$0")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$root/examples" "$work/source"

if [ "$1" = --fetch ]; then
    options=("-DEPURA_GIT=file://$root")
else
    cmake --install "$1" --prefix "$work/first" >/dev/null
    mv "$work/first" "$work/a prefix" # The library must find its helpers wherever it is.
    "$work/a prefix/bin/epura" --version
    options=("-DCMAKE_PREFIX_PATH=$work/a prefix" "-DCMAKE_CXX_FLAGS=$(sed -n 's/^CMAKE_CXX_FLAGS:STRING=//p' "$1/CMakeCache.txt")")
fi
cmake -S "$work/source" -B "$work/build" -G Ninja --log-level=WARNING "${options[@]}"
cmake --build "$work/build" -j "$(nproc)"

# The three hidden edges of a cube meet in one point, so they make two paths.
"$work/build/hidden-lines" "$root/resources/samples/cube.obj" "$work/out.svg" | grep ' 2 hidden paths'
grep -q 'class="hidden"' "$work/out.svg"
[[ $(ldd "$work/build/hidden-lines") != *Qt* ]]

cd "$work"
build/tour "$root/resources/samples/villa.ifc" >tour.txt
cat tour.txt
grep -q '^hole: 16 across, 10 deep, through' tour.txt
grep -q 'class="dimension"' ring.svg
grep -q '^sheet: .*[Ss]ection' tour.txt
if [ -e "a prefix/libexec/epura/epura-read-step" ]; then
    build/hidden-lines "$root/tests/packaging/tube.step" tube.svg
fi
