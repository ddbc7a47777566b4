cmake_minimum_required(VERSION 3.21)
project(lcdemu VERSION 0.1.0 DESCRIPTION "Bus-level, cycle-accurate emulator of LCD controllers"
        LANGUAGES C)

option(LCDEMU_PROGRAMS "Build the programs, not only the library" ${PROJECT_IS_TOP_LEVEL})
option(LCDEMU_WINDOW "Build the window, which needs SDL2" ON)
option(LCDEMU_TESTS "Build the tests" OFF)
option(LCDEMU_WERROR "Treat compiler warnings as errors" OFF)
option(LCDEMU_SANITIZE "Build with ASan and UBSan" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Compiler.cmake)
find_package(PkgConfig REQUIRED)

add_subdirectory(src)
add_subdirectory(models)
if(LCDEMU_PROGRAMS)
  add_subdirectory(tools)
endif()
if(LCDEMU_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
