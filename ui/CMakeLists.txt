file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.hpp)
add_library(epura_ui STATIC ${sources})
set_target_properties(epura_ui PROPERTIES AUTOMOC ON)
target_link_libraries(epura_ui PUBLIC Epura::core Qt6::Widgets Qt6::OpenGLWidgets)
epura_strict_warnings(epura_ui)

set(base ${PROJECT_SOURCE_DIR}/resources)
file(GLOB resources CONFIGURE_DEPENDS ${base}/shaders/* ${base}/icons/*.png ${base}/samples/*.obj ${base}/samples/*.mtl)
qt_add_resources(epura_ui resources PREFIX / BASE ${base} FILES ${resources})
