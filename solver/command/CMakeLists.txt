# An object library, because nothing refers to a command: each registers itself.
file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
add_library(commands OBJECT command.cpp ${commands})
target_compile_options(commands PRIVATE -O1)
target_link_libraries(commands PUBLIC solver)
file(RELATIVE_PATH data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/belitskii)
target_compile_definitions(commands PRIVATE DATA_FROM_PROGRAMS="${data}")

add_executable(belitskii main.cpp)
target_compile_options(belitskii PRIVATE -O0)
target_compile_definitions(belitskii PRIVATE BELITSKII_VERSION="${PROJECT_VERSION}")
target_link_libraries(belitskii PRIVATE commands CLI11::CLI11)
install(TARGETS belitskii)

# Writes the man page and the shell completions during the build.
add_executable(describe describe.cpp)
set_target_properties(describe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(describe PRIVATE -O0)
target_link_libraries(describe PRIVATE commands)
