belitskii_test(usage commands)
target_compile_definitions(test-usage PRIVATE BELITSKII_COQ=$<BOOL:${BELITSKII_COQ}> BELITSKII_VERSION="${PROJECT_VERSION}")
set_tests_properties(usage PROPERTIES COST 100)  # it is long, so it starts first
