find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)

# What a program outside the project links: every folder's library.
add_library(solver INTERFACE)
install(TARGETS solver EXPORT belitskii)
install(DIRECTORY . DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/belitskii/solver FILES_MATCHING PATTERN *.hpp PATTERN cli EXCLUDE)

# belitskii_library(NAME LIBRARY...): a static library from all the sources in the calling folder.
function(belitskii_library name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(${name} STATIC ${sources})
  set_target_properties(${name} PROPERTIES OUTPUT_NAME belitskii-${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_compile_options(${name} PRIVATE -fno-semantic-interposition)
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/belitskii>)
  target_link_libraries(${name} PUBLIC ${ARGN})
  target_link_libraries(solver INTERFACE ${name})
  install(TARGETS ${name} EXPORT belitskii)
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(folder IN LISTS folders)
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
