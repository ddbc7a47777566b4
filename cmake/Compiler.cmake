# Language level, warnings and sanitizers for everything in the project.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(WIN32)
  add_compile_definitions(_WIN32_WINNT=0x0601 WIN32_LEAN_AND_MEAN NOMINMAX _CRT_SECURE_NO_WARNINGS
                          __USE_MINGW_ANSI_STDIO=1)
elseif(APPLE)
  add_compile_definitions(_DARWIN_C_SOURCE)
else()
  add_compile_definitions(_XOPEN_SOURCE=700)
endif()

if(MSVC)
  add_compile_options(/W3 /utf-8 /Zc:preprocessor $<$<BOOL:${LCDEMU_WERROR}>:/WX>
                      $<$<BOOL:${LCDEMU_SANITIZE}>:/fsanitize=address>)
elseif(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra $<$<BOOL:${LCDEMU_WERROR}>:-Werror>)
  set(LCDEMU_STRICT_WARNINGS -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes
      -Wmissing-prototypes -Wformat=2 -Wcast-qual -Wundef -Wvla)
endif()
if(LCDEMU_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link
                      -fsanitize-coverage-ignorelist=${PROJECT_SOURCE_DIR}/tests/fuzz/unguided.txt)
endif()
if((LCDEMU_SANITIZE AND NOT MSVC) OR LCDEMU_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

# Product code: the strict warnings, and includes by folder, like "chip/chip.h".
function(lcdemu_strict target)
  target_compile_options(${target} PRIVATE ${LCDEMU_STRICT_WARNINGS})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/include
                             ${PROJECT_SOURCE_DIR}/src)
endfunction()
