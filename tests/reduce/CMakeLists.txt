find_package(nlohmann_json REQUIRED)
belitskii_test(reduce solver rapidcheck nlohmann_json::nlohmann_json)
