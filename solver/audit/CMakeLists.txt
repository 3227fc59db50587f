belitskii_library(audit search formats reduce)
target_link_libraries(audit PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
