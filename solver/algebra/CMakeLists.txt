belitskii_library(algebra base flint)
