#include "solver/math/certificate/writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/numbers/field/number_field.hpp"
#include "solver/numbers/field/symbolic_matrix.hpp"

namespace belitskii {
namespace {

void require_checkable(std::string_view lines) {
  std::size_t digits = 0;
  std::size_t length = 0;
  for (const char c : lines) {
    digits = is_digit(c) ? digits + 1 : 0;
    length = c == '\n' ? 0 : length + 1;
    if (digits > kMaxCertificateDigits) {
      throw LimitError(
          fmt::format("the certificate needs a number of more than {} digits, which is the checker's limit",
                      kMaxCertificateDigits));
    }
    if (length >= kMaxCertificateLine) {
      throw LimitError(fmt::format("the certificate needs a line of more than {} bytes, which is the checker's limit",
                                   kMaxCertificateLine));
    }
  }
}

}  // namespace

CertificateWriter::CertificateWriter(std::string_view claim, const Row& row, const Space& space)
    : names_(row.parameters()),
      text_(space.is_plain() ? certificate_head(fmt::format("{} {}", claim, to_string(row)))
                             : certificate_head(fmt::format("{} {} {}", claim, to_string(space), to_string(row)), 2)) {}

CertificateWriter::CertificateWriter(Group group, Field field, Names names, const std::vector<Cleared>& matrices,
                                     const Space& space)
    : names_(std::move(names)),
      text_(certificate_head(matrices.size() == 1 ? "reduction" : "comparison",
                             space.is_plain() && !field.is_number_field() ? 1 : 2)) {
  const Header header{group, field.characteristic(), modulus_polynomial(field), matrices.at(0).size, names_};
  if (field.is_number_field()) comment(legend(field, names_.at(0)));
  append(fmt::format("group {}\nfield {}", to_string(group), header.prime == 0 ? "Q" : header.prime.get_str()));
  if (!header.modulus.is_zero()) append(fmt::format(" {} {}", names_.at(0), to_string(header.modulus, names_)));
  append(fmt::format("\nsize {}\n", header.size));
  if (!space.is_plain()) append(to_string(space) + "\n");
  if (!header.symbols().empty()) append(fmt::format("symbols {}\n", fmt::join(header.symbols(), " ")));
  for (const Cleared& a : matrices) matrix(&a == matrices.data() ? 'A' : 'B', a);
}

void CertificateWriter::append(std::string_view lines) {
  if (lines.size() > kMaxCertificateDigits) require_checkable(lines);
  text_ += lines;
}

void CertificateWriter::comment(std::string_view text) {
  for (const std::string_view line : belitskii::split(text, '\n')) {
    append(fmt::format("{}{}\n", text.empty() ? "" : line.empty() ? "#" : "# ", line));
  }
}

void CertificateWriter::split(const Polynomial& p) { append("split " + to_string(p, names_) + "\n"); }

void CertificateWriter::reason(Position at, const Reason& reason) { append(reason_lines(at, reason, names_)); }

void CertificateWriter::cycle(Position at, const std::vector<int>& vertices) {
  if (!vertices.empty()) append(cycle_line(at, vertices));
}

void CertificateWriter::open_case(std::optional<bool> similar) {
  append(!similar ? "case\n" : *similar ? "case similar\n" : "case dissimilar\n");
}

void CertificateWriter::matrix(char name, const Cleared& a) {
  const bool bare = name == 'G' || a.denominator == 1;
  append(fmt::format("matrix {}{}\n", name, bare ? "" : " over " + to_string(a.denominator, names_)));
  for (int i = 1; i <= a.size; i++) {
    std::string row;
    for (int j = 1; j <= a.size; j++) {
      row += to_string(a(i, j), names_);
      row += j < a.size ? ' ' : '\n';
    }
    append(row);
  }
}

void CertificateWriter::conclude(const std::vector<Lemma>& lemmas, const std::string& rule) {
  for (const Lemma& lemma : lemmas) append(to_string(lemma, names_) + "\n");
  append(rule + "\n");
}

void CertificateWriter::conjugator(const Cleared& g, const std::vector<Lemma>& lemmas) {
  matrix('G', g);
  conclude(lemmas, "conjugate");
}

void CertificateWriter::differ(Position at, const std::vector<Lemma>& lemmas) {
  conclude(lemmas, "differ " + label(at));
}

void CertificateWriter::support(Position at, const std::vector<Lemma>& lemmas) {
  conclude(lemmas, "support " + label(at));
}

void CertificateWriter::product(const std::vector<Step>& walk, const std::vector<Lemma>& lemmas) {
  conclude(lemmas,
           "product" + joined_text(walk, "", [](const Step& s) { return (s.forward ? " +" : " -") + label(s.at); }));
}

std::string CertificateWriter::finish() {
  text_ += "end\n";
  return std::move(text_);
}

std::string certificate_head(std::string_view claim, int version) {
  return fmt::format("belitskii-certificate {}\n# {}. Verify it with belitskii-check.\nclaim {}\n", version, kSignature,
                     claim);
}

std::string label(Position at) { return fmt::format("{},{}", at.i, at.j); }

std::string to_string(const Witness& witness, const Names& names) {
  std::string text;
  for (const auto& [at, coefficient] : witness) {
    if (!text.empty()) text += ' ';
    const std::string value = to_string(coefficient, names);
    text += (value == "1" ? "+" : value == "-1" ? "-" : "(" + value + ")") + label(at);
  }
  return text;
}

std::string reason_lines(Position at, const Reason& reason, const Names& names) {
  std::string text;
  const auto line = [&](const std::string& body) { text += label(at) + " " + body + "\n"; };
  for (const Lemma& lemma : reason.lemmas) line(to_string(lemma, names));
  switch (reason.rule) {
    case Reason::Rule::kKeep:
      line("keep " + to_string(reason.witness, names));
      break;
    case Reason::Rule::kRemove:
      line("remove " + to_string(reason.witness, names));
      break;
    case Reason::Rule::kAbsurd:
      line("absurd " + to_string(reason.identity, names));
      break;
    case Reason::Rule::kCases:
      line("cases " + to_string(reason.split, names));
      for (const Reason& branch : reason.branches) text += reason_lines(at, branch, names);
  }
  return text;
}

std::string cycle_line(Position at, const std::vector<int>& vertices) {
  return fmt::format("{} cycle {}\n", label(at), fmt::join(vertices, " "));
}

}  // namespace belitskii
