find_package(nlohmann_json REQUIRED)
belitskii_test(counting solver nlohmann_json::nlohmann_json)
add_dependencies(test-counting belitskii belitskii-check)
