# Other projects' libraries, as imported targets. They are found by their files, because not every
# system has pkg-config, and not every version of them has a CMake package.
function(lcdemu_import target)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "HEADER;FOLDER;HINT" "NAMES;NEEDS")
  if(TARGET ${target})
    return()
  endif()
  string(REGEX REPLACE "::.*" "" package ${target})
  find_path(${package}_INCLUDE_DIR ${ARG_HEADER} PATH_SUFFIXES ${ARG_FOLDER})
  find_library(${package}_LIBRARY NAMES ${ARG_NAMES})
  if(NOT ${package}_INCLUDE_DIR OR NOT ${package}_LIBRARY)
    message(FATAL_ERROR "${package} was not found. Install it, or name its folder in "
                        "CMAKE_PREFIX_PATH. ${ARG_HINT}")
  endif()
  add_library(${target} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(${target} PROPERTIES IMPORTED_LOCATION ${${package}_LIBRARY}
                        INTERFACE_INCLUDE_DIRECTORIES ${${package}_INCLUDE_DIR}
                        INTERFACE_LINK_LIBRARIES "${ARG_NEEDS}")
endfunction()

if(MSVC) # its C library has the maths
  add_library(m INTERFACE IMPORTED)
endif()

lcdemu_import(cJSON::cJSON HEADER cJSON.h FOLDER cjson NAMES cjson)
if(WIN32 AND cJSON_LIBRARY MATCHES "cjson\\.a$")
  target_compile_definitions(cJSON::cJSON INTERFACE CJSON_HIDE_SYMBOLS)
endif()

if(LCDEMU_PROGRAMS)
  find_package(ZLIB REQUIRED)
  lcdemu_import(libzip::zip HEADER zip.h NAMES zip NEEDS ZLIB::ZLIB)
endif()

if(LCDEMU_PROGRAMS AND LCDEMU_WINDOW)
  set(hint "Or build without the window: -DLCDEMU_WINDOW=OFF.")
  find_package(SDL2 CONFIG QUIET)
  if(NOT TARGET SDL2::SDL2 AND TARGET SDL2::SDL2-static)
    add_library(SDL2::SDL2 ALIAS SDL2::SDL2-static)
  endif()
  lcdemu_import(SDL2::SDL2 HEADER SDL.h FOLDER SDL2 NAMES SDL2 HINT ${hint})
  lcdemu_import(SDL2_ttf::SDL2_ttf HEADER SDL_ttf.h FOLDER SDL2 NAMES SDL2_ttf NEEDS SDL2::SDL2
                HINT ${hint})
  if(SDL2_ttf_LIBRARY MATCHES "ttf\\.a$")
    find_package(Freetype REQUIRED)
    target_link_libraries(SDL2_ttf::SDL2_ttf INTERFACE Freetype::Freetype)
  endif()
endif()

if(LCDEMU_TESTS)
  find_package(Threads REQUIRED)
  lcdemu_import(Check::check HEADER check.h NAMES check_pic check NEEDS Threads::Threads m)
  find_library(subunit_LIBRARY subunit) # some systems build Check with it
  if(subunit_LIBRARY)
    target_link_libraries(Check::check INTERFACE ${subunit_LIBRARY})
  endif()
endif()
