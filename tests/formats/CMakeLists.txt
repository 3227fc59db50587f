belitskii_test(formats formats)
add_dependencies(test-formats belitskii)
