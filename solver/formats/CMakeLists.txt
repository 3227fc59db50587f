belitskii_library(formats matrix graph)
