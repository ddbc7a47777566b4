# `cmake --install`, and CPack's .deb.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/lcdemu)
install(TARGETS lcdemu_shared lcdemu_archive EXPORT lcdemu)
install(EXPORT lcdemu FILE lcdemuConfig.cmake NAMESPACE lcdemu:: DESTINATION ${package_dir})
write_basic_package_version_file(lcdemuConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/lcdemuConfigVersion.cmake DESTINATION ${package_dir})
install(DIRECTORY include/lcdemu TYPE INCLUDE)

# The prefix is found from the file's own place, so `--prefix` and moving the tree both work.
file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/lcdemu.pc.in lcdemu.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/lcdemu.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(data_dir ${CMAKE_INSTALL_DATADIR}/lcdemu)
install(DIRECTORY traces tools/examples src/client DESTINATION ${data_dir}
        PATTERN CMakeLists.txt EXCLUDE)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md LICENSE TYPE DOC)

if(LCDEMU_PROGRAMS)
  install(TARGETS lcdemu)
  if(TARGET lcdemu-avr)
    install(TARGETS lcdemu-avr)
  endif()
  install(FILES tools/install/lcdemu.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES tools/install/lcdemu.bash RENAME lcdemu
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The lcdemu authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(LCDEMU_WINDOW) # These are loaded only when a window opens, so shlibdeps does not see them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libsdl2-2.0-0, libsdl2-ttf-2.0-0, libfontconfig1")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS fonts-dejavu-core)
endif()
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libcjson-dev)
include(CPack)
