add_library(judge STATIC field.cpp judge.cpp matrices.cpp row.cpp rows.cpp space.cpp text.cpp)
target_link_libraries(judge PUBLIC oracle)
