find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_library(test_main STATIC support/main.c support/rig.c)
target_include_directories(test_main PUBLIC . ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(test_main PUBLIC Check::check lcdemu_static m)

# A Check program whose sources define add_tests(); see support/test.h.
function(lcdemu_c_test name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES")
  add_executable(test_${name} ${ARG_SOURCES})
  target_link_libraries(test_${name} PRIVATE ${ARG_LIBRARIES} test_main)
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

# A unittest file that runs the built programs, which it finds through LCDEMU_BUILD.
function(lcdemu_python_test name file)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${file})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
                       "LCDEMU_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(file IN LISTS folders)
  get_filename_component(folder ${file} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
