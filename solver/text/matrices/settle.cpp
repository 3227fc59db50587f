// Stage 5: settles each matrix's field, and what the names in its entries mean. The ring that a matrix's own
// constructor names wins over all variables. Any other mention of a ring is honoured by some matrix, or refused.
#include <fmt/format.h>

#include <set>
#include <tuple>

#include "solver/text/matrices/page.hpp"
#include "solver/text/notation/expression.hpp"

namespace belitskii::formats {
namespace {

using Mentions = std::vector<const Mention*>;
using Kind = Mention::Kind;

// How many matrices back a session may show one again.
constexpr std::size_t kMaxEchoDistance = 4;

bool uses(const WrittenMatrix& matrix, std::string_view name) {
  return std::ranges::find(matrix.names, name) != matrix.names.end();
}

bool is_extension(const WrittenMatrix& matrix) { return matrix.field && matrix.field->has_generator(); }

// As nearly as a display shows decimals.
bool same_values(const WrittenMatrix& input, const WrittenMatrix& shown) try {
  if (input.size != shown.size) return false;
  const Field field = input.field.value_or(Field());
  if (!input.has_symbols(field)) {
    const Matrix a = to_matrix(input, field, Shape::kSquare);
    const Matrix error = a - to_matrix(shown, field, Shape::kSquare);
    for (int k = 0; k < a.size() * a.size(); k++) {
      const Position at{k / a.size() + 1, k % a.size() + 1};
      const bool rounded = field == Field() && contains(shown.entries[ix(k)].text, ".");
      if (rounded ? 1000 * abs(error[at].rational()) > 1 + abs(a[at].rational()) : !error[at].is_zero()) return false;
    }
    return true;
  }
  const std::vector<SymbolicMatrix> both = to_symbolic({&input, &shown}, field, Shape::kSquare);
  return std::ranges::equal(both[0].entries, both[1].entries, [&](const Fraction& x, const Fraction& y) {
    return reduced(x.numerator * y.denominator - y.numerator * x.denominator, field).is_zero();
  });
} catch (const std::runtime_error&) {
  return false;
}

class Settler {
 public:
  Settler(const Page& page, std::vector<Sighting> sightings) : page_(page), sightings_(std::move(sightings)) {
    sort_into_gaps();
    std::ranges::for_each(gaps_, drop_repeats);
  }

  std::vector<WrittenMatrix> settle() {
    std::vector<std::size_t> kept;
    const Mentions* heading = &gaps_[0];
    const std::string unread = unread_text();
    for (std::size_t k = 0; k < sightings_.size(); k++) {
      if (!gaps_[k].empty()) heading = &gaps_[k];
      Mentions reach = *heading;
      if (k + 1 == sightings_.size()) reach.insert(reach.end(), gaps_.back().begin(), gaps_.back().end());
      if (is_echo(sightings_[k], kept, reach)) continue;
      settle(sightings_[k], reach);
      doubt_silence(sightings_[k], kept, gaps_[k].empty(), reach.empty());
      // A variable that holds a rational number says nothing of the matrix.
      const auto names_q = [](const Mention* m) { return m->kind == Kind::kZero && !m->in_definition; };
      if (!sightings_[k].ring && std::ranges::none_of(reach, names_q)) sightings_[k].matrix.unread = unread;
      kept.push_back(k);
    }
    for (const auto& [mention, message] : overruled_) {
      if (!honoured_.contains(mention)) page_.fail(mention->text, message);
    }
    std::vector<WrittenMatrix> settled;
    settled.reserve(kept.size());
    for (const std::size_t k : kept) settled.push_back(std::move(sightings_[k].matrix));
    return settled;
  }

 private:
  // One warning stands for all. It quotes the last text with a number, as the likeliest to hold a modulus.
  std::string unread_text() const {
    std::map<std::size_t, std::string_view> by_line;
    for (const std::string_view text : page_.remarks().passed_over().unread())
      by_line.emplace(page_.line_of(text), text);
    if (by_line.empty()) return "";
    std::string_view quoted = by_line.begin()->second;
    for (const auto& [line, text] : by_line) quoted = std::ranges::any_of(text, is_digit) ? text : quoted;
    return page_.place_of(quoted) + ": " + unread_warning(quoted, by_line.size() - 1);
  }

  // Gap k is before matrix k. A mention is about the matrix whose last line it shares, or else the next one, and holds
  // until the next gap that has any. If the text names a ring only from its first matrix on, and again after its last,
  // it is about them all.
  void sort_into_gaps() {
    gaps_.resize(sightings_.size() + 1);
    Mentions all;
    bool closing = false;
    for (const Mention& mention : page_.remarks().mentions()) {
      if (mention.kind == Kind::kIntegers) continue;
      const auto next = std::ranges::upper_bound(sightings_, mention.text.data(), {}, &Sighting::start);
      const bool beside = next != sightings_.begin() && page_.line_of(mention.text) <= std::prev(next)->last_line;
      gaps_[static_cast<std::size_t>(next - sightings_.begin()) - (beside ? 1 : 0)].push_back(&mention);
      all.push_back(&mention);
      closing = closing || next == sightings_.end();
    }
    if (!closing || !gaps_[0].empty()) return;
    std::ranges::fill(gaps_, Mentions{});
    gaps_[0] = all;
  }

  // A long text repeats its few rings, and each matrix would weigh them all.
  static void drop_repeats(Mentions& gap) {
    std::set<std::tuple<Kind, bool, bool, std::string>> seen;
    std::erase_if(gap, [&](const Mention* m) {
      return !seen.emplace(m->kind, m->in_definition, bool(m->fault), m->field.name() + m->generator).second;
    });
  }

  // Whether a session only shows again a matrix that was typed in.
  bool is_echo(const Sighting& shown, const std::vector<std::size_t>& kept, const Mentions& reach) {
    if (page_.prompt_of({shown.start, 1}) == Prompt::kInput) return false;
    for (std::size_t back = 1; back <= std::min(kept.size(), kMaxEchoDistance); back++) {
      const Sighting& input = sightings_[kept[kept.size() - back]];
      if (!input.typed_in) continue;
      Sighting trial = shown;
      if (!trial.ring) trial.ring = input.ring;
      try {
        settle(trial, reach);
      } catch (const InputError&) {
        continue;
      }
      if (same_values(input.matrix, trial.matrix)) return true;
    }
    return false;
  }

  void doubt_silence(Sighting& sighting, const std::vector<std::size_t>& kept, bool unheaded, bool unreached) const {
    WrittenMatrix& matrix = sighting.matrix;
    if (sighting.ring || matrix.field) return;
    const std::string where = place(matrix.source, matrix.line);
    const Sighting* before = kept.empty() ? nullptr : &sightings_[kept.back()];
    if (before != nullptr && before->typed_in && before->matrix.field && unheaded && !sighting.typed_in) {
      matrix.needs_field =
          fmt::format("{}: this display does not say whether it is over {} too", where, before->matrix.field->name());
    }
    const auto finite = [](const Mention& mention) { return mention.kind == Kind::kFinite && !mention.in_definition; };
    const std::vector<Mention>& all = page_.remarks().mentions();
    if (const auto later = kept.empty() && unreached ? std::ranges::find_if(all, finite) : all.end();
        later != all.end()) {
      matrix.warnings.push_back(fmt::format("{}: {} names the field only of the matrices after it",
                                            page_.place_of(later->text), in_quotes(later->text)));
    }
  }

  void settle(Sighting& sighting, const Mentions& reach) {
    WrittenMatrix& matrix = sighting.matrix;
    const std::optional<Mention>& own = sighting.ring;
    const std::optional<Field> of_entries = matrix.field;
    std::optional<Mention> taken;
    if (own) honour(*own, matrix, taken);
    for (const Mention* mention : reach) {
      // A variable that the matrix does not use is harmless.
      const bool foreign =
          of_entries && (mention->fault || mention->field.characteristic() != of_entries->characteristic());
      if (mention->in_definition && (own || foreign)) continue;
      if (own && own->kind != Kind::kVague && !agrees(*mention, *own, matrix)) {
        overruled_.emplace(mention, fmt::format("{} conflicts with the matrix's own ring, {}; remove one of them",
                                                in_quotes(mention->text), in_quotes(own->text)));
      } else {
        honour(*mention, matrix, taken);
        honoured_.insert(mention);
      }
    }
    if (taken && taken->root_order != 0) return settle_root_of_unity(sighting, *taken);
    // Sage calls it z2 in GF(p^2), unless it is told another name.
    const std::string by_default = own && taken ? fmt::format("z{}", taken->field.degree()) : "";
    if (uses(matrix, by_default) && taken->generator.empty()) matrix.aliases[by_default] = kGenerator;
    settle_names(sighting, taken ? taken->generator : "");
  }

  // Sage calls it zeta7, unless it is told another name. With the name z, the field is Q[z]/(m), as for any other.
  void settle_root_of_unity(Sighting& sighting, const Mention& field) const {
    WrittenMatrix& matrix = sighting.matrix;
    const std::string name = field.generator.empty() ? fmt::format("zeta{}", field.root_order) : field.generator;
    const Meaning* meaning = page_.remarks().meaning_of(name, sighting.start);
    const bool generates = meaning == nullptr || meaning->kind == Meaning::Kind::kGenerator;
    if (name == kGenerator && field.field.degree() > 1 && matrix.field == field.field) {
      matrix.field = number_field(minimal_polynomial(field.field));
    } else if (generates && std::erase(matrix.names, name) > 0) {
      matrix.aliases[name] = surd_text({0, field.root_order});
    }
    settle_names(sighting, "");
  }

  static bool agrees(const Mention& mention, const Mention& own, const WrittenMatrix& matrix) {
    if (mention.kind != Kind::kFinite)
      return mention.kind == Kind::kVague || own.kind != Kind::kFinite || own.field.is_number_field();
    if (mention.field.is_number_field()) return own.kind != Kind::kFinite || mention.field == own.field;
    return own.kind == Kind::kFinite && !mention.fault &&
           (mention.field == matrix.field || mention.field.order() == own.field.characteristic());
  }

  // `extension` is the one honoured so far.
  void honour(const Mention& mention, WrittenMatrix& matrix, std::optional<Mention>& extension) const {
    const auto where = [&] { return fmt::format("{}: {}", page_.place_of(mention.text), in_quotes(mention.text)); };
    if (mention.fault) located(where, [&] { std::rethrow_exception(mention.fault); });
    if (mention.kind == Kind::kVague && matrix.needs_field.empty())
      matrix.needs_field = where() + " does not say which field is meant";
    if (mention.kind == Kind::kZero && matrix.over_q.empty()) matrix.over_q = where();
    if (mention.kind != Kind::kFinite) return;
    name_field(matrix, mention.field, page_.line_of(mention.text));
    if (!mention.field.has_generator() && mention.root_order == 0) return;
    if (extension && extension->field != mention.field) {
      throw InputError(
          fmt::format("{}: the matrix is over both {} and {}", where(), extension->field.name(), mention.field.name()));
    }
    if (!extension || !mention.generator.empty()) extension = mention;
  }

  void settle_names(Sighting& sighting, const std::string& generator) const {
    WrittenMatrix& matrix = sighting.matrix;
    const std::string z(kGenerator);
    bool z_is_symbol = false;
    if (!generator.empty() && uses(matrix, generator)) matrix.aliases[generator] = z;
    for (const std::string& name : matrix.names) {
      const Meaning* meaning = page_.remarks().meaning_of(name, sighting.start);
      const auto& texts = page_.remarks().passed_over().by_name();
      if (const auto text = texts.find(without_underscores(name)); text != texts.end())
        matrix.doubts[name] = page_.place_of(text->second) + ": " + symbol_warning(text->second, name);
      if (meaning != nullptr && meaning->kind != Meaning::Kind::kValue)
        matrix.doubts.erase(name);  // it is dealt with below
      if (meaning == nullptr || (name == generator && meaning->kind == Meaning::Kind::kExample)) continue;
      if (meaning->kind == Meaning::Kind::kSymbol) matrix.aliases.erase(name);
      z_is_symbol = z_is_symbol || (name == z && meaning->kind == Meaning::Kind::kSymbol && is_extension(matrix));
      settle_name(name, *meaning, sighting);
    }
    for (const char* name : {"", "z"}) {
      const Meaning* modulus = page_.remarks().meaning_of(name, sighting.start);
      if (modulus == nullptr || modulus->kind != Meaning::Kind::kRoot) continue;
      if (is_extension(matrix) || (matrix.field.value_or(Field()).characteristic() != 0 && *name == 0))
        require_root(*modulus, matrix);
    }

    std::set<std::string> names;
    bool renamed = z_is_symbol || (!generator.empty() && generator != z);
    for (const std::string& name : matrix.names) {
      const auto alias = matrix.aliases.find(name);
      names.insert(alias == matrix.aliases.end() ? name : alias->second);
      renamed = renamed || (name != z && alias != matrix.aliases.end() && alias->second == z);
    }
    if (renamed && uses(matrix, z) && !matrix.aliases.contains(z)) {
      throw InputError(place(matrix.source, matrix.line) +
                       ": z is our name for the generator, but not this text's; rename the symbol z");
    }
    matrix.names.assign(names.begin(), names.end());
  }

  void settle_name(const std::string& name, const Meaning& meaning, Sighting& sighting) const {
    using enum Meaning::Kind;
    WrittenMatrix& matrix = sighting.matrix;
    const std::string said = fmt::format("{}: {}", page_.place_of(meaning.text), in_quotes(meaning.text));
    const bool generates = meaning.kind == kGenerator || meaning.kind == kRoot;
    if (meaning.kind == kAlias && !uses(matrix, meaning.other)) {
      matrix.aliases[name] = meaning.other;
    } else if (generates && is_extension(matrix) && (meaning.field == Field() || meaning.field == matrix.field)) {
      if (meaning.kind == kRoot) require_root(meaning, matrix);
      matrix.aliases[name] = std::string(belitskii::kGenerator);
    } else if ((meaning.kind == kValue || meaning.field != Field()) && meaning.text.data() < sighting.start) {
      throw InputError(fmt::format(
          "{} gives {} a value, which is not put into the matrix; write the value in the entries", said, name));
    } else if (generates || meaning.kind == kExample) {
      matrix.warnings.push_back(fmt::format("{} is not used; {} was taken as a symbol", said, name));
    }
  }

  void require_root(const Meaning& meaning, const WrittenMatrix& matrix) const {
    located([&] { return fmt::format("{}: {}", page_.place_of(meaning.text), in_quotes(meaning.text)); },
            [&] { require_modulus(meaning.polynomial, matrix.field.value_or(Field())); });
  }

  const Page& page_;
  std::vector<Sighting> sightings_;
  std::vector<Mentions> gaps_;
  std::map<const Mention*, std::string> overruled_;
  std::set<const Mention*> honoured_;
};

}  // namespace

std::vector<WrittenMatrix> settle_fields(const Page& page, std::vector<Sighting> sightings) {
  return Settler(page, std::move(sightings)).settle();
}

}  // namespace belitskii::formats
