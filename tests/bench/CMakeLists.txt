# Built and linked only by "./run bench", which installs the library.
add_executable(read_with_tinyobj EXCLUDE_FROM_ALL read_with_tinyobj.cpp)
target_link_libraries(read_with_tinyobj PRIVATE tinyobjloader)

add_executable(window_bench EXCLUDE_FROM_ALL window_bench.cpp ${PROJECT_SOURCE_DIR}/app/large_pages.cpp)
target_link_libraries(window_bench PRIVATE epura_ui Qt6::Test)
