add_library(judge STATIC counts.cpp field.cpp judge.cpp matrices.cpp row.cpp rows.cpp scope.cpp space.cpp text.cpp)
target_link_libraries(judge PUBLIC oracle)
