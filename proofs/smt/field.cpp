#include "proofs/smt/field.hpp"

#include <fmt/format.h>
#include <gmpxx.h>

#include <algorithm>

#include "proofs/smt/errors.hpp"
#include "proofs/smt/text.hpp"

namespace smt {
namespace {

constexpr unsigned kMaxPrime = 251;

Field read_field(std::string_view name) {
  if (name == "R" || name == "r") return {Field::Kind::real};
  if (name == "C" || name == "c") return {Field::Kind::complex};
  const bool wrapped = (name.starts_with("GF(") || name.starts_with("gf(")) && name.ends_with(')');
  const std::string digits(wrapped ? trim(name.substr(3, name.size() - 4)) : name);
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit)) {
    throw Unusable(fmt::format("the field {} is not R, C, GF(p) or a prime p", cite(name)));
  }
  const mpz_class order(digits, 10);
  if (order > kMaxPrime) throw PastLimit(fmt::format("the field {} is past the limit GF({})", cite(name), kMaxPrime));
  if (mpz_probab_prime_p(order.get_mpz_t(), 1) != 2) {
    throw Unusable(fmt::format("the field {} is not a prime field", cite(name)));
  }
  return {Field::Kind::prime, static_cast<unsigned>(order.get_ui())};
}

}  // namespace

std::string Field::name() const {
  if (kind == Kind::prime) return fmt::format("GF({})", p);
  return kind == Kind::real ? "R" : "C";
}

std::vector<Field> read_fields(std::string_view list) {
  std::vector<Field> fields;
  for (const std::string_view name : split(list, ',')) {
    const Field field = read_field(name);
    if (std::find(fields.begin(), fields.end(), field) == fields.end()) fields.push_back(field);
  }
  return fields;
}

}  // namespace smt
