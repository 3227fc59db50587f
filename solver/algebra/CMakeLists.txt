belitskii_library(algebra base PkgConfig::GMP ${FLINT_LIBRARY})
