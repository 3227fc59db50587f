find_package(benchmark REQUIRED)

add_executable(bench-similar similar.cpp similar_baseline.cpp)
set_target_properties(bench-similar PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_link_libraries(bench-similar PRIVATE solver benchmark::benchmark)
