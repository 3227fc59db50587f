find_package(nlohmann_json REQUIRED)
belitskii_test(toolkit solver nlohmann_json::nlohmann_json)
