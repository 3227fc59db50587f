// Carries a basis of the X with [X,A] zero so far. A position can be changed exactly when some X in it does not vanish
// there.
#include <algorithm>
#include <numeric>
#include <utility>

#include "tests/oracle/oracle.hpp"

namespace oracle {
namespace {

using Labels = std::basic_string<unsigned char>;  // the component of each vertex

Labels apart(int n) {
  Labels labels(static_cast<std::size_t>(n), 0);
  std::iota(labels.begin(), labels.end(), 0);
  return labels;
}

Labels merged(Labels labels, int i, int j) {
  const unsigned char from = labels[static_cast<std::size_t>(i)];
  const unsigned char to = labels[static_cast<std::size_t>(j)];
  std::replace(labels.begin(), labels.end(), from, to);
  return labels;
}

bool all_equal(const Labels& labels) { return labels.find_first_not_of(labels[0]) == Labels::npos; }

class Enumerator {
 public:
  Enumerator(int n, int p, bool connected_only)
      : n_(n),
        p_(p),
        connected_only_(connected_only),
        a_(static_cast<std::size_t>(n * (n - 1) / 2), 0),
        pool_(a_.size()) {
    std::vector<const Entries*> basis;
    std::vector<Entries> units(a_.size(), a_);
    for (std::size_t k = 0; k < units.size(); k++) {
      units[k][k] = 1;
      basis.push_back(&units[k]);
      pool_[k].resize(units.size());
    }
    visit(n - 2, n - 1, basis, apart(n));
  }

  std::vector<Entries> forms;

 private:
  int commutator(const Entries& x, int i, int j) const {
    int sum = 0;
    for (int l = i + 1; l < j; l++)
      sum += x[slot(n_, i, l)] * a_[slot(n_, l, j)] - a_[slot(n_, i, l)] * x[slot(n_, l, j)];
    return sum == 0 ? 0 : (sum % p_ + p_) % p_;
  }

  void visit(int i, int j, const std::vector<const Entries*>& basis, const Labels& labels) {
    if (j == n_) return visit(i - 1, i, basis, labels);
    if (i < 0) {
      if (!connected_only_ || all_equal(labels)) forms.push_back(a_);
      return;
    }
    const std::size_t e = slot(n_, i, j);
    const auto mover =
        std::find_if(basis.begin(), basis.end(), [&](const Entries* x) { return commutator(*x, i, j) != 0; });
    if (mover != basis.end()) {
      const int u = commutator(**mover, i, j);
      std::vector<const Entries*> smaller(basis.begin(), mover);
      for (auto x = mover + 1; x != basis.end(); ++x) {
        smaller.push_back(*x);
        const int v = commutator(**x, i, j);
        if (v == 0) continue;
        Entries& fixed = pool_[e][smaller.size()] = **x;
        for (std::size_t k = 0; k < fixed.size(); k++)
          fixed[k] = static_cast<char>((u * fixed[k] + (p_ - v) * (**mover)[k]) % p_);
        smaller.back() = &fixed;
      }
      return visit(i, j + 1, smaller, labels);
    }
    visit(i, j + 1, basis, labels);
    const bool closes = labels[static_cast<std::size_t>(i)] == labels[static_cast<std::size_t>(j)];
    for (a_[e] = 1; a_[e] < (closes ? p_ : 2); a_[e]++) visit(i, j + 1, basis, merged(labels, i, j));
    a_[e] = 0;
  }

  int n_;
  int p_;
  bool connected_only_;
  Entries a_;
  std::vector<std::vector<Entries>> pool_;  // by position: the basis vectors that it changed
};

}  // namespace

std::vector<Entries> enumerate(int n, int p, bool connected_only) { return Enumerator(n, p, connected_only).forms; }

bool is_connected(int n, const Entries& entries) {
  Labels labels = apart(n);
  for (int i = 0; i < n; i++) {
    for (int j = i + 1; j < n; j++) {
      if (entries[slot(n, i, j)] != 0) labels = merged(labels, i, j);
    }
  }
  return all_equal(labels);
}

}  // namespace oracle
