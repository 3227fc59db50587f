// The sentences are read back as a mathematician would read them, and tried on the matrix.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "solver/base/text.hpp"
#include "solver/math/search/classify.hpp"
#include "solver/math/search/forms.hpp"
#include "solver/text/explain/explain.hpp"
#include "solver/text/notation/evaluate.hpp"
#include "solver/text/notation/rows.hpp"

namespace belitskii {
namespace {

using Weights = std::map<Position, Polynomial>;

std::vector<std::string> between(const std::string& text, char delimiter) {
  const auto pieces = split(text, delimiter);
  std::vector<std::string> found;
  for (std::size_t k = 1; k < pieces.size(); k += 2) found.emplace_back(pieces[k]);
  return found;
}

// The first "i,j" in the text.
Position first_position(const std::string& text) {
  const std::size_t start = text.find_first_of("0123456789");
  return {std::stoi(text.substr(start)), std::stoi(text.substr(text.find(',', start) + 1))};
}

// Tries one row's sentences, with the variable t for λ.
class Trial {
 public:
  explicit Trial(const Row& row) : n_(row.size()), names_(row.parameters()) {
    for (const auto& [at, weight] : row.weighted_arcs()) a_[at] = weight;
    names_.emplace_back("t");
  }

  // "(i,j)", the ESOs, "λ*u" and "u = ...".
  void sequence(const std::vector<std::string>& formulas) const {
    Weights moved = a_;
    for (std::size_t k = 1; k + 2 < formulas.size(); k++) moved = apply(formulas[k], moved);
    expect_first_change(moved, first_position(formulas[0]), value("t*(" + formulas.back().substr(4) + ")"));
  }

  // In threes: the ESO, the amount and the position.
  void single_esos(const std::vector<std::string>& formulas) const {
    for (std::size_t k = 0; k < formulas.size(); k += 3) {
      expect_first_change(apply(formulas[k], a_), first_position(formulas[k + 2]), value(formulas[k + 1]));
    }
  }

  // The relation, with each Δ replaced by the change that an ESO makes.
  void relation(const std::string& formula) const {
    for (const Position eso : belitskii_order(n_)) {
      const Weights moved = apply(eso, value("t"), a_);
      EXPECT_EQ(evaluate(formula.substr(0, formula.find('=')), "Δ_{",
                         [&](Position at) { return entry(moved, at) - entry(a_, at); }),
                0)
          << formula;
    }
  }

  // "A_{..}*A_{..}/(A_{..}) = a" must hold for a diagonal conjugate too.
  void product(const std::string& formula) const {
    const auto side = [&](std::size_t from, std::size_t to) {
      return evaluate(formula.substr(from, to - from), "A_{",
                      [&](Position at) { return entry(a_, at) * value("t").pow(at.j * at.j - at.i * at.i); });
    };
    const std::size_t slash = formula.find('/');
    const std::size_t equals = formula.find('=');
    EXPECT_EQ(side(0, slash), side(slash + 1, equals) * value(formula.substr(equals + 1))) << formula;
  }

 private:
  static Polynomial entry(const Weights& a, Position at) { return a.contains(at) ? a.at(at) : 0; }

  Polynomial value(std::string text) const {
    if (const std::size_t at = text.find("λ"); at != std::string::npos) text.replace(at, 2, "t");
    return parse_polynomial(text, names_);
  }

  template <class Value>
  Polynomial evaluate(std::string text, const std::string& symbol, Value of) const {
    for (std::size_t at = 0; (at = text.find(symbol)) != std::string::npos;) {
      text.replace(at, text.find('}', at) + 1 - at, "(" + to_string(of(first_position(text.substr(at))), names_) + ")");
    }
    return value(text);
  }

  // Definition 2.10.
  static Weights apply(Position eso, const Polynomial& lambda, const Weights& a) {
    Weights moved = a;
    for (const auto& [at, weight] : a) {
      if (at.i == eso.j) moved[{eso.i, at.j}] += lambda * weight;
      if (at.j == eso.i) moved[{at.i, eso.j}] -= lambda * weight;
    }
    return moved;
  }

  Weights apply(const std::string& eso, const Weights& a) const {
    const std::size_t start = eso.find("^{") + 2;
    return apply(first_position(eso), value(eso.substr(start, eso.size() - 1 - start)), a);
  }

  void expect_first_change(const Weights& moved, Position at, const Polynomial& amount) const {
    EXPECT_NE(amount, 0);
    for (const Position p : belitskii_order(n_)) {
      if (p <= at) {
        EXPECT_EQ(entry(moved, p) - entry(a_, p), p == at ? amount : 0);
      }
    }
  }

  int n_;
  Names names_;
  Weights a_;
};

TEST(Explain, EverySentenceAboutAFormIsTrue) {
  std::map<std::string, int> tried;
  for (const Row& row : classify({.n = 8}, 1)) {
    if (!row.conditions.empty()) continue;
    Document document = explain(canonical_certificate(row).value_or(""), "form");
    std::ranges::copy(document.remark.blocks, std::back_inserter(document.proof.blocks));
    const Trial trial(row);
    for (const Block& block : document.proof.blocks) {
      if (block.kind != Block::Kind::kItem || block.text.starts_with("Where")) continue;
      SCOPED_TRACE(to_string(row) + ": " + block.text);
      const std::vector<std::string> formulas = between(block.text.substr(0, block.text.find(" Here")), '$');
      const auto says = [&](const char* words) {
        return block.text.find(words) != std::string::npos && ++tried[words] > 0;
      };
      if (says("is removable")) {
        trial.sequence(formulas);
      } else if (says("a single ESO")) {
        trial.single_esos(formulas);
      } else if (says("every ESO satisfies")) {
        trial.relation(formulas.at(1));
      } else if (says("closes the cycle")) {
        trial.product(formulas.at(2));
      } else {
        ASSERT_TRUE(says("no ESO changes"));
        for (const std::string& at : formulas) trial.relation("Δ_{" + at.substr(1, at.size() - 2) + "} = 0");
      }
    }
  }
  EXPECT_EQ(tried.size(), 5U);
  for (const auto& [words, count] : tried) EXPECT_GT(count, 50) << words;
}

std::string table_proof(const Scope& scope) {
  std::string text = "belitskii-certificate 1\nclaim table " + to_string(scope) + "\n";
  classify(scope, {[](std::string_view) {}, [&](std::string_view lines) { text += lines; }, {}}, 1);
  return text + "end\n";
}

TEST(Explain, TheCasesOfATableGiveItsRows) {
  std::vector<Scope> scopes{{.n = 8},
                            {.n = 8, .connected = false, .partition = parse_partition("123|478|56")},
                            {.n = 9, .partition = parse_partition("1236789|45")}};
  for (int n = 1; n <= 6; n++) {
    for (const bool connected : {true, false}) {
      scopes.push_back({.n = n, .connected = connected});
      for (const int index : {1, 2, 3}) scopes.push_back({.n = n, .connected = connected, .shard = Shard{index, 3}});
    }
  }
  for (const Scope& scope : scopes) {
    std::vector<std::string> wanted;
    for (const Row& row : classify(scope, 1)) wanted.push_back(to_string(row));
    std::vector<std::string> told;
    for (const Block& block : explain(table_proof(scope), "proof", true).theorem.blocks) {
      if (block.kind == Block::Kind::kItem) told.push_back(between(block.text, '`').at(0));
    }
    std::ranges::sort(wanted);
    std::ranges::sort(told);
    EXPECT_EQ(told, wanted) << to_string(scope);
  }
}

TEST(Explain, AnOutlineCountsTheLinesOfItsProof) {
  const std::string proof = table_proof({.n = 8});
  const auto lines_with = [&](std::string_view rule) {
    return std::ranges::count_if(split(proof, '\n'),
                                 [&](std::string_view line) { return line.find(rule) != std::string_view::npos; });
  };
  const Document document = explain(proof, "proof");
  EXPECT_TRUE(document.outline);
  std::string text = to_text(document);
  std::erase(text, ',');
  EXPECT_THAT(text, testing::HasSubstr("- " + std::to_string(lines_with(" keep ")) + " kept positions"));
  EXPECT_THAT(text, testing::HasSubstr("- " + std::to_string(lines_with(" remove ")) + " removable positions"));
  EXPECT_THAT(text,
              testing::HasSubstr("- " + std::to_string(lines_with(" split ") + lines_with(" cases ")) + " split"));
  EXPECT_THAT(text, testing::HasSubstr("482 rows of at most 2 parameters among them 1 row with conditions"));
  EXPECT_FALSE(explain(table_proof({.n = 4}), "proof").outline);
}

}  // namespace
}  // namespace belitskii
