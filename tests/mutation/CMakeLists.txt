add_subdirectory(judge)
if(BELITSKII_FUZZ)
  # The judge's branches should not steer the fuzzer.
  target_compile_options(judge PRIVATE -fno-sanitize=fuzzer-no-link)
endif()

belitskii_test(mutation belitskii_checker judge)
file(GLOB orbits CONFIGURE_DEPENDS orbits/*.cpp)
target_sources(test-mutation PRIVATE ${orbits})
target_compile_definitions(test-mutation PRIVATE WITH_COQ=$<BOOL:${BELITSKII_COQ}>)
add_dependencies(test-mutation belitskii belitskii-check)
if(BELITSKII_COQ)
  add_dependencies(test-mutation belitskii-check-coq)
endif()
set_tests_properties(mutation PROPERTIES COST 100)  # it is long, so it starts first
