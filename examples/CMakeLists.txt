cmake_minimum_required(VERSION 3.21)
project(EpuraExamples)

# Pass -DEPURA_GIT=URL to build Epura's library along with this, in place of an installed one.
if(EPURA_GIT)
  include(FetchContent)
  FetchContent_Declare(Epura GIT_REPOSITORY ${EPURA_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(Epura)
else()
  find_package(Epura REQUIRED)
endif()

add_executable(hidden-lines hidden_lines.cpp)
target_link_libraries(hidden-lines PRIVATE Epura::core)

find_package(Threads REQUIRED)
add_executable(tour tour.cpp)
target_link_libraries(tour PRIVATE Epura::core Threads::Threads)
