file(GLOB sources CONFIGURE_DEPENDS *.c dialects/*.c)
lcdemu_c_test(properties SOURCES ${sources} LIBRARIES test_host)
target_include_directories(test_properties PRIVATE ${PROJECT_SOURCE_DIR}/models)
