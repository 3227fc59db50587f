belitskii_library(report reduce formats)
target_link_libraries(report PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
