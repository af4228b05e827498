# Built and linked only by "./run bench", which installs the library.
add_executable(read_with_tinyobj EXCLUDE_FROM_ALL read_with_tinyobj.cpp)
target_link_libraries(read_with_tinyobj PRIVATE tinyobjloader)

add_executable(window_bench EXCLUDE_FROM_ALL window_bench.cpp ${PROJECT_SOURCE_DIR}/app/large_pages.cpp)
target_link_libraries(window_bench PRIVATE epura_ui Qt6::Test)

add_executable(still_scene_for_peer EXCLUDE_FROM_ALL still_scene_for_peer.cpp)
target_link_libraries(still_scene_for_peer PRIVATE epura_engine nlohmann_json::nlohmann_json)
# Beside the program, where it finds the helper that reads IFC.
set_target_properties(still_scene_for_peer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
