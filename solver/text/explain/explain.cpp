#include "solver/text/explain/explain.hpp"

#include "solver/base/text.hpp"
#include "solver/text/explain/claims.hpp"

namespace belitskii {
namespace {

Document explain_claim(Reader& reader, bool every_step) {
  const std::string_view claim = reader.token("the kind of claim");
  if (claim == "canonical") return explain_canonical(reader);
  if (claim == "noncanonical") return explain_noncanonical(reader);
  if (claim == "table") return explain_table(reader, every_step);
  if (claim == "count") reader.fail("explain does not apply to a count; belitskii-check states it in words");
  if (claim != "reduction" && claim != "comparison") reader.fail("there is no claim " + in_quotes(claim));
  return explain_matrices(reader, claim == "comparison");
}

}  // namespace

Document explain(std::string_view certificate, const std::string& source, bool every_step) {
  Reader reader(certificate, source);
  if (!reader.take("belitskii-certificate") || !is_one_of(reader.peek(), {"1", "2"})) {
    reader.fail("not a certificate of this version, which starts with 'belitskii-certificate 1' or 2");
  }
  reader.version = reader.number(1, 2);
  reader.end_line();
  reader.expect("claim");
  Document document = explain_claim(reader, every_step);
  reader.expect_line("end");
  reader.end_file();
  return document;
}

}  // namespace belitskii
