belitskii_library(explain draw certificate)
