belitskii_library(matrix base flint)
