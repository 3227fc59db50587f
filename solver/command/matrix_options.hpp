// The options that commands about users' matrices have in common.
#pragma once

#include "solver/base/error.hpp"
#include "solver/command/command.hpp"
#include "solver/text/notation/print.hpp"
#include "solver/text/matrices/read.hpp"

namespace belitskii::cli {

inline Option field_option() {
  return {"--field", "F", "Q, GF(7), GF(9) and so on; by default the one that the input names, or Q"};
}

inline Option matrix_format_option() { return {"--format", "SYNTAX", "How to print matrices", syntax_names()}; }

// The field of these matrices, from --field or from their text. It shows their warnings.
inline Field chosen_field(const Arguments& arguments, const std::vector<const WrittenMatrix*>& matrices) {
  const Field field = choose_field(arguments.text("--field"), matrices);
  for (const WrittenMatrix* written : matrices) std::ranges::for_each(warnings_over(*written, field), warn);
  return field;
}

// From --format and --json.
inline Syntax chosen_syntax(const Arguments& arguments) {
  if (!arguments.has("--format")) return arguments.has("--json") ? Syntax::kJson : Syntax::kText;
  const Syntax syntax = parse_syntax(arguments.text("--format"));
  if (arguments.has("--json") && syntax != Syntax::kJson) throw InputError("give --json or --format, not both");
  return syntax;
}

}  // namespace belitskii::cli
