find_package(ZLIB REQUIRED)

add_library(lcdemu_compare STATIC
  cases.c difference.c escape.c explain.c judge.c judge_picture.c name_set.c report.c report_html.c
  report_json.c report_junit.c sheet.c suite.c suspect_search.c suspect_trial.c suspect_words.c
  update.c verdict.c)
lcdemu_strict(lcdemu_compare)
target_link_libraries(lcdemu_compare PUBLIC lcdemu_playback lcdemu_image PRIVATE ZLIB::ZLIB)
