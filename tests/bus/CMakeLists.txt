add_library(test_host STATIC host.c)
target_link_libraries(test_host PUBLIC test_main)
