// The sentences that every kind of claim needs, in the markup of document.hpp.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "solver/math/certificate/reader.hpp"
#include "solver/math/certificate/writer.hpp"
#include "solver/text/explain/document.hpp"

namespace belitskii {

// "x", "x and y", "x, y and z"
std::string listed(const std::vector<std::string>& parts);
// "1 row", "1,024 rows"
std::string counted(std::int64_t count, std::string_view noun);

std::string in_words(Position at);
std::string in_words(const Conditions& conditions, const Names& names);
// A whole sentence for each lemma, after a space.
std::string in_words(const std::vector<Lemma>& lemmas, const Names& names);
// Why no values meet the conditions, as a whole sentence.
std::string impossible(const Identity& identity, const Names& names);
// Whole sentences on one position.
std::string in_words(Position at, const Reason& reason, const Setting& setting);

// A formula, in lowest terms.
std::string quotient(const Polynomial& numerator, const Polynomial& denominator, const Names& names);
// The formula, in parentheses unless it can stand as a factor.
std::string as_factor(const std::string& formula);

// The definitions and the criterion that the proofs rest on, for the group 'B' or 'U'.
Passage notation_for(char group, int n, const Space& space = {});

// Reasons as list items, with the one-term ones gathered into a sentence for each rule.
class Steps {
 public:
  // `leads_to` is the case that an arc there gives, or 0.
  void add(Position at, const Reason& reason, const Setting& setting, const Conditions& where = {},
           std::size_t leads_to = 0);
  void write(Passage& passage) const;

 private:
  std::vector<std::string> unchanged_;
  std::vector<std::string> single_esos_;
  std::vector<std::string> others_;
};

}  // namespace belitskii
