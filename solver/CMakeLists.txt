find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
add_library(flint INTERFACE)
target_include_directories(flint SYSTEM INTERFACE ${FLINT_INCLUDE_DIR})
# FLINT 3 has taken in Calcium, Antic and Arb.
if(NOT EXISTS ${FLINT_INCLUDE_DIR}/flint/qqbar.h)
  find_library(CALCIUM_LIBRARY calcium REQUIRED)
  find_library(ANTIC_LIBRARY antic REQUIRED)
  find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
  target_link_libraries(flint INTERFACE ${CALCIUM_LIBRARY} ${ANTIC_LIBRARY} ${ARB_LIBRARY})
endif()
target_link_libraries(flint INTERFACE ${FLINT_LIBRARY} PkgConfig::GMP)
install(TARGETS flint EXPORT belitskii)

# The compiler sees the headers beside those of the other libraries first. If GNU's iconv.h is among them, as in conda,
# then the C library's iconv does not serve.
set(CMAKE_REQUIRED_INCLUDES ${FLINT_INCLUDE_DIR} ${GMP_INCLUDE_DIRS})
foreach(prefix IN LISTS CMAKE_PREFIX_PATH)
  list(APPEND CMAKE_REQUIRED_INCLUDES ${prefix}/include)
endforeach()
find_package(Iconv REQUIRED)
unset(CMAKE_REQUIRED_INCLUDES)

# The library is compiled in two parts. In a unity build each part is one file, so its local names must all differ.
file(GLOB_RECURSE inner CONFIGURE_DEPENDS base/*.cpp numbers/*.cpp math/*.cpp)
file(GLOB_RECURSE outer CONFIGURE_DEPENDS math/audit/*.cpp math/toolkit/*.cpp text/*.cpp library/*.cpp)
list(REMOVE_ITEM inner ${outer})
add_library(solver_inner OBJECT ${inner})
add_library(solver_outer OBJECT ${outer})
add_library(solver STATIC $<TARGET_OBJECTS:solver_inner> $<TARGET_OBJECTS:solver_outer>)
# The outer part reads, prints and calls the inner one, so a longer build would gain little.
target_compile_options(solver_outer PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_options(solver_inner PRIVATE ${when_sanitized})
if(BELITSKII_SANITIZE)
  # These checks of pointers nearly double this part's build, and the address sanitizer finds most of what they would.
  target_compile_options(solver_inner PRIVATE $<$<CONFIG:None>:-fno-sanitize=null,alignment,vptr,pointer-overflow,object-size>)
endif()
# GCC lets inlining grow a large file by less than a small one, which would slow the inner loops.
target_compile_options(solver_inner PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=100>)
set_target_properties(solver PROPERTIES OUTPUT_NAME belitskii)
foreach(part solver solver_inner solver_outer)
  set_target_properties(${part} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${part} PUBLIC cxx_std_20)
  # GCC 12 sees overlapping copies in plain additions of strings.
  target_compile_options(${part} PRIVATE -fno-semantic-interposition $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  target_include_directories(${part} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/belitskii>)
  target_link_libraries(${part} PUBLIC flint fmt::fmt TBB::tbb)
endforeach()
target_link_libraries(solver_inner PRIVATE Iconv::Iconv)
target_link_libraries(solver_outer PRIVATE nlohmann_json::nlohmann_json)
# By its path, so that a program that links the installed library gets the same iconv.
target_link_libraries(solver PRIVATE $<BUILD_INTERFACE:Iconv::Iconv> $<INSTALL_INTERFACE:${Iconv_LIBRARIES}>)
install(TARGETS solver EXPORT belitskii)
install(DIRECTORY base numbers math text library DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/belitskii/solver
        FILES_MATCHING PATTERN *.hpp)
install(FILES library/belitskii.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/belitskii)

add_subdirectory(command)
