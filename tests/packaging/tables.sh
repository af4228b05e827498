#!/usr/bin/env bash
# A table whose rows and files disagree must not compile.
#
#   tables.sh COMPILER
set -euo pipefail
root=$(readlink -f "$(dirname "$0")/../..")
compiler=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

mkdir "$folder/rows"
touch "$folder/rows/first_row.cpp" "$folder/rows/second_row.cpp"
cat >"$folder/CMakeLists.txt" <<END
cmake_minimum_required(VERSION 3.22)
project(Tables NONE)
include($root/cmake/tables.cmake)
epura_table(rows.generated.hpp ROW int INCLUDE core/base/table.hpp FILES rows/*.cpp)
END
cmake -S "$folder" -B "$folder/build" -G Ninja >/dev/null

compiles() {
    echo "#include \"rows.generated.hpp\"
        using namespace epura::rows;
        auto table = epura::tableOf<int, fileCount, $1>();" |
        "$compiler" -std=c++20 -fsyntax-only -I"$root" -I"$folder/build/generated" -x c++ -
}

compiles "firstRow, secondRow"
for wrong in "firstRow" "firstRow, firstRow" "firstRow, thirdRow"; do
    if compiles "$wrong" 2>/dev/null; then
        echo "A table of $wrong compiled." >&2
        exit 1
    fi
done
