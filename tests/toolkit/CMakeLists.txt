find_package(nlohmann_json REQUIRED)
belitskii_test(toolkit toolkit nlohmann_json::nlohmann_json)
