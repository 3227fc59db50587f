add_library(oracle STATIC orbits.cpp enumerate.cpp members.cpp)
target_include_directories(oracle PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_options(oracle PRIVATE ${when_sanitized})

add_executable(plain-enumerator main.cpp)
set_target_properties(plain-enumerator PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_link_libraries(plain-enumerator PRIVATE oracle)
