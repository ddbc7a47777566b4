# One program for each group of properties, so that they run side by side.
file(GLOB dialects CONFIGURE_DEPENDS dialects/*.c)
add_library(test_trials STATIC script.c trial.c plain_scan.c ${dialects})
target_link_libraries(test_trials PUBLIC test_host)
target_include_directories(test_trials PUBLIC ${PROJECT_SOURCE_DIR}/models)
foreach(group doors scan waveform)
  lcdemu_c_test(properties_${group} SOURCES ${group}.c LIBRARIES test_trials)
  set_tests_properties(properties_${group} PROPERTIES COST 100)
endforeach()
