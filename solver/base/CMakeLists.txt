belitskii_library(base fmt::fmt Iconv::Iconv)
