include(dependencies.cmake)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)

epura_table(core/projection/named_views.generated.hpp ROW NamedView
  INCLUDE core/projection/named_view.hpp FILES core/projection/named_views/*.cpp)
epura_table(core/import/import_formats.generated.hpp ROW ImportFormat
  INCLUDE core/import/import_format.hpp FILES core/import/*/*_format.cpp)
epura_table(core/sheet/dimensions/dimension_kinds.generated.hpp ROW "const DimensionKind*"
  INCLUDE core/sheet/dimensions/dimension_kind.hpp FILES core/sheet/dimensions/kinds/*.cpp)
epura_table(core/export/export_formats.generated.hpp ROW ExportFormat
  INCLUDE core/export/export_format.hpp FILES core/export/*/*_format.cpp)
file(CONFIGURE OUTPUT ${EPURA_GENERATED}/core/base/version.generated.hpp
  CONTENT "#pragma once\n#define EPURA_CORE_VERSION \"${PROJECT_VERSION}\"\n")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/helper/[a-z_]+\\.cpp$") # Programs of their own.
add_library(epura_core STATIC ${sources})
target_compile_definitions(epura_core PRIVATE EPURA_PREFIX="${CMAKE_INSTALL_PREFIX}")
add_library(Epura::core ALIAS epura_core)
set_target_properties(epura_core PROPERTIES EXPORT_NAME core)
target_compile_features(epura_core PUBLIC cxx_std_17)
target_include_directories(epura_core PRIVATE ${PROJECT_SOURCE_DIR} ${EPURA_GENERATED} PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
# The installed header tells the library where its helpers are, which only the package knows once it has moved.
target_compile_definitions(epura_core INTERFACE
  [[$<INSTALL_INTERFACE:EPURA_HELPER_FOLDER="$<INSTALL_PREFIX>/libexec/epura">]])
if(NOT PROJECT_IS_TOP_LEVEL)
  target_compile_definitions(epura_core INTERFACE
    "$<BUILD_INTERFACE:EPURA_HELPER_FOLDER=\"${PROJECT_BINARY_DIR}/libexec/epura\">")
endif()
# GLU lends its polygon tessellator, which needs no OpenGL context.
target_link_libraries(epura_core PRIVATE TBB::tbb fmt::fmt OpenGL::GLU meshoptimizer::meshoptimizer
  pugixml::pugixml embree PkgConfig::assimp PkgConfig::tinygltf PkgConfig::draco PkgConfig::libzip PkgConfig::clipper
  PkgConfig::libexif $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
add_dependencies(epura_core epura_layers epura_typeface)
epura_strict_warnings(epura_core)
epura_group_by_room(epura_core)

# These rooms spend little time running, and compile far quicker so. A unity file has no source's options.
if(EPURA_UNITY AND CMAKE_CXX_FLAGS_RELEASE MATCHES -O[23])
  foreach(room api document recognition_building sheet sheet_building definition choice editing placing)
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/epura_core.dir/Unity/unity_${room}_cxx.cxx
      PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
  endforeach()
endif()

# The same library with all its headers, for the rest of this project. Others get only api/include/.
add_library(epura_engine INTERFACE)
target_include_directories(epura_engine INTERFACE ${PROJECT_SOURCE_DIR} ${EPURA_GENERATED})
target_link_libraries(epura_engine INTERFACE epura_core Eigen3::Eigen)

add_subdirectory(import/step/helper)
add_subdirectory(import/ifc/helper)
add_subdirectory(photo/helper)

include(CMakePackageConfigHelpers)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Epura)
write_basic_package_version_file(EpuraConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS epura_core EXPORT EpuraTargets COMPONENT library)
install(DIRECTORY api/include/ TYPE INCLUDE COMPONENT library)
install(EXPORT EpuraTargets NAMESPACE Epura:: DESTINATION ${package} COMPONENT library)
install(FILES EpuraConfig.cmake dependencies.cmake ${CMAKE_CURRENT_BINARY_DIR}/EpuraConfigVersion.cmake
  DESTINATION ${package} COMPONENT library)
