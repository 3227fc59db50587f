add_library(oracle STATIC orbits.cpp enumerate.cpp members.cpp)
target_include_directories(oracle PUBLIC ${PROJECT_SOURCE_DIR})
