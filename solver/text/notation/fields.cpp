#include "solver/text/notation/fields.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/polynomial/primes.hpp"
#include "solver/text/notation/evaluate.hpp"

namespace belitskii {
namespace {

[[noreturn]] void refuse(std::string_view text) {
  throw InputError(
      fmt::format("{} is not a field: write Q, GF(7), GF(9), GF(3^2), Q(sqrt(2),i) or Q[z]/(z^3-2)", in_quotes(text)));
}

Surd parse_surd(std::string_view text) {
  if (text == "i") return Surd::imaginary("i");
  const auto steps =
      located([&] { return in_quotes(text); }, [&] { return formats::parse_expression(text, false).postfix; });
  if (steps.size() == 1 && steps[0].kind == formats::Operation::Kind::kSurd) return steps[0].surd;
  throw InputError(fmt::format(
      "{} cannot generate a field: write i, sqrt(2), 2^(1/3) or E(5), or else Q[z]/(POLYNOMIAL)", in_quotes(text)));
}

// What follows the Q.
Field parse_number_field(std::string_view rest, std::string_view text) {
  if (const std::size_t slash = rest.find("]/"); rest.starts_with('[') && slash != std::string_view::npos) {
    if (rest.substr(1, slash - 1) != kGenerator)
      throw InputError(fmt::format("{}: call the generator z, there and in the entries", in_quotes(text)));
    return number_field(parse_polynomial(rest.substr(slash + 2), {std::string(kGenerator)}));
  }
  if (rest.size() < 3 || !is_one_of(std::string{rest.front(), rest.back()}, {"()", "[]"})) refuse(text);
  std::vector<Surd> surds;
  for (const std::string_view generator : split(rest.substr(1, rest.size() - 2), ','))
    surds.push_back(parse_surd(generator));
  return number_field(surds);
}

}  // namespace

Field parse_field(std::string_view text) {
  const std::string plain = lower_case(trim(text));
  if (plain == "q" || plain == "qq" || plain == "rationals") return {};
  std::string packed(text);
  std::erase_if(packed, is_space);
  std::string_view rest = packed;
  if (consume(rest, "QQ") || consume(rest, "Q") || consume(rest, "ℚ")) return parse_number_field(rest, text);

  std::string_view order = plain;
  if (consume(order, "gf") || consume(order, "f")) consume(order, "_");
  order = trim(order);
  if (order.starts_with('(') && order.ends_with(')')) order = order.substr(1, order.size() - 2);
  std::vector<mpz_class> numbers;
  const std::vector<std::string_view> pieces = split(order, '^');
  for (const std::string_view piece : pieces) {
    if (pieces.size() > 2 || !is_digits(trim(piece))) refuse(text);
    numbers.emplace_back(std::string(trim(piece)), 10);
  }
  const Field base = Field::finite(numbers[0]);
  if (numbers.size() == 1) return base;
  return Field::finite(
      integer_power(numbers[0], numbers[1] > kMaxFieldDegree ? kMaxFieldDegree + 1 : numbers[1].get_ui()));
}

}  // namespace belitskii
