#include "solver/text/explain/explain.hpp"

#include <fmt/format.h>

#include "solver/base/text.hpp"
#include "solver/text/explain/claims.hpp"
#include "solver/text/explain/wording.hpp"

namespace belitskii {
namespace {

Document explain_claim(Reader& reader, bool every_step) {
  const std::string_view claim = reader.token("the kind of claim");
  if (claim == "canonical") return explain_canonical(reader);
  if (claim == "noncanonical") return explain_noncanonical(reader);
  if (claim == "table") return explain_table(reader, every_step);
  if (claim == "count" && reader.version >= 2) return explain_count(reader, every_step);
  if (claim == "orbits" && reader.version >= 3) return explain_orbits(reader, every_step);
  if (claim != "reduction" && claim != "comparison") reader.fail("there is no claim " + in_quotes(claim));
  return explain_matrices(reader, claim == "comparison");
}

}  // namespace

bool is_outlined(std::int64_t cases, bool every_step) {
  if (every_step && cases > kMaxExplainedCases) {
    throw LimitError(fmt::format("the proof has {}, past the limit of {} for --steps", counted(cases, "case"),
                                 counted(kMaxExplainedCases, "case")));
  }
  return !every_step && cases > kFewCases;
}

Document explain(std::string_view certificate, const std::string& source, bool every_step) {
  Reader reader(certificate, source);
  if (!reader.take("belitskii-certificate") || !is_one_of(reader.peek(), {"1", "2", "3"})) {
    reader.fail("not a certificate of this version, which starts with 'belitskii-certificate 1', 2 or 3");
  }
  reader.version = reader.number(1, 3);
  reader.end_line();
  reader.expect("claim");
  Document document = explain_claim(reader, every_step);
  reader.expect_line("end");
  reader.end_file();
  return document;
}

}  // namespace belitskii
