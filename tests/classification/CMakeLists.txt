find_package(nlohmann_json REQUIRED)
belitskii_test(classification solver oracle nlohmann_json::nlohmann_json)
