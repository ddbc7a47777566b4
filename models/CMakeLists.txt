# Every folder here but families/ is a chip. Its panels are compiled in.
file(GLOB sources CONFIGURE_DEPENDS */*.c)
file(GLOB panels CONFIGURE_DEPENDS */panels/*.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${panels})

set(rows "")
foreach(file IN LISTS panels)
  string(REGEX MATCH "([^/]+)/panels/([^/]+)\\.json$" _ ${file})
  set(chip ${CMAKE_MATCH_1})
  set(name ${CMAKE_MATCH_2})
  file(READ ${file} json)
  string(JSON summary GET "${json}" summary)
  string(REGEX REPLACE "([\"\\\\])" "\\\\\\1" summary "${summary}")
  string(REGEX REPLACE "([\"\\\\])" "\\\\\\1" json "${json}")
  string(REGEX REPLACE "\n *" " " json "${json}")
  string(APPEND rows "    {{\"${name}\", \"${summary}\"}, \"${chip}\", \"${json}\"},\n")
endforeach()
file(CONFIGURE OUTPUT panels.c @ONLY CONTENT
     "#include \"models.h\"\n\nconst built_in_panel all_panels[] = {\n@rows@    {.chip = NULL},\n};\n")

target_sources(lcdemu_objects PRIVATE models.c ${sources} ${CMAKE_CURRENT_BINARY_DIR}/panels.c)
target_include_directories(lcdemu_objects PRIVATE .)
