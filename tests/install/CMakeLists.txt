add_executable(example_embed ${PROJECT_SOURCE_DIR}/tools/examples/embed.c)
target_link_libraries(example_embed PRIVATE lcdemu::static)
add_test(NAME example_embed COMMAND example_embed)
set_tests_properties(example_embed PROPERTIES PASS_REGULAR_EXPRESSION "^176x220, red 255\n$")

# Programs built outside know nothing of the sanitizers, so they cannot link such a build.
if(LCDEMU_PROGRAMS AND NOT LCDEMU_SANITIZE)
  lcdemu_python_test(install install_test.py)
endif()
