#include "tests/spaces/walk.hpp"

namespace spaces {

OrbitWalk::OrbitWalk(const Space& space, int n, int p, Group group) : n_(n), p_(p), order_(space.positions(n)) {
  std::vector<std::pair<Position, int>> generators;
  for (int i = 1; i <= n; i++) {
    for (int unit = 2; unit < p && group == Group::kB; unit++) generators.push_back({{i, i}, unit});
    for (int j = i + 1; j <= n; j++) {
      if (space.precedes(i, j)) generators.push_back({{i, j}, 1});
    }
  }
  std::size_t count = 1;
  for (std::size_t k = 0; k < order_.size(); k++) count *= ix(p);
  least_.assign(count, -1);
  for (int start = 0; start < matrices(); start++) {
    for (std::vector<int> open{start}; !open.empty();) {
      const int next = open.back();
      open.pop_back();
      if (least(next) >= 0) continue;
      least_[ix(next)] = start;
      for (const auto& [at, value] : generators) open.push_back(conjugated(next, at, value));
    }
  }
}

// By the identity with this value at one place.
int OrbitWalk::conjugated(int number, Position at, int value) const {
  int a[8][8] = {};
  for (auto e = order_.rbegin(); e != order_.rend(); ++e, number /= p_) a[e->i][e->j] = number % p_;
  int inverse = 1;
  while (inverse * value % p_ != 1) inverse++;
  for (int k = 1; k <= n_; k++) a[at.i][k] = at.i == at.j ? a[at.i][k] * value : a[at.i][k] + a[at.j][k];
  for (int k = 1; k <= n_; k++) a[k][at.j] = at.i == at.j ? a[k][at.j] * inverse : a[k][at.j] + (p_ - 1) * a[k][at.i];
  for (const auto [i, j] : order_) number = number * p_ + a[i][j] % p_;
  return number;
}

std::map<int, int> OrbitWalk::orbits() const {
  std::map<int, int> sizes;
  for (const int first : least_) sizes[first]++;
  return sizes;
}

Matrix OrbitWalk::matrix(int number) const {
  Matrix a(Field::finite(p_), n_);
  for (auto e = order_.rbegin(); e != order_.rend(); ++e, number /= p_) a[*e] = a.field().integer(number % p_);
  return a;
}

int OrbitWalk::number(const Matrix& a) const {
  int number = 0;
  for (const Position at : order_) number = number * p_ + static_cast<int>(a[at].rational().get_num().get_si());
  return number;
}

Poset random_poset(int n, int percent, std::mt19937& random) {
  std::vector<Position> relations = belitskii_order(n);
  std::erase_if(relations, [&](Position) { return static_cast<int>(random() % 100) >= percent; });
  return Poset(relations);
}

Matrix random_member(const Space& space, int n, Field field, int percent, std::mt19937& random) {
  Matrix a(field, n);
  for (const Position at : space.positions(n)) {
    if (static_cast<int>(random() % 100) < percent) continue;
    a[at] = field.integer(static_cast<long>(random() % 7) - 3);
    if (field.has_generator() && random() % 2 == 0) a[at] += field.generator();
    for (const Surd& surd : surds_of(field)) a[at] += random() % 3 == 0 ? value_in(field, surd).value() : field.zero();
  }
  return a;
}

Matrix projected(Matrix a, const Space& space) {
  for (const Position at : Space{Space::Kind::kSquare}.positions(a.size())) {
    if (space.kind == Space::Kind::kDual && !space.holds(at)) a[at] = a.field().zero();
  }
  return a;
}

Matrix random_conjugate(const Matrix& a, const Space& space, Group group, std::mt19937& random) {
  Matrix g = random_member({Space::Kind::kNilpotent, space.poset}, a.size(), a.field(), 20, random);
  for (int i = 1; i <= a.size(); i++) {
    while (g(i, i).is_zero()) g(i, i) = a.field().integer(group == Group::kU ? 1 : static_cast<long>(random() % 5));
  }
  return projected(conjugate(g, a), space);
}

void expect_verified(const std::vector<std::string>& certificates) {
  const support::Shell shell;
  for (std::size_t k = 0; k < certificates.size(); k++) {
    shell.write(std::to_string(k) + ".cert", certificates[k]);
    EXPECT_THAT(to_text(explain(certificates[k], "a certificate")), testing::HasSubstr("Proof."));
  }
  const support::Outcome outcome =
      shell.run("belitskii-check . || cat $(belitskii-check . 2>&1 | grep -o '[0-9]*.cert' | tail -n 1) >&2");
  EXPECT_TRUE(outcome.verified()) << outcome.err;
}

}  // namespace spaces
