find_package(fmt REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)

add_library(smt STATIC algebraic.cpp condition.cpp encode.cpp examine.cpp export.cpp field.cpp polynomial.cpp
            report.cpp solve.cpp space.cpp system.cpp table.cpp text.cpp verify.cpp worker.cpp)
target_include_directories(smt PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(smt PUBLIC PkgConfig::GMP PRIVATE PkgConfig::Z3 fmt::fmt)
# The time goes into Z3, so optimizing this code further would only slow the build.
target_compile_options(smt PRIVATE -O1)

add_executable(belitskii-smt main.cpp)
target_compile_definitions(belitskii-smt PRIVATE BELITSKII_VERSION="${PROJECT_VERSION}")
target_link_libraries(belitskii-smt PRIVATE smt)
install(TARGETS belitskii-smt)
