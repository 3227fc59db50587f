belitskii_test(checker belitskii_checker)
add_dependencies(test-checker belitskii-check)
target_compile_definitions(test-checker PRIVATE COMPILER="${CMAKE_CXX_COMPILER}")
