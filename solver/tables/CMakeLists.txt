belitskii_library(tables search)
