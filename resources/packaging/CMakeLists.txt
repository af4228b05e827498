set(id org.epura.Epura)
set(share ${CMAKE_INSTALL_DATADIR})
set(made ${CMAKE_CURRENT_BINARY_DIR})

# Debian's format demands an address. This one is in a domain that is reserved never to exist (RFC 2606).
set(EPURA_CONTACT "Epura package without a maintainer <no-contact@epura.invalid>" CACHE STRING
  "The package's maintainer, for whoever distributes it")

add_executable(fill_template fill_template.cpp)
target_link_libraries(fill_template PRIVATE epura_flags)
epura_strict_warnings(fill_template)
foreach(file epura.1 flags.md completion.bash mime.xml ${id}.desktop)
  add_custom_command(OUTPUT ${file} DEPENDS fill_template ${file}.in
    COMMAND fill_template ${CMAKE_CURRENT_SOURCE_DIR}/${file}.in ${file})
endforeach()
configure_file(changelog.in changelog @ONLY)
foreach(file epura.1 changelog)
  add_custom_command(OUTPUT ${file}.gz DEPENDS ${made}/${file} COMMAND gzip -9nkf ${file})
endforeach()
add_custom_target(package_files DEPENDS epura.1.gz changelog.gz flags.md completion.bash mime.xml ${id}.desktop)
add_dependencies(epura package_files) # So that whatever builds the program can install it.

file(READ ${PROJECT_SOURCE_DIR}/LICENSE licence)
file(CONFIGURE OUTPUT copyright CONTENT "${licence}" @ONLY)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(docs ${share}/doc/epura)
install(FILES ${made}/${id}.desktop DESTINATION ${share}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${made}/mime.xml DESTINATION ${share}/mime/packages RENAME ${id}.xml)
install(FILES ../icons/epura.svg DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${id}.svg)
install(FILES ${made}/completion.bash DESTINATION ${share}/bash-completion/completions RENAME epura)
install(FILES ${made}/epura.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${made}/changelog.gz ${made}/copyright
  ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${docs})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs} PATTERN *.sh EXCLUDE)
install(DIRECTORY ../samples DESTINATION ${docs}/resources PATTERN *.py EXCLUDE PATTERN __pycache__ EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME epura)
set(CPACK_PACKAGE_CONTACT "${EPURA_CONTACT}")
set(CPACK_PACKAGE_DESCRIPTION "Epura opens meshes, STEP and IFC, shows them in every classical projection,
removes hidden lines exactly, and writes dimensioned sheets, plans and rendered
stills as SVG, PDF, DXF and PNG, from a window or from the command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Epura;program;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "qt6-qpa-plugins, qt6-wayland, qt6-image-formats-plugins, libgl1-mesa-dri, fonts-liberation2, fonts-dejavu-core")
include(CPack)
