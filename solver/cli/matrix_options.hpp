// The options that commands about users' matrices have in common.
#pragma once

#include "solver/base/error.hpp"
#include "solver/cli/command.hpp"
#include "solver/formats/print.hpp"

namespace belitskii::cli {

inline Option field_option() {
  return {"--field", "F", "Q, GF(7), GF(9) and so on; by default the one that the input names, or Q"};
}

inline Option matrix_format_option() { return {"--format", "SYNTAX", "How to print matrices", syntax_names()}; }

// From --format and --json.
inline Syntax chosen_syntax(const Arguments& arguments) {
  if (!arguments.has("--format")) return arguments.has("--json") ? Syntax::kJson : Syntax::kText;
  const Syntax syntax = parse_syntax(arguments.text("--format"));
  if (arguments.has("--json") && syntax != Syntax::kJson) throw InputError("give --json or --format, not both");
  return syntax;
}

}  // namespace belitskii::cli
