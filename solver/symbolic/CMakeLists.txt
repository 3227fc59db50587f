belitskii_library(symbolic formats reduce certificate)
