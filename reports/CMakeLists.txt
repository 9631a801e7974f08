fieldspec_find(nlohmann_json nlohmann-json3-dev)
fieldspec_find(pugixml libpugixml-dev)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/scripts/cmake")
fieldspec_find(utf8proc libutf8proc-dev MODULE)
fieldspec_find(cmark libcmark-dev MODULE)

fieldspec_sources(sources)
add_library(fieldspec_reports STATIC ${sources})
add_library(fieldspec::reports ALIAS fieldspec_reports)
target_link_libraries(fieldspec_reports
                      PUBLIC fieldspec::oracle nlohmann_json::nlohmann_json pugixml::pugixml
                      PRIVATE cmark::cmark utf8proc::utf8proc)

file(GLOB assets CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" html/*.css html/*.js)
if(assets)
  fieldspec_embed(fieldspec_reports html_assets ${assets})
endif()
fieldspec_embed(fieldspec_reports book_assets book/traced_page.css)

fieldspec_tests(reports_tests fieldspec::reports)
