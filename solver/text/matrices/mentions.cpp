#include "solver/text/matrices/mentions.hpp"

#include <fmt/format.h>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/field/symbolic_matrix.hpp"
#include "solver/numbers/polynomial/notation.hpp"
#include "solver/text/matrices/dialects.hpp"
#include "solver/text/notation/evaluate.hpp"
#include "solver/text/notation/fields.hpp"

namespace belitskii::formats {
namespace {

using Words = std::span<const Word>;

// Far past the largest field, which refuses it with its own limit.
constexpr std::size_t kMaxOrderDigits = 2000;

mpz_class bounded_power(const mpz_class& base, const mpz_class& exponent) {
  const bool small = exponent * mpz_sizeinbase(base.get_mpz_t(), 10) <= 3 * kMaxOrderDigits;
  mpz_class power;
  mpz_pow_ui(power.get_mpz_t(), mpz_class(small ? base : 2).get_mpz_t(),
             small ? exponent.get_ui() : kMaxOrderDigits * 3);
  return power;
}

// One attempt to fit a spelling to the words.
class Match {
 public:
  Match(Words words, std::size_t start, const Numbers& numbers) : words_(words), numbers_(numbers), at_(start) {}

  bool fits(std::string_view spelling) {
    while (!spelling.empty()) {
      std::string_view element = spelling.substr(0, spelling.find(' '));
      spelling.remove_prefix(std::min(element.size() + 1, spelling.size()));
      const bool optional = element.size() > 1 && element.ends_with('?');
      if (!fits_element(element.substr(0, element.size() - (optional ? 1 : 0))) && !optional) return false;
    }
    return true;
  }

  Mention mention(Spelling::Meaning meaning, std::size_t start) {
    using Kind = Mention::Kind;
    mention_.begin = start;
    try {
      if (meaning == Spelling::kOtherwise) {
        throw InputError("a field that is built this way is not read; write the entries in z, and use --field");
      }
      if (meaning == Spelling::kNumberField) {
        read_number_field();
      } else if (meaning == Spelling::kCyclotomic) {
        if (order_) read_cyclotomic_field(*order_);
      } else if (meaning == Spelling::kZero || (order_ == 0 && meaning == Spelling::kCharacteristic)) {
        mention_.kind = Kind::kZero;
      } else if (meaning == Spelling::kIntegers) {
        mention_.kind = Kind::kIntegers;
      } else if (meaning != Spelling::kVague && order_ && known_) {
        mention_.kind = Kind::kFinite;
        read_field(meaning, degree_ ? bounded_power(*order_, *degree_) : *order_);
      }
    } catch (const std::runtime_error&) {
      mention_.kind = Kind::kFinite;
      mention_.fault = std::current_exception();
    }
    if (peek() == ")" && open_brackets() > 0) at_++;
    mention_.end = std::max(at_, start + 1);
    mention_.text = source_of(words_.subspan(start, mention_.end - start));
    return mention_;
  }

  std::size_t end() const { return at_; }

  // "3", "p", "2^61-1" or "(3^2)". A letter with no value fits, and leaves the value empty. An index ends with its
  // first number, so that F_3^2 is a plane.
  bool number(std::optional<mpz_class>& value) {
    const std::size_t start = at_;
    const bool index = start > 0 && words_[start - 1].text == "_";
    const bool bracket = take("(|[");
    if (!atom(value)) return at_ = start, false;
    if (index && !bracket) return true;
    for (const std::string_view sign : {"^", "+|-|*"}) {
      const std::size_t before = at_;
      if (!take(sign)) continue;
      const std::string& operation = words_[before].text;
      const bool grouped = take("(");
      std::optional<mpz_class> other;
      // In prose a dash is more likely than a difference.
      const bool apart = words_[before].source.begin() != words_[before - 1].source.end();
      if (!atom(other) || (grouped && !take(")")) || (operation == "-" && apart && !bracket && before == start + 1)) {
        at_ = before;
      } else if (!value || !other) {
        value.reset();
      } else if (operation == "^") {
        value = bounded_power(*value, *other);
      } else {
        value =
            operation == "*" ? mpz_class(*value * *other) : mpz_class(*value + (operation == "+" ? 1 : -1) * *other);
      }
    }
    if (bracket && !take(")|]")) return at_ = start, false;
    return true;
  }

 private:
  std::string_view peek(std::size_t ahead = 0) const {
    return at_ + ahead < words_.size() ? std::string_view(words_[at_ + ahead].text) : "";
  }

  bool take(std::string_view choices) {
    if (!is_among(peek(), choices)) return false;
    at_++;
    return true;
  }

  bool atom(std::optional<mpz_class>& value) {
    if (is_digits(peek())) {
      value = mpz_class(std::string(peek().substr(0, kMaxOrderDigits)), 10);
    } else if (const auto* word = std::ranges::find(kNumberWords, lower_case(peek())); word != kNumberWords.end()) {
      value = word - kNumberWords.begin();
    } else if (const auto known = numbers_.find(peek()); known != numbers_.end()) {
      value = known->second;
    } else if (is_among(peek(), "p|q|n|m|r|l|N|ell")) {
      value.reset();
    } else {
      return false;
    }
    at_++;
    return true;
  }

  bool fits_element(std::string_view element) {
    if (element == "<q>") return number(order_);
    if (element == "<k>") {
      if (is_among(peek(1), "=|^") || !number(degree_)) return false;
      known_ = degree_.has_value();
      return true;
    }
    if (element == "<n>") {
      std::optional<mpz_class> size;
      const bool found = number(size);
      if (size && size->fits_uint_p()) mention_.sizes.push_back(size->get_ui());
      return found;
    }
    if (element == "<g>") {
      if (!is_name(peek())) return false;
      mention_.generator = peek();
      at_++;
      return true;
    }
    if (element == "<.>") {
      if (peek().empty()) return false;
      at_++;
      return true;
    }
    for (const auto& [slot, choices] : kSlots) {
      if (element == slot)
        return take(choices) ||
               (at_ == 0 && choices.ends_with("^^") && words_.size() <= 3 && is_digits(words_.back().text));
    }
    return take(element);
  }

  void read_field(Spelling::Meaning meaning, const mpz_class& order) {
    const bool prime = mpz_probab_prime_p(order.get_mpz_t(), 25) != 0;
    if (meaning == Spelling::kResidues && !prime)
      throw InputError("that is not a field, since the modulus is not prime");
    if (meaning == Spelling::kCharacteristic && !prime) throw InputError("a field's characteristic is 0 or a prime");
    mention_.field = Field::finite(order);
    if (meaning == Spelling::kByList) {
      while (!peek().empty() && peek() != "[") at_++;
      extend_by(coefficients());
      at_ = words_.size();
    } else if (peek() == ",") {
      read_arguments();
    }
    if (peek() == "[" && is_name(peek(1)) && peek(2) == "]" && peek(3) == "/") read_quotient();
  }

  void read_cyclotomic_field(const mpz_class& order) {
    mention_.kind = Mention::Kind::kFinite;
    mention_.field = parse_field("Q(E(" + order.get_str() + "))");
    mention_.root_order = static_cast<int>(order.get_si());
  }

  // Q(x) and QQ[x] hold symbols, and say only that the characteristic is 0.
  void read_number_field() {
    const std::size_t open = at_ - 1;
    const bool quotient = words_[open].text == "[" && peek(1) == "]" && peek(2) == "/";
    mention_.kind = Mention::Kind::kFinite;
    if (words_[open].text == ",") {
      mention_.field = number_field(coefficients());
      at_ = words_.size();
    } else if (quotient || !is_among(words_[open - 1].text, "Q|QQ")) {
      at_ += quotient ? 3 : 0;
      const Equation modulus = bracketed_equation();
      mention_.field = number_field(modulus.polynomial);
      if (quotient) mention_.generator = modulus.name;
      if (!quotient && take(",") && is_name(peek()) && words_[at_].quoted) mention_.generator = words_[at_++].text;
    } else if (words_[open].text == "(" && (is_among(peek(), "i|I|sqrt|(") || peek(1) == (peek() == "E" ? "(" : "^"))) {
      while (!peek().empty() && open_brackets() > 0) at_++;
      mention_.field = parse_field("Q" + std::string(source_of(words_.subspan(open, at_ - open))));
    } else {
      mention_.kind = Mention::Kind::kZero;
      at_ = open;
    }
  }

  Equation bracketed_equation() {
    const bool bracket = take("(|<");
    const std::optional<Equation> modulus = equation_at(words_, at_);
    if (!modulus) throw InputError("cannot read its modulus");
    at_ = modulus->end;
    if (bracket) take(")|>");
    return *modulus;
  }

  // "[2, 2, 1]", from the constant up.
  Polynomial coefficients() {
    Polynomial sum;
    for (int power = 0; power <= kMaxFieldDegree && take(power == 0 ? "[" : ","); power++) {
      const bool negative = take("-");
      std::optional<mpz_class> value;
      if (atom(value) && value)
        sum += Polynomial(negative ? mpz_class(-*value) : *value) * Polynomial::variable(0).pow(power);
    }
    if (!take("]")) throw InputError("cannot read its modulus");
    return sum;
  }

  void extend_by(const Polynomial& modulus) {
    if (modulus.degree() < 2 || mention_.field.degree() > 1) throw InputError("cannot read its modulus");
    mention_.field = Field::finite(bounded_power(mention_.field.order(), modulus.degree()));
    require_modulus(modulus, mention_.field);
  }

  // F_2[x]/(x^2+x+1)
  void read_quotient() {
    at_ += 4;
    const Equation modulus = bracketed_equation();
    mention_.generator = modulus.name;
    extend_by(modulus.polynomial);
  }

  // The rest of GF(9, 'a', modulus=x^2+2*x+2), if the comma is inside its bracket.
  void read_arguments() {
    if (!is_among(words_[mention_.begin].text, kSlots[0][1]) || open_brackets() <= 0) return;
    while (take(",")) {
      const std::string_view key = peek(1) == "=" ? peek() : "";
      at_ += key.empty() ? 0U : 2U;
      take(">");
      if (is_among(key, "modulus|irreducible_poly")) {
        read_modulus();
      } else if (is_name(peek()) && (key.empty() ? words_[at_].quoted : is_among(key, "name|names|variable"))) {
        mention_.generator = words_[at_++].text;
      } else if (is_among(key, "repr|impl|proof|cached|check")) {
        at_++;
      }
    }
    if (!take(")|]")) throw InputError("cannot read its arguments; give the order, and perhaps the generator's name");
  }

  void read_modulus() {
    if (take("conway")) return;
    const std::optional<Equation> equation = equation_at(words_, at_);
    if (equation) at_ = equation->end;
    require_modulus(equation ? equation->polynomial : coefficients(), mention_.field);
  }

  int open_brackets() const {
    int open = 0;
    for (const Word& word : words_.subspan(mention_.begin, at_ - mention_.begin)) {
      open += is_among(word.text, "(|[") ? 1 : is_among(word.text, ")|]") ? -1 : 0;
    }
    return open;
  }

  Words words_;
  const Numbers& numbers_;
  std::size_t at_;
  std::optional<mpz_class> order_;
  std::optional<mpz_class> degree_;
  bool known_ = true;
  Mention mention_;
};

// Whether a number is only the start of a value, as in "2, 5" or "5 if small else 7".
bool goes_on(Words rest) {
  return is_among(rest[0].text, "+|-|*|/|^|(|if") ||
         (is_among(rest[0].text, ",|or|and") && rest.size() > 1 && is_digits(rest[1].text));
}

bool is_qualified(Words words, const Mention& mention) {
  constexpr std::size_t kNear = 6;
  const std::size_t first = mention.begin - std::min(mention.begin, kNear);
  const Words after = words.subspan(mention.end, std::min<std::size_t>(words.size() - mention.end, 2));
  const bool another = after.size() == 2 && is_among(after[0].text, "and|or") && is_digits(after[1].text);
  const bool next = !after.empty() && is_among(after[after[0].text == "-" ? after.size() - 1 : 0].text, kContinuations);
  return mention.kind == Mention::Kind::kFinite &&
         (another || next || any_among(words.subspan(first, mention.end - first), kNegations));
}

}  // namespace

void find_numbers(Words words, Numbers& numbers) {
  for (std::size_t k = 0; k + 2 < words.size(); k++) {
    const std::size_t equals = k + (words[k + 1].text == ":" ? 2 : 1);
    if (k > 0 && words[k - 1].text == "for") numbers.erase(words[k].text);
    if (words[k + 2].text == "=" && is_among(words[k + 1].text, "+|-|*|/|^|,")) numbers.erase(words[k].text);
    if (!is_name(words[k].text) || words[equals].text != "=") continue;
    std::optional<mpz_class> value;
    Match match(words, equals + 1, numbers);
    const bool whole =
        match.number(value) && value && (match.end() == words.size() || !goes_on(words.subspan(match.end())));
    numbers.erase(words[k].text);
    if (whole) numbers.emplace(words[k].text, *value);
  }
}

std::vector<Mention> find_mentions(Words words, const Numbers& numbers) {
  std::vector<Mention> found;
  for (std::size_t start = 0, next = 1; start < words.size(); start = next++) {
    if (!is_name_character(words[start].text[0]) && !is_among(words[start].text, "(|,|=")) continue;
    for (const auto& [spelling, meaning] : kSpellings) {
      Match match(words, start, numbers);
      if (!match.fits(spelling)) continue;
      if (meaning != Spelling::kHarmless) found.push_back(match.mention(meaning, start));
      next = std::max(next, match.end());
      break;
    }
  }
  const bool doubtful =
      std::ranges::any_of(found, [&](const Mention& mention) { return is_qualified(words, mention); });
  for (Mention& mention : found) {
    if (mention.kind != Mention::Kind::kFinite || mention.fault || !doubtful) continue;
    mention = {.text = source_of(words), .begin = mention.begin, .end = mention.end};
  }
  return found;
}

std::optional<Equation> equation_at(Words words, std::size_t start) {
  constexpr std::size_t kMaxWords = 1000;
  Equation equation{"", 0, start};
  std::string text;
  for (; equation.end < std::min(words.size(), start + kMaxWords); equation.end++) {
    const std::string& word = words[equation.end].text;
    if (equation.name.empty() && is_name(word)) equation.name = word;
    const bool closes = word == ")" && std::ranges::count(text, '(') > std::ranges::count(text, ')');
    const bool opens = word == "(" && text.ends_with("^");
    if (word != equation.name && !is_digits(word) && !is_among(word, "+|-|*|^|=") && !opens && !closes) break;
    text += word;
  }
  std::erase_if(text, [](char c) { return c == '(' || c == ')'; });
  const std::vector<std::string_view> sides = split(text, '=');
  if (equation.name.empty() || !contains(text, "^") || sides.size() > 2) return std::nullopt;
  try {
    equation.polynomial = parse_polynomial(sides[0], {equation.name});
    if (sides.size() == 2) equation.polynomial -= parse_polynomial(sides[1], {equation.name});
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
  return equation.polynomial.degree() >= 2 ? std::optional(equation) : std::nullopt;
}

void require_modulus(const Polynomial& polynomial, Field field) {
  if (field.has_generator() && polynomial.degree() == field.degree() &&
      value_at(polynomial, {field.generator()}, field).is_zero())
    return;
  throw InputError(!field.has_generator() ? field.name() + " has no modulus"
                                          : fmt::format("another modulus cannot be chosen: in {}, z is a root of {}",
                                                        field.name(), field.modulus_text()));
}

}  // namespace belitskii::formats
