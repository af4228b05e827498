# Built and linked only by "./run bench", which installs the library.
add_executable(read_with_tinyobj EXCLUDE_FROM_ALL read_with_tinyobj.cpp)
target_link_libraries(read_with_tinyobj PRIVATE tinyobjloader)
