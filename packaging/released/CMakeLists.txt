# Keeps the include paths, the names and the CMake targets of version 0.1 working.
set(tree ${CMAKE_CURRENT_BINARY_DIR}/solver)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS headers.txt)
file(STRINGS headers.txt lines REGEX "^[a-z]")
foreach(line IN LISTS lines)
  string(REGEX MATCHALL "[^: ]+" includes "${line}")
  list(POP_FRONT includes header)
  list(TRANSFORM includes REPLACE "^[a-z].*" "\"solver/\\0.hpp\"")
  list(JOIN includes "\n#include " includes)
  file(CONFIGURE OUTPUT ${tree}/${header}.hpp CONTENT
       "// A header of version 0.1. New programs use <belitskii/belitskii.hpp>.\n#pragma once\n#include ${includes}\n")
endforeach()
install(DIRECTORY ${tree} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/belitskii)
install(DIRECTORY . DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/belitskii/solver/released FILES_MATCHING PATTERN *.hpp)

foreach(name algebra audit base certificate count draw explain formats graph matrix reduce report search symbolic tables
             toolkit)
  add_library(released_${name} INTERFACE)
  set_target_properties(released_${name} PROPERTIES EXPORT_NAME ${name})
  target_link_libraries(released_${name} INTERFACE solver)
  install(TARGETS released_${name} EXPORT belitskii)
endforeach()
