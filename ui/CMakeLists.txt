epura_table(ui/output/painted_formats.generated.hpp ROW ExportFormat
  INCLUDE core/export/export_format.hpp FILES ui/output/formats/*.cpp)
epura_table(ui/tools/pane_tools.generated.hpp ROW "const PaneTool*"
  INCLUDE ui/tools/pane_tool.hpp FILES ui/tools/panes/*.cpp)
epura_table(ui/tools/sheet_tools.generated.hpp ROW "const SheetTool*"
  INCLUDE ui/tools/sheet_tool.hpp FILES ui/tools/sheet/*.cpp)

find_package(OpenEXR REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.hpp)
if(NOT Qt63DRender_FOUND)
  message(WARNING "Qt3D was not found (Debian: qt6-3d-dev), so Epura is built without its explorer.")
  list(FILTER sources EXCLUDE REGEX /ui/explorer/)
endif()
add_library(epura_ui STATIC ${sources})
if(Qt63DRender_FOUND)
  target_compile_definitions(epura_ui PUBLIC EPURA_EXPLORER)
  target_link_libraries(epura_ui PRIVATE Qt6::3DRender)
endif()
set_target_properties(epura_ui PROPERTIES AUTOMOC ON)
target_link_libraries(epura_ui PUBLIC epura_engine Qt6::Widgets Qt6::OpenGLWidgets PRIVATE Qt6::PrintSupport Qt6::Svg OpenEXR::OpenEXR)
epura_strict_warnings(epura_ui)
epura_group_by_room(epura_ui)

set(base ${PROJECT_SOURCE_DIR}/resources)
file(GLOB resources CONFIGURE_DEPENDS ${base}/shaders/* ${base}/icons/*.png ${base}/samples/*.obj ${base}/samples/*.mtl
  ${base}/samples/*.ifc)
qt_add_resources(epura_ui resources PREFIX / BASE ${base} FILES ${resources})

# The manual, for the Help menu.
set(docs ${PROJECT_SOURCE_DIR}/docs)
file(GLOB manual CONFIGURE_DEPENDS ${docs}/*.md ${docs}/pictures/*)
qt_add_resources(epura_ui manual PREFIX /manual BASE ${docs} FILES ${manual})
