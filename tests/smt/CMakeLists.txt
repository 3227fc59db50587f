belitskii_test(smt smt)
add_dependencies(test-smt belitskii-smt)
