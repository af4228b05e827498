find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json REQUIRED)


# The man page and the completion are made from the flags too.
file(GLOB sources CONFIGURE_DEPENDS flags/*.cpp)
add_library(epura_flags STATIC ${sources})
target_compile_definitions(epura_flags PUBLIC EPURA_VERSION="${PROJECT_VERSION}")
target_link_libraries(epura_flags PUBLIC epura_ui fmt::fmt PRIVATE CLI11::CLI11)

file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp)
add_executable(epura ${sources})
set_target_properties(epura PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(epura PRIVATE epura_flags nlohmann_json::nlohmann_json)
# Qt's macro "slots" would replace the slots of a part.
target_compile_definitions(epura PRIVATE QT_NO_KEYWORDS)
foreach(helper epura-read-step epura-read-ifc epura-find-lines)
  if(TARGET ${helper})
    add_dependencies(epura ${helper})
  endif()
endforeach()

foreach(target epura_flags epura)
  epura_strict_warnings(${target})
  epura_group_by_room(${target})
endforeach()
install(TARGETS epura COMPONENT program)
