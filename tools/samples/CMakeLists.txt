file(GLOB sources CONFIGURE_DEPENDS *.c drivers/*.c)
add_executable(make-samples ${sources})
lcdemu_strict(make-samples)
target_link_libraries(make-samples PRIVATE lcdemu_image m)

# `cmake --build build --target samples` rewrites the samples in the source tree. The five core
# chips have theirs as binary traces too.
set(traces ${PROJECT_SOURCE_DIR}/traces)
set(conversions "")
foreach(chip st7775r st7773 st75256 hd66772 tr7707)
  list(APPEND conversions
       COMMAND lcdemu convert ${traces}/${chip}/demo.trace -o ${traces}/${chip}/demo.bin)
endforeach()
add_custom_target(samples COMMAND make-samples ${traces} ${conversions} VERBATIM)
