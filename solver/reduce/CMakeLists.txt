belitskii_library(reduce matrix graph certificate)
