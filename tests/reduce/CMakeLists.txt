find_package(nlohmann_json REQUIRED)
belitskii_test(reduce reduce rapidcheck nlohmann_json::nlohmann_json)
