belitskii_library(search certificate graph TBB::tbb)
