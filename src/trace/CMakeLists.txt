file(GLOB sources CONFIGURE_DEPENDS *.c)
target_sources(lcdemu_objects PRIVATE ${sources})
