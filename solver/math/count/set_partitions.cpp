#include "solver/math/count/set_partitions.hpp"

namespace belitskii {
namespace {

// For each size, the sum over its set partitions into one more block than `fewer` has, by the block that holds
// vertex 1. Entry k is for size k.
std::vector<Polynomial> with_one_more_block(const std::vector<Polynomial>& fewer, const BySize& blocks) {
  std::vector<Polynomial> sums(fewer.size());
  for (std::size_t n = 1; n < sums.size(); n++) {
    for (std::size_t size = 1; size <= n; size++) {
      mpz_class ways;
      mpz_bin_uiui(ways.get_mpz_t(), n - 1, size - 1);
      sums[n] += Polynomial(ways) * blocks[size - 1] * fewer[n - size];
    }
  }
  return sums;
}

}  // namespace

BySize over_set_partitions(const BySize& blocks, bool eigenvalues) {
  std::vector<Polynomial> into_k(blocks.size() + 1);
  into_k[0] = 1;
  BySize all(blocks.size());
  Polynomial ways = 1;
  for (long k = 0; k < std::ssize(blocks); k++) {
    into_k = with_one_more_block(into_k, blocks);
    if (eigenvalues) ways *= Polynomial::variable(0) - k;
    for (std::size_t n = 1; n < into_k.size(); n++) all[n - 1] += ways * into_k[n];
  }
  return all;
}

}  // namespace belitskii
