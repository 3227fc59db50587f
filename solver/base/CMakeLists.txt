belitskii_library(base fmt::fmt)
