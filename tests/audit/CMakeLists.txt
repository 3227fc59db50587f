find_package(nlohmann_json REQUIRED)
belitskii_test(audit solver rapidcheck nlohmann_json::nlohmann_json)
add_dependencies(test-audit belitskii belitskii-check)
