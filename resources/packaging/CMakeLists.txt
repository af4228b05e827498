set(id org.epura.Epura)
set(share ${CMAKE_INSTALL_DATADIR})
configure_file(epura.1.in epura.1 @ONLY)
configure_file(changelog.in changelog @ONLY)
foreach(file epura.1 changelog)
  execute_process(COMMAND gzip -9nkf ${CMAKE_CURRENT_BINARY_DIR}/${file} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
file(READ ${PROJECT_SOURCE_DIR}/LICENSE licence)
file(CONFIGURE OUTPUT copyright CONTENT "${licence}" @ONLY)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(docs ${share}/doc/epura)
install(FILES ${id}.desktop DESTINATION ${share}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES mime.xml DESTINATION ${share}/mime/packages RENAME ${id}.xml)
install(FILES ../icons/epura.svg DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${id}.svg)
install(FILES completion.bash DESTINATION ${share}/bash-completion/completions RENAME epura)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/epura.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz ${CMAKE_CURRENT_BINARY_DIR}/copyright
  ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${docs})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs} PATTERN *.sh EXCLUDE)
install(DIRECTORY ../samples DESTINATION ${docs}/resources PATTERN *.py EXCLUDE PATTERN __pycache__ EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME epura)
set(CPACK_PACKAGE_CONTACT "The Epura project <epura@example.org>")
set(CPACK_PACKAGE_DESCRIPTION "Epura shows a mesh in every classical projection, removes hidden lines
exactly, and writes dimensioned sheets, plans and rendered stills as SVG,
PDF, DXF and PNG, from a window or from the command line.")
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
