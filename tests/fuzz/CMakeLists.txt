add_library(fuzz_checker STATIC targets/checker.cpp)
target_link_libraries(fuzz_checker PUBLIC belitskii_checker judge)
add_library(fuzz_readers STATIC targets/readers.cpp)
target_link_libraries(fuzz_readers PUBLIC solver)

belitskii_test(fuzz fuzz_checker fuzz_readers)

# scripts/fuzz sets this, together with the sanitizers' flags.
if(BELITSKII_FUZZ)
  foreach(name checker readers)
    add_executable(fuzz-${name} targets/main.cpp)
    target_compile_definitions(fuzz-${name} PRIVATE TARGET=${name})
    target_link_libraries(fuzz-${name} PRIVATE fuzz_${name} -fsanitize=fuzzer)
  endforeach()
endif()
