find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenEXR REQUIRED)
find_package(TBB REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(PkgConfig REQUIRED)
pkg_check_modules(harfbuzz REQUIRED IMPORTED_TARGET harfbuzz)
find_program(XVFB_RUN xvfb-run REQUIRED)
include(GoogleTest)

# Every test also checks the invariants that are too slow for everyday use.
set(audited ENVIRONMENT_MODIFICATION EPURA_AUDIT=set:1)

add_subdirectory(bench)
if(TARGET epura-read-step)
  add_subdirectory(kernel)
endif()

add_library(test_support STATIC support/lettering.cpp support/machined.cpp support/shapes.cpp support/ray_oracle.cpp)
target_link_libraries(test_support PUBLIC epura_engine GTest::gmock fmt::fmt PRIVATE PkgConfig::harfbuzz)
target_compile_definitions(test_support PRIVATE EPURA_TYPEFACE="${EPURA_TYPEFACE}")

function(epura_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  epura_group_by_room(${folder}_tests)
  target_compile_options(${folder}_tests PRIVATE -O0) # They spend their time in the libraries.
  target_compile_definitions(${folder}_tests PRIVATE EPURA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${folder}_tests PRIVATE test_support ${ARGN})
endfunction()

epura_tests(core rapidcheck nlohmann_json::nlohmann_json PkgConfig::libzip TBB::tbb GTest::gtest_main)
foreach(helper epura-read-ifc epura-read-step)
  if(TARGET ${helper})
    add_dependencies(core_tests ${helper})
  endif()
endforeach()
gtest_discover_tests(core_tests PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 ${audited})

# Locales with a decimal comma, built here so that the system's own need not change.
set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
file(MAKE_DIRECTORY ${locales})
epura_tests(app nlohmann_json::nlohmann_json OpenEXR::OpenEXR GTest::gtest_main)
foreach(locale pt_BR de_DE)
  add_custom_command(OUTPUT ${locales}/${locale}.UTF-8/LC_NUMERIC
    COMMAND localedef -i ${locale} -f UTF-8 ${locales}/${locale}.UTF-8)
  target_sources(app_tests PRIVATE ${locales}/${locale}.UTF-8/LC_NUMERIC)
endforeach()
target_compile_definitions(app_tests PRIVATE EPURA_PROGRAM="$<TARGET_FILE:epura>" EPURA_LOCALES="${locales}")
add_dependencies(app_tests epura)
gtest_discover_tests(app_tests PROPERTIES ${audited})

add_test(NAME Layers.AWrongIncludeFailsTheBuild COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/layers.sh)
add_test(NAME Tables.AMissingRowDoesNotCompile COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/tables.sh ${CMAKE_CXX_COMPILER})
add_test(NAME Docs.ManPageAndCompletion COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/manual_test.py
  $<TARGET_FILE:epura> ${PROJECT_BINARY_DIR}/resources/packaging)
add_test(NAME Library.BuildsTheExample COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/example.sh ${PROJECT_BINARY_DIR})
add_test(NAME Docs.CommandsRun COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/docs_commands.py $<TARGET_FILE:epura>)
add_test(NAME Docs.LinksResolve COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/docs_links.py)

# Needs web-ifc, which "./run score" installs.
add_test(NAME Buildings.RecognitionScore
  COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/buildings/score_recognition.py $<TARGET_FILE:epura>)
set_tests_properties(Buildings.RecognitionScore PROPERTIES SKIP_RETURN_CODE 77)

# What each release promises: its flags, keys and classes, and its header.
foreach(name interface flag_effects)
  add_test(NAME Released.${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/release
    COMMAND env EPURA=$<TARGET_FILE:epura> /usr/bin/python3 -B -m unittest ${name}_test)
endforeach()
set_tests_properties(Released.flag_effects PROPERTIES RESOURCE_LOCK xvfb)
add_executable(released_header_test release/header_test.cpp release/header_0_2_test.cpp)
set_target_properties(released_header_test PROPERTIES CXX_STANDARD 17)
target_compile_options(released_header_test PRIVATE -O0)
target_compile_definitions(released_header_test PRIVATE EPURA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(released_header_test PRIVATE Epura::core GTest::gmock GTest::gtest_main)
add_test(NAME Released.header COMMAND released_header_test)

foreach(name plans elevations sheets)
  add_test(NAME Architecture.${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/architecture
    COMMAND env EPURA=$<TARGET_FILE:epura> /usr/bin/python3 -B -m unittest ${name}_test)
endforeach()

add_test(NAME Photos.Commands WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/photos
  COMMAND env EPURA=$<TARGET_FILE:epura> /usr/bin/python3 -B -m unittest photo_commands_test)

# Always on a screen of their own, so that they neither need a desktop nor disturb one.
epura_tests(ui epura_ui Qt6::PrintSupport Qt6::Test)
target_compile_definitions(ui_tests PRIVATE
  EPURA_PROGRAM="$<TARGET_FILE:epura>" EPURA_BASELINE_FAILURES="${PROJECT_BINARY_DIR}/baseline-failures")
add_dependencies(ui_tests epura)
function(epura_window_test name filter)
  add_test(NAME ${name} COMMAND ${XVFB_RUN} -a -s "-screen 0 2560x1700x24 -nolisten tcp"
    env QT_QPA_PLATFORM=xcb LC_ALL=C.UTF-8 LIBGL_ALWAYS_SOFTWARE=1 ${ARGN} $<TARGET_FILE:ui_tests> --gtest_filter=${filter})
  set_tests_properties(${name} PROPERTIES RESOURCE_LOCK xvfb)
endfunction()
epura_window_test(Window.Panes Panes.*)
epura_window_test(Window.PanesAtDoubleDensity Panes.Pixels*:Panes.Lines*:Panes.Pan* QT_SCALE_FACTOR=2)
epura_window_test(Window.Explorer Exploring.*)
epura_window_test(Window.Work Work.*-*Random*)
epura_window_test(Window.RandomActions Work.*Random*)
epura_window_test(Window.Photos Photos.*)
epura_window_test(Window.Everyday Everyday.*)
epura_window_test(Baselines Baselines.*)
epura_window_test(Window.DockAndFiles -Panes.*:Exploring.*:Work.*:Photos.*:Everyday.*:Baselines.*)

get_directory_property(added TESTS)
set_tests_properties(${added} PROPERTIES ${audited})
