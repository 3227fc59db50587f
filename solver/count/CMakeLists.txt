belitskii_library(count search matrix)
