# A table is a set of files, each of which defines one row, and a list that puts the rows in order.
#
#   epura_table(HEADER ROW type INCLUDE header FILES pattern)
#
# writes HEADER, such as core/projection/named_views.generated.hpp, into the build folder. In a namespace
# named after the header, it declares a function for each file that the pattern matches (onePoint() for
# one_point.cpp), and counts the files. core/base/table.hpp holds the list to that count.
set(EPURA_GENERATED ${PROJECT_BINARY_DIR}/generated)

function(epura_table header)
  cmake_parse_arguments(PARSE_ARGV 1 table "" "ROW;INCLUDE;FILES" "")
  file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${table_FILES})
  list(LENGTH files count)
  cmake_path(GET header STEM namespace)
  foreach(file ${files})
    cmake_path(GET file STEM function)
    while(function MATCHES "_(.)")
      string(TOUPPER ${CMAKE_MATCH_1} capital)
      string(REPLACE _${CMAKE_MATCH_1} ${capital} function ${function})
    endwhile()
    string(APPEND declarations "${table_ROW} ${function}();\n")
  endforeach()
  file(CONFIGURE OUTPUT ${EPURA_GENERATED}/${header} @ONLY CONTENT [[
// Written by cmake/tables.cmake from the names of @table_FILES@
#pragma once

#include "@table_INCLUDE@"

namespace epura::@namespace@ {

@declarations@
inline constexpr std::size_t fileCount = @count@;

}
]])
endfunction()
