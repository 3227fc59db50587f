# belitskii-check.html: the extracted checker and its driver, compiled to JavaScript, in one page.
find_program(JS_OF_OCAML js_of_ocaml)
if(NOT JS_OF_OCAML)
  message(WARNING "js_of_ocaml is not installed, so the checker's page for browsers is not built")
  return()
endif()

set(page ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_DATADIR}/belitskii/belitskii-check.html)
ocaml_version(${CMAKE_CURRENT_BINARY_DIR} belitskii-check.html)
set(sources ${common_sources} ${CMAKE_CURRENT_SOURCE_DIR}/platform.ml ${CMAKE_CURRENT_SOURCE_DIR}/browser.ml)
add_custom_command(
  OUTPUT checker.js
  COMMAND ${CMAKE_COMMAND} -E copy ${sources} .
  COMMAND ${OCAMLFIND} ocamlc ${strictness} -c platform.ml
  COMMAND ${OCAMLFIND} ocamlc -open Platform -w -a -c native.ml verified.mli verified.ml
  COMMAND ${OCAMLFIND} ocamlc -open Platform ${strictness} -no-check-prims
          platform.cmo native.cmo verified.cmo version.ml ${modules} browser.ml -o checker.byte
  COMMAND ${JS_OF_OCAML} ${CMAKE_CURRENT_SOURCE_DIR}/platform.js checker.byte -o checker.js
  DEPENDS ${sources} platform.js ${CMAKE_CURRENT_BINARY_DIR}/version.ml
  COMMENT "Compiling the checker to JavaScript"
  VERBATIM)
set(sample ${PROJECT_SOURCE_DIR}/certs/n6/forms/1256-34_35-13.cert)
add_custom_command(
  OUTPUT ${page}
  COMMAND ${CMAKE_COMMAND} -Dversion=${PROJECT_VERSION} -Dcompiled=checker.js -Dcertificate=${sample} -Doutput=${page}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/assemble.cmake
  DEPENDS checker.js assemble.cmake page.html.in page.css page.js layout.js selection.js worker.js ${sample}
  VERBATIM)
add_custom_target(checker-page ALL DEPENDS ${page})
add_dependencies(checker-page belitskii-check-coq)
install(FILES ${page} DESTINATION ${CMAKE_INSTALL_DATADIR}/belitskii)
