add_subdirectory(samples)
add_subdirectory(bench)
