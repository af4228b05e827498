if(NOT EPURA_IFC)
  message(STATUS "This build reads no IFC files")
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(epura-read-ifc ${sources})
set_target_properties(epura-read-ifc PROPERTIES UNITY_BUILD ${EPURA_UNITY} UNITY_BUILD_BATCH_SIZE 0
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/epura)
target_link_libraries(epura-read-ifc PRIVATE epura_engine fmt::fmt)
# Loading the other readers' libraries would take longer than reading a small file.
target_link_options(epura-read-ifc PRIVATE LINKER:--as-needed)
# A higher level takes much longer to compile, and gains little.
target_compile_options(epura-read-ifc PRIVATE $<$<CONFIG:Release>:-O1> $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
epura_strict_warnings(epura-read-ifc)
foreach(component program library)
  install(TARGETS epura-read-ifc DESTINATION libexec/epura COMPONENT ${component})
endforeach()
