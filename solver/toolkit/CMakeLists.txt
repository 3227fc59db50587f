belitskii_library(toolkit search reduce formats)
target_link_libraries(toolkit PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
