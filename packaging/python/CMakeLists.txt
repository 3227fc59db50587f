# The Python package, laid out in python/ of the build as it is in a wheel. Only pip installs it.
find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

set(package ${PROJECT_BINARY_DIR}/python/belitskii)
pybind11_add_module(_core MODULE NO_EXTRAS core.cpp)
set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
target_compile_options(_core PRIVATE -O1)
target_compile_definitions(_core PRIVATE BELITSKII_VERSION="${PROJECT_VERSION}")
target_link_libraries(_core PRIVATE solver)
# Sage loads other builds of the same templates, which must not take the place of ours.
target_link_options(_core PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)

file(GLOB modules CONFIGURE_DEPENDS belitskii/*.py belitskii/*.pyi belitskii/py.typed)
# Links, so that an editable installation sees each edit.
file(MAKE_DIRECTORY ${package})
foreach(module IN LISTS modules)
  cmake_path(GET module FILENAME name)
  file(CREATE_LINK ${module} ${package}/${name} SYMBOLIC COPY_ON_ERROR)
endforeach()
add_custom_target(python-package ALL
  COMMAND ${CMAKE_COMMAND} -E copy_if_different $<TARGET_FILE:belitskii-check> ${package})
add_dependencies(python-package _core belitskii-check)

install(TARGETS _core belitskii-check DESTINATION belitskii COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${modules} DESTINATION belitskii COMPONENT python EXCLUDE_FROM_ALL)
