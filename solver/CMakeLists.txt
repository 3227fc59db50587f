find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_package(Iconv REQUIRED)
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

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     base/*.cpp numbers/*.cpp math/*.cpp text/*.cpp library/*.cpp)
add_library(solver STATIC ${sources})
set_target_properties(solver PROPERTIES OUTPUT_NAME belitskii POSITION_INDEPENDENT_CODE ON UNITY_BUILD_MODE GROUP)
target_compile_features(solver PUBLIC cxx_std_20)
# GCC 12 sees overlapping copies in plain additions of strings.
target_compile_options(solver PRIVATE -fno-semantic-interposition $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
target_include_directories(solver PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
                                         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/belitskii>)
target_link_libraries(solver PUBLIC flint fmt::fmt TBB::tbb Iconv::Iconv
                             PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# Only for speed, the linter and the sanitizers take each of these folders as one file. If two local names meet there,
# do not rename one: give its file the property SKIP_UNITY_BUILD_INCLUSION.
foreach(source IN LISTS sources)
  string(REGEX REPLACE "/.*" "" name ${source})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name})
endforeach()
install(TARGETS solver EXPORT belitskii)
install(DIRECTORY base numbers math text library DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/belitskii/solver
        FILES_MATCHING PATTERN *.hpp)
install(FILES library/belitskii.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/belitskii)

add_subdirectory(command)
