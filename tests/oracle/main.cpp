// plain-enumerator N P: counts the indecomposable forms over one prime field, with no proof. A peer for the benchmark.
#include <cstdio>
#include <cstdlib>

#include "tests/oracle/oracle.hpp"

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: plain-enumerator N P\n", stderr);
    return 2;
  }
  std::printf("%zu\n", oracle::enumerate(std::atoi(argv[1]), std::atoi(argv[2]), true).size());
}
