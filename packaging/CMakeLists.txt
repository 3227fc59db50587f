# What `cmake --install` and CPack add to the programs and libraries.
include(CMakePackageConfigHelpers)

set(generated belitskii.1 belitskii.bash)
add_custom_command(OUTPUT belitskii.1 COMMAND describe man > belitskii.1 DEPENDS describe)
add_custom_command(OUTPUT belitskii.bash COMMAND describe bash > belitskii.bash DEPENDS describe)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/belitskii.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/belitskii.bash RENAME belitskii
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

macro(man_page_from_help program purpose)
  list(APPEND generated ${program}.1)
  add_custom_command(OUTPUT ${program}.1 DEPENDS describe ${program} VERBATIM
                     COMMAND ${program} --help | $<TARGET_FILE:describe> man ${program} ${purpose} > ${program}.1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endmacro()
man_page_from_help(belitskii-check "Verifies certificates about triangular matrices.")
if(BELITSKII_SMT)
  man_page_from_help(belitskii-smt "Asks Z3 for a second opinion on a table of canonical forms.")
endif()
add_custom_target(manual ALL DEPENDS ${generated})

install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC PATTERN __pycache__ EXCLUDE)

add_subdirectory(released)
add_subdirectory(gap)
if(BELITSKII_PYTHON)
  add_subdirectory(python)
endif()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/belitskii)
install(EXPORT belitskii NAMESPACE belitskii:: FILE belitskii-targets.cmake DESTINATION ${package_dir})
write_basic_package_version_file(belitskii-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES belitskii-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/belitskii-config-version.cmake DESTINATION ${package_dir})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Belitskii developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What a program that links the library needs.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libflint-dev, libantic-dev, libcalcium-dev, libflint-arb-dev, libgmp-dev, libfmt-dev, libtbb-dev, pkg-config")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS gap-core)
include(CPack)
