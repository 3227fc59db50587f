belitskii_test(usage commands)
target_compile_definitions(test-usage PRIVATE BELITSKII_COQ=$<BOOL:${BELITSKII_COQ}> BELITSKII_VERSION="${PROJECT_VERSION}")
