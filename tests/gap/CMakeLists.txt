# The package's own tests, on the copy in the build.
add_test(NAME gap COMMAND gap -q -r -A --quitonbreak -l "$<SEMICOLON>${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_DATADIR}/gap"
                          ${PROJECT_SOURCE_DIR}/packaging/gap/belitskii/tst/testall.g)
set_tests_properties(gap PROPERTIES PASS_REGULAR_EXPRESSION "No errors detected while testing")
