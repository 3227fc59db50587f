belitskii_library(matrix base PkgConfig::GMP ${FLINT_LIBRARY})
