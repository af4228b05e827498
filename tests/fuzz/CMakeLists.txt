if(EPURA_FUZZ)
  add_executable(fuzz_obj fuzz_obj.cpp)
  target_link_options(fuzz_obj PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzz_obj OBJECT fuzz_obj.cpp) # Keeps it compiling.
endif()
target_link_libraries(fuzz_obj PRIVATE epura_engine)
