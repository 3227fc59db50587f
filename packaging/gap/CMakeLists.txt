# The GAP package, laid out in the build as it is when installed. Its manual is made if GAP is here.
set(packages ${CMAKE_INSTALL_DATADIR}/gap/pkg)
set(package ${PROJECT_BINARY_DIR}/${packages}/belitskii)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS belitskii/*)
find_program(GAP gap)
if(GAP)
  set(make_manual COMMAND ${CMAKE_COMMAND} -E chdir ${package} ${GAP} -q -r -A --quitonbreak makedoc.g
                          < /dev/null > manual.log 2>&1 || echo "GAP could not make the manual: see manual.log")
endif()
add_custom_command(
  OUTPUT package.stamp
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${package}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/belitskii ${package}
  ${make_manual}
  COMMAND ${CMAKE_COMMAND} -E touch package.stamp
  DEPENDS ${sources}
  COMMENT "Making the GAP package")
add_custom_target(gap-package ALL DEPENDS package.stamp)
install(DIRECTORY ${package} DESTINATION ${packages})
