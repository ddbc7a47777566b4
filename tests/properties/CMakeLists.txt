lcdemu_c_test(properties
              SOURCES properties_test.c doors.c scan.c waveform.c trial.c script.c dialects.c
                      plain_scan.c
              LIBRARIES test_host)
target_include_directories(test_properties PRIVATE ${PROJECT_SOURCE_DIR}/models)
