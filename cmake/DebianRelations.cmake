# Run by CPack. The .deb depends on the libraries of lcdemu itself, and only recommends those of the
# window and of lcdemu-avr, so that a CI image can do without them. CPack's own scan cannot do that.
file(GLOB needed ${CPACK_LCDEMU_BUILD}/lcdemu ${CPACK_LCDEMU_BUILD}/src/liblcdemu.so)
file(GLOB optional ${CPACK_LCDEMU_BUILD}/lcdemu-window.so ${CPACK_LCDEMU_BUILD}/lcdemu-avr)

set(scratch ${CPACK_LCDEMU_BUILD}/relations)
file(WRITE ${scratch}/debian/control "")
execute_process(COMMAND dpkg-shlibdeps --ignore-missing-info -O -dDepends ${needed} -dRecommends ${optional}
                WORKING_DIRECTORY ${scratch} OUTPUT_VARIABLE relations ERROR_QUIET
                COMMAND_ERROR_IS_FATAL ANY)

if(relations MATCHES "Depends=([^\n]*)")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS ${CMAKE_MATCH_1})
endif()
if(relations MATCHES "Recommends=([^\n]*)")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "${CMAKE_MATCH_1}, fonts-dejavu-core")
endif()
