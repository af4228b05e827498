#!/usr/bin/env bash
# The build's check of the layers passes an include that runs down, and names each one that does not.
set -euo pipefail
check=$(readlink -f "$(dirname "$0")/../../cmake/check_layers.cmake")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# passes FILE HEADER: whether a tree with only this include passes.
passes() {
    rm -rf "$work/tree"
    mkdir -p "$(dirname "$work/tree/$1")"
    echo "#include $2" >"$work/tree/$1"
    cmake "-DROOT=$work/tree" -P "$check" 2>"$work/errors"
}

fails() {
    if passes "$@"; then
        echo "$1 may include $2" >&2
        exit 1
    fi
    grep -q "$1" "$work/errors"
}

passes core/sheet/dimensions/a.cpp '"core/drawing/drawing.hpp"'
passes app/main.cpp '"ui/window/launch.hpp"'
fails core/drawing/a.hpp '"core/sheet/dimensions/snaps.hpp"'
fails core/drawing/a.hpp '<core/sheet/sheet.hpp>'
fails core/drawing/a.hpp '"../sheet/sheet.hpp"'
fails core/api/a.cpp '"ui/widgets/words.hpp"'
fails ui/session/a.cpp '"ui/panes/pane.hpp"'
fails core/unlisted/a.cpp '"core/base/text.hpp"'
