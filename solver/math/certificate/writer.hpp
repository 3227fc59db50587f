// Writes a certificate, with a method for each production of docs/certificates.md. It throws LimitError where a number
// or a line would be too long for a checker.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/math/certificate/proof.hpp"
#include "solver/math/graph/components.hpp"
#include "solver/math/graph/row.hpp"
#include "solver/numbers/field/field.hpp"
#include "solver/numbers/polynomial/lemma_notation.hpp"

namespace belitskii {

class CertificateWriter {
 public:
  // A `claim canonical` or a `claim noncanonical`.
  CertificateWriter(std::string_view claim, const Row& row, const Space& space);
  // A `claim reduction`, or with two matrices a `claim comparison`. `names` are as in a Header.
  CertificateWriter(Group group, Field field, Names names, const std::vector<Cleared>& matrices, const Space& space);

  // An empty one leaves a blank line.
  void comment(std::string_view text);
  void split(const Polynomial& p);

  void reason(Position at, const Reason& reason);
  // Nothing for a forest arc, which has no vertices.
  void cycle(Position at, const std::vector<int>& vertices);
  // Whole lines that are spelled already, as the search's are.
  void append(std::string_view lines);

  // In a comparison, with its answer.
  void open_case(std::optional<bool> similar = {});
  void form(const Cleared& c) { matrix('C', c); }
  // A scalar does not change a conjugation, so G's denominator is left out.
  void conjugator(const Cleared& g, const std::vector<Lemma>& lemmas = {});
  void differ(Position at, const std::vector<Lemma>& lemmas = {});
  void support(Position at, const std::vector<Lemma>& lemmas = {});
  void product(const std::vector<Step>& walk, const std::vector<Lemma>& lemmas = {});

  std::size_t bytes() const { return text_.size(); }
  std::string finish();

 private:
  void matrix(char name, const Cleared& a);
  void conclude(const std::vector<Lemma>& lemmas, const std::string& rule);

  Names names_;
  std::string text_;
};

// The pieces, for a table's proof, which is streamed.

// The version line, our signature and "claim CLAIM".
std::string certificate_head(std::string_view claim, int version = 1);

// "1,7"
std::string label(Position at);
std::string to_string(const Witness& witness, const Names& names);
// Whole lines, each starting with the position.
std::string reason_lines(Position at, const Reason& reason, const Names& names);
std::string cycle_line(Position at, const std::vector<int>& vertices);

}  // namespace belitskii
