// Writes the man pages and shell completions from the commands' own declarations, so that they cannot drift.
//   describe man | bash             for belitskii
//   describe man NAME PURPOSE       for another program, from its --help on standard input
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cctype>
#include <cstdio>
#include <exception>

#include "solver/base/files.hpp"
#include "solver/command/command.hpp"

namespace belitskii::cli {
namespace {

// Text that roff shows as it is, so that commands can be copied from the page.
std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    escaped += c == '\\'   ? "\\e"
               : c == '-'  ? "\\-"
               : c == '\'' ? "\\(aq"
               : c == '^'  ? "\\(ha"
               : c == '\n' ? "\n\\&"
                           : std::string(1, c);
  }
  return escaped;
}

std::string man_page(std::string name, std::string_view purpose, std::string_view body) {
  const std::string heading = fmt::format(".SH NAME\n{} \\- {}\n", name, purpose);
  for (char& c : name) c = static_cast<char>(std::toupper(c));
  return fmt::format(
      ".TH {} 1\n{}{}.SH SEE ALSO\nbelitskii(1), belitskii\\-check(1), belitskii\\-smt(1), and the pages in "
      "share/doc/belitskii/docs under the installation prefix.\n",
      name, heading, body);
}

std::string man_body() {
  std::string text = ".SH SYNOPSIS\n.B belitskii\n.I COMMAND ARGUMENT...\n.SH COMMANDS\n";
  for (const Command& command : commands()) {
    text += fmt::format(".SS {}\n{}.\n", command.name, roff(command.summary));
    for (const Option& option : command.options) {
      const std::string value =
          option.choices.empty() ? option.value : fmt::format("{}", fmt::join(option.choices, "|"));
      text += fmt::format(".TP\n\\fB{}\\fR {}\n{}.\n", roff(option.name), roff(value), roff(option.help));
    }
    text += ".PP\n.EX\n";
    for (const std::string& example : command.examples) text += roff(example) + "\n";
    text += ".EE\n";
  }
  return text + ".SH EXIT STATUS\n" + kStatuses + "\n";
}

std::string bash_completion() {
  std::string names;
  std::string cases;
  for (const Command& command : commands()) {
    names += command.name + " ";
    std::string options = "--help";
    for (const Option& option : command.options) {
      if (!option.positional()) options += " " + option.name;
      if (!option.choices.empty())
        cases +=
            fmt::format("    '{} {} '*) words='{}' ;;\n", command.name, option.name, fmt::join(option.choices, " "));
    }
    cases += fmt::format("    '{} '*' -'*) words='{}' ;;\n", command.name, options);
  }
  return fmt::format(R"(_belitskii() {{
  local words=
  case "${{COMP_WORDS[1]}} $3 $2" in
{}  esac
  [ "$COMP_CWORD" != 1 ] || words='{}--help --version'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _belitskii belitskii
)",
                     cases, names);
}

}  // namespace
}  // namespace belitskii::cli

int main(int argc, char** argv) {
  using namespace belitskii::cli;
  try {
    if (argc == 4) {
      print(man_page(argv[2], argv[3], ".SH DESCRIPTION\n.nf\n" + roff(belitskii::read_text("-")) + "\n.fi\n"));
    } else {
      print(argc == 2 && std::string_view(argv[1]) == "bash" ? bash_completion()
                                                             : man_page("belitskii", kPurpose, man_body()));
    }
    return kYes;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "describe: %s\n", error.what());
    return kUnusable;
  }
}
