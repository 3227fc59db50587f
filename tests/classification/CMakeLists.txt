find_package(nlohmann_json REQUIRED)
belitskii_test(classification oracle tables count nlohmann_json::nlohmann_json)
