add_library(judge STATIC algebra.cpp counts.cpp field.cpp judge.cpp matrices.cpp orbits.cpp ranks.cpp roots.cpp row.cpp
            rows.cpp scope.cpp space.cpp text.cpp)
target_link_libraries(judge PUBLIC oracle)
