# Everything but main, for the tests and the fuzzers. Its interface is checker.hpp.
add_library(belitskii_checker STATIC checker.cpp)
target_include_directories(belitskii_checker INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(belitskii_checker PUBLIC PkgConfig::GMP)
target_compile_options(belitskii_checker PRIVATE ${when_sanitized})
target_compile_definitions(belitskii_checker PRIVATE BELITSKII_VERSION="${PROJECT_VERSION}")

add_executable(belitskii-check allocator.cpp main.cpp)
# Apart, so that the compiler and clang-tidy treat its operator new as they do the usual one.
set_source_files_properties(allocator.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(belitskii-check PRIVATE belitskii_checker)
install(TARGETS belitskii-check)
