find_package(nlohmann_json REQUIRED)
belitskii_test(spaces solver nlohmann_json::nlohmann_json)
add_dependencies(test-spaces belitskii belitskii-check)
