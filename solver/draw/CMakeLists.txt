belitskii_library(draw search)
target_link_libraries(draw PRIVATE $<BUILD_INTERFACE:Boost::headers>)
