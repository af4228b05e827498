cmake_minimum_required(VERSION 3.22)
project(Epura VERSION 0.2.0 LANGUAGES C CXX DESCRIPTION "Turn a mesh into correct, to-scale views and drawings")
include(GNUInstallDirs)

option(EPURA_WERROR "Make warnings in Epura's own source errors" $ENV{EPURA_WERROR})
option(EPURA_FUZZ "Link the fuzz target with libFuzzer; needs Clang" OFF)
option(EPURA_PROGRAM "Build the program, which needs Qt, and not only the library" ${PROJECT_IS_TOP_LEVEL})
option(EPURA_STEP "Build the helper that reads STEP, if Open CASCADE is there" ON)
option(EPURA_IFC "Build the helper that reads IFC" ON)
option(EPURA_UNITY "Compile each room as one file: a whole build takes a third of the time" ON)
option(EPURA_TESTS "Build the tests" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

find_program(CCACHE ccache)
if(CCACHE AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # With a base folder, clones in different places share their results.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()

# Fused multiply-adds round differently, and would make the lines depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # Fires on correct uses of std::string (GCC bug 105329).
endif()

function(epura_strict_warnings target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
    -Werror=switch # A switch over an enumeration serves as a table, which must have every row.
    $<$<BOOL:${EPURA_WERROR}>:-Werror>)
endfunction()

# Most of a file's time goes to Eigen's and Qt's headers, so each room, which is a folder directly under
# the target's own, is compiled as one file and reads them once.
function(epura_group_by_room target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${EPURA_UNITY} UNITY_BUILD_MODE GROUP)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>) # It takes sources for headers.
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source ${sources})
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE relative)
    string(REGEX REPLACE "^sheet/(definition|placing|choice|editing)/" "\\1/" relative ${relative}) # The largest rooms are split.
    string(REGEX REPLACE "^(sheet|recognition)/building/" "\\1_building/" relative ${relative})
    # What readers share is apart from them, so that a helper program need not load the other readers' libraries.
    if(relative MATCHES "^import/[a-z_]+\\.cpp$" AND NOT relative MATCHES "/(import_format|read_mesh|xml)\\.cpp$")
      set(relative import_shared/)
    endif()
    if(relative MATCHES "^([a-z_]+)/")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
    endif()
  endforeach()
endfunction()

# Nothing is compiled while an include runs against the order of the rooms.
file(GLOB_RECURSE layered CONFIGURE_DEPENDS core/*.[ch]pp ui/*.[ch]pp app/*.[ch]pp)
add_custom_command(OUTPUT layers.checked DEPENDS ${layered} cmake/check_layers.cmake COMMENT "Checking the layers"
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/check_layers.cmake
  COMMAND ${CMAKE_COMMAND} -E touch layers.checked)
add_custom_target(epura_layers DEPENDS layers.checked)

include(cmake/tables.cmake)
add_subdirectory(resources/typeface)
add_subdirectory(core)
if(EPURA_TESTS OR EPURA_FUZZ)
  add_subdirectory(tests/fuzz)
endif()

if(NOT EPURA_PROGRAM)
  return()
endif()
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGLWidgets PrintSupport Svg)
find_package(Qt63DRender QUIET)
find_package(fmt REQUIRED)
if(CMAKE_CXX_FLAGS_RELEASE MATCHES -O[23])
  add_compile_options($<$<CONFIG:Release>:-O1>) # The time is spent in the core, and this compiles far quicker.
endif()
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources/packaging)

if(EPURA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
