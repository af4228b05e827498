if(EPURA_FUZZ)
  add_executable(fuzz_readers fuzz_readers.cpp)
  target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzz_readers OBJECT fuzz_readers.cpp) # Keeps it compiling.
endif()
target_link_libraries(fuzz_readers PRIVATE epura_engine)
