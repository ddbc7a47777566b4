cmake_minimum_required(VERSION 3.21)
project(starter C)

find_package(lcdemu REQUIRED)
find_program(LCDEMU lcdemu REQUIRED)

set(driver ${PROJECT_SOURCE_DIR}/driver/lcd.c ${PROJECT_SOURCE_DIR}/driver/screens.c)

add_executable(demo host/demo.c ${driver})
target_link_libraries(demo PRIVATE lcdemu::client)

add_executable(unit_test host/unit_test.c ${driver})
target_link_libraries(unit_test PRIVATE lcdemu::lcdemu)

set(run ${LCDEMU} run --chip st7789 --panel ips240x240)
set(judge ${run} --headless --strict --golden ${PROJECT_SOURCE_DIR}/golden)

add_custom_target(window COMMAND ${run} --real-time -- $<TARGET_FILE:demo> USES_TERMINAL VERBATIM)
add_custom_target(accept COMMAND ${judge} --update --prune -- $<TARGET_FILE:demo> VERBATIM)

# CTest builds nothing by itself. Without the first test, the others would try yesterday's driver.
enable_testing()
add_test(NAME build COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --config $<CONFIG>)
add_test(NAME unit COMMAND unit_test)
add_test(NAME frames COMMAND ${judge} --junit frames.xml --html frames.html -- $<TARGET_FILE:demo>)
set_tests_properties(build PROPERTIES FIXTURES_SETUP built)
set_tests_properties(unit frames PROPERTIES FIXTURES_REQUIRED built)

find_program(AVR_GCC avr-gcc)
if(AVR_GCC)
  add_custom_target(firmware VERBATIM
    COMMAND ${AVR_GCC} -mmcu=atmega328p -DF_CPU=16000000UL -Os
            ${PROJECT_SOURCE_DIR}/firmware/main.c ${driver} -o firmware.elf)
endif()
