# Text is laid out by the widths of Liberation Sans, which are those of Arial and Helvetica. They are read
# here, once, so that a drawing is the same on every machine and the program needs no font to make one.
find_package(Freetype REQUIRED)
find_file(EPURA_TYPEFACE LiberationSans-Regular.ttf REQUIRED PATHS /usr/share/fonts /usr/local/share/fonts
  PATH_SUFFIXES truetype/liberation2 truetype/liberation liberation liberation-sans TTF)

add_executable(measure_typeface measure_typeface.cpp)
target_link_libraries(measure_typeface PRIVATE Freetype::Freetype)
epura_strict_warnings(measure_typeface)

set(metrics ${EPURA_GENERATED}/core/drawing/typeface_metrics.generated.inc)
file(MAKE_DIRECTORY ${EPURA_GENERATED}/core/drawing)
add_custom_command(OUTPUT ${metrics} COMMAND measure_typeface ${EPURA_TYPEFACE} ${metrics}
  DEPENDS measure_typeface ${EPURA_TYPEFACE})
add_custom_target(epura_typeface DEPENDS ${metrics})
