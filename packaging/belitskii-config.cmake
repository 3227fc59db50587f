# find_package(belitskii) gives the target belitskii::solver.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(TBB)
find_dependency(PkgConfig)
pkg_check_modules(GMP REQUIRED QUIET IMPORTED_TARGET gmpxx gmp)
include(${CMAKE_CURRENT_LIST_DIR}/belitskii-targets.cmake)
