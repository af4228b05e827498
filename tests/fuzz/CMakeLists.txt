file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(EPURA_FUZZ)
  # The IFC helper's reader runs in the fuzzer's own process, where its coverage is seen.
  file(GLOB ifc_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/import/ifc/helper/*.cpp)
  list(FILTER ifc_sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(fuzzed_ifc OBJECT ${ifc_sources})
  set_target_properties(fuzzed_ifc PROPERTIES UNITY_BUILD ${EPURA_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(fuzzed_ifc PRIVATE epura_engine)
  add_executable(fuzz_parsers ${sources} $<TARGET_OBJECTS:fuzzed_ifc>)
  target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
  # The mutator is not under test, and would take much of the time if it were watched.
  set_source_files_properties(mutator.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)
else()
  add_library(fuzz_parsers OBJECT ${sources}) # Keeps it compiling.
  target_compile_options(fuzz_parsers PRIVATE -O0)
endif()
set_target_properties(fuzz_parsers PROPERTIES UNITY_BUILD ${EPURA_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(fuzz_parsers PRIVATE epura_engine PkgConfig::assimp PkgConfig::libzip)
