belitskii_library(formats matrix graph)
# GCC 12 warns falsely of overlap where a short literal is assigned to a string (its bug 105329).
target_compile_options(formats PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
