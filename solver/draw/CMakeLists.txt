belitskii_library(draw formats search)
target_link_libraries(draw PRIVATE $<BUILD_INTERFACE:Boost::headers>)
