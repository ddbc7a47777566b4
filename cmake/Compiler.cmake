# Language level, warnings and sanitizers for everything in the project.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_XOPEN_SOURCE=700)
add_compile_options(-Wall -Wextra)
if(LCDEMU_WERROR)
  add_compile_options(-Werror)
endif()
if(LCDEMU_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link
                      -fsanitize-coverage-ignorelist=${PROJECT_SOURCE_DIR}/tests/fuzz/unguided.txt)
endif()
if(LCDEMU_SANITIZE OR LCDEMU_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

# Product code: the strict warnings, and includes by folder, like "chip/chip.h".
function(lcdemu_strict target)
  target_compile_options(${target} PRIVATE -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes
                         -Wmissing-prototypes -Wformat=2 -Wcast-qual -Wundef -Wvla)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/include
                             ${PROJECT_SOURCE_DIR}/src)
endfunction()
