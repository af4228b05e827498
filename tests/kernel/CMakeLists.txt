# Checks against a CAD kernel. Two programs hold Open CASCADE: one writes our own STEP files, and one says
# what is truly in any.
set(toolkits)
foreach(toolkit TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKTopAlgo TKPrim TKBO TKFillet TKShHealing TKMesh
    TKHLR TKXSBase TKSTEP TKXDESTEP TKSTL TKCDF TKLCAF TKXCAF)
  find_library(OCCT_${toolkit} ${toolkit} REQUIRED)
  list(APPEND toolkits ${OCCT_${toolkit}})
endforeach()
foreach(program kernel_truth make_steps)
  add_executable(${program} ${program}.cpp)
  target_include_directories(${program} SYSTEM PRIVATE ${OCCT_INCLUDE})
  target_compile_options(${program} PRIVATE -O0)
  target_link_libraries(${program} PRIVATE nlohmann_json::nlohmann_json ${toolkits})
endforeach()

foreach(name step parts sheets)
  add_test(NAME Kernel.${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMAND env EPURA_AUDIT=1 EPURA=$<TARGET_FILE:epura> KERNEL_TOOLS=${CMAKE_CURRENT_BINARY_DIR}
      /usr/bin/python3 -B -m unittest -v ${name}_test)
endforeach()
set_tests_properties(Kernel.parts Kernel.sheets PROPERTIES COST 100) # They are the longest, so they start first.
