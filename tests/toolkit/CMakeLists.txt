belitskii_test(toolkit toolkit nlohmann_json::nlohmann_json)
