# Open CASCADE's own CMake package wants its viewer's and its test harness's libraries too, so the few
# that reading needs are found one by one.
find_path(OCCT_INCLUDE STEPCAFControl_Reader.hxx PATH_SUFFIXES opencascade)
set(toolkits)
foreach(toolkit TKernel TKMath TKG2d TKG3d TKBRep TKTopAlgo TKMesh TKXSBase TKSTEP TKXDESTEP TKLCAF TKXCAF TKCDF)
  find_library(OCCT_${toolkit} ${toolkit})
  list(APPEND toolkits ${OCCT_${toolkit}})
endforeach()
if(NOT EPURA_STEP OR NOT OCCT_INCLUDE OR toolkits MATCHES NOTFOUND)
  message(STATUS "Without Open CASCADE 7.6 or 7.7, this build reads no STEP files")
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(epura-read-step ${sources})
set_target_properties(epura-read-step PROPERTIES
  UNITY_BUILD ${EPURA_UNITY} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/epura)
target_include_directories(epura-read-step SYSTEM PRIVATE ${OCCT_INCLUDE})
target_link_libraries(epura-read-step PRIVATE epura_engine fmt::fmt ${toolkits})
target_compile_options(epura-read-step PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
epura_strict_warnings(epura-read-step)
foreach(component program library)
  install(TARGETS epura-read-step DESTINATION libexec/epura COMPONENT ${component})
endforeach()
