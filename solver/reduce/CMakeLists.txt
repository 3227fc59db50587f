belitskii_library(reduce matrix graph $<TARGET_NAME_IF_EXISTS:certificate>)
