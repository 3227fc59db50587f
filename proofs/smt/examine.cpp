#include "proofs/smt/examine.hpp"

#include <algorithm>

namespace smt {

Examination examine(const Row& row, const Field& field, const std::function<Answer(const Query&)>& ask) {
  Examination result;
  for (const Query& query : queries_of(row, field)) {
    const auto find = [&](Verdict verdict, const std::string& text) {
      result.findings.push_back({verdict, query, text});
      result.verdict = std::max(result.verdict, verdict);
    };
    ++result.queries;
    const Answer answer = ask(query);
    const bool about_members = query.question == Question::members;
    if (answer.kind == Answer::Kind::unknown) {
      find(Verdict::undecided, answer.text);
    } else if (answer.kind == Answer::Kind::sat) {
      // A verified model needs no control.
      if (!about_members) find(Verdict::refuted, answer.text);
    } else if (const Answer control = ask(control_of(query)); control.kind == Answer::Kind::unknown) {
      find(Verdict::undecided, "in its control, " + control.text);
    } else if (control.kind == Answer::Kind::unsat) {
      find(Verdict::undecided, "Z3 answers unsat to its control too");
    } else if (about_members) {
      find(Verdict::empty, "");
      break;
    }
  }
  return result;
}

}  // namespace smt
