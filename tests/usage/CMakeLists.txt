belitskii_test(usage commands)
target_compile_definitions(test-usage PRIVATE BELITSKII_COQ=$<BOOL:${BELITSKII_COQ}>
                           BELITSKII_PYTHON=$<BOOL:${BELITSKII_PYTHON}> BELITSKII_VERSION="${PROJECT_VERSION}")
