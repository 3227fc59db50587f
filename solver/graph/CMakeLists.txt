belitskii_library(graph algebra)
target_link_libraries(graph PRIVATE $<BUILD_INTERFACE:Boost::headers>)
