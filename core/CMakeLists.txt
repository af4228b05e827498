find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(OpenGL REQUIRED)
find_package(pugixml REQUIRED)
find_package(meshoptimizer REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(assimp REQUIRED IMPORTED_TARGET GLOBAL assimp)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)

pkg_check_modules(clipper REQUIRED IMPORTED_TARGET GLOBAL polyclipping)
find_package(embree REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(epura_core STATIC ${sources})
add_library(Epura::core ALIAS epura_core)
target_include_directories(epura_core PUBLIC ${PROJECT_SOURCE_DIR})
# GLU lends its polygon tessellator, which needs no OpenGL context.
target_link_libraries(epura_core PUBLIC Eigen3::Eigen PRIVATE TBB::tbb fmt::fmt OpenGL::GLU
  meshoptimizer::meshoptimizer pugixml::pugixml PkgConfig::assimp PkgConfig::libzip PkgConfig::clipper
  embree nlohmann_json::nlohmann_json)
epura_strict_warnings(epura_core)
