belitskii_test(formats solver)
add_dependencies(test-formats belitskii)
