# An object library, because nothing refers to a command: each registers itself.
file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
add_library(commands OBJECT ${commands})
target_compile_options(commands PRIVATE -O1)
target_link_libraries(commands PUBLIC solver)

add_executable(belitskii main.cpp command.cpp)
target_compile_options(belitskii PRIVATE -O0)
target_compile_definitions(belitskii PRIVATE BELITSKII_VERSION="${PROJECT_VERSION}")
target_link_libraries(belitskii PRIVATE commands CLI11::CLI11)
install(TARGETS belitskii)
