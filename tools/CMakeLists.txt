add_subdirectory(samples)
add_subdirectory(bench)
add_subdirectory(examples)
add_subdirectory(avr)
