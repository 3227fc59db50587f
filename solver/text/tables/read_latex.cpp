// Tables in a LaTeX file, among prose that quotes rows too.
//
// A run is a stretch of lines that start as rows do, with nothing but layout between them. It is a table if it stands
// in multicols or breaks its lines by hand, as prose never does. A file without such a run is a fragment, and all its
// runs are tables. Whatever else starts as a row gets a note, so that nothing is skipped unseen.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/text/tables/latex_form.hpp"
#include "solver/text/tables/read.hpp"

namespace belitskii::audit {
namespace {

// A source line without its layout. A '$' stands wherever a formula, a cell or a line of the page starts or ends.
struct SourceLine {
  std::size_t number = 0;
  std::string text = {};
  bool breaks = false;
  bool in_columns = false;

  std::string_view content() const {
    return std::string_view(text).substr(std::min(text.find_first_not_of("$ ,.;"), text.size()));
  }

  bool starts_as_row() const {
    const std::string_view head = content().substr(0, content().find_first_not_of("0123456789|$ "));
    return !head.empty() && is_digit(head[0]) && content().substr(head.size()).starts_with(':');
  }

  // Whether two words stand outside the formulas.
  bool is_prose() const {
    int words = 0;
    int letters = 0;
    bool command = false;
    for (const char c : text) {
      command = c == '\\' || (command && is_letter(c));
      letters = is_letter(c) && !command ? letters + 1 : 0;
      if (letters == 2) words++;
    }
    return words >= 2 && !starts_as_row();
  }

  bool may_hold_forms() const {
    const std::string_view rest = content();
    const bool arcs_after_colon = text.find_first_of("0123456789", text.find(':')) != std::string::npos;
    return looks_like_row(text) || arcs_after_colon ||
           (!rest.empty() && (is_digit(rest[0]) || rest[0] == '|' || rest[0] == '(')) ||
           std::ranges::any_of(std::array{"\\ul", "\\underline", "\\emptyset", "\\varnothing"},
                               [&](const char* start) { return rest.starts_with(start); });
  }
};

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

class LayoutRemover {
 public:
  // Sets `comment` to what follows a '%'.
  SourceLine strip(std::size_t number, std::string_view rest, std::string_view& comment) {
    SourceLine line{number};
    line.in_columns = columns_ > 0;
    while (!rest.empty() && rest[0] != '%') {
      if (rest[0] == '\\') {
        command(line, rest);
        continue;
      }
      if (hidden_.empty()) line.text += rest[0] == '&' ? '$' : rest[0] == '~' || rest[0] == '\t' ? ' ' : rest[0];
      rest.remove_prefix(1);
    }
    comment = rest.empty() ? rest : trim(rest.substr(1));
    return line;
  }

 private:
  void environment(SourceLine& line, bool begins, std::string_view& rest) {
    const std::string_view name = take_argument(rest);
    if (!hidden_.empty()) {
      if (!begins && name == hidden_) hidden_.clear();
    } else if (name == (begins ? "comment" : "document")) {
      hidden_ = begins ? name : "\n";  // nothing ends the text after the document
    } else if (name.starts_with("multicols")) {
      columns_ = std::max(0, columns_ + (begins ? 1 : -1));
      line.in_columns = true;
    }
    while (begins && (rest.starts_with('{') || rest.starts_with('['))) skip_argument(rest);
    line.text += '$';
  }

  static void skip_argument(std::string_view& rest) {
    if (rest.starts_with('[')) {
      rest.remove_prefix(std::min(rest.find(']'), rest.size() - 1) + 1);
    } else {
      take_argument(rest);
    }
  }

  void command(SourceLine& line, std::string_view& rest) {
    const std::string_view name = take_command(rest);
    if (name == "begin" || name == "end") return environment(line, name == "begin", rest);
    if (!hidden_.empty()) return;
    if (is_among(name, {"\\", "newline", "par", "item", "linebreak", "cr"})) {
      if (rest.starts_with('*')) rest.remove_prefix(1);
      if (rest.starts_with('[')) skip_argument(rest);
      line.breaks = true;
      line.text += '$';
    } else if (is_among(name, {"(", ")", "[", "]"})) {
      line.text += '$';
    } else if (is_among(name, {"mid", "vert", "colon"})) {
      line.text += name == "colon" ? ':' : '|';
    } else if (is_among(name, {"hspace", "vspace", "label"})) {
      if (rest.starts_with('*')) rest.remove_prefix(1);
      skip_argument(rest);
    } else if (is_among(name,
                        {"", " ", ",", ";", ":", "!", "quad", "qquad", "noindent", "hline", "hfill", "columnbreak",
                         "small", "footnotesize", "left", "allowbreak", "nobreak", "right", "raggedright"})) {
      line.text += ' ';
    } else {
      line.text += "\\" + std::string(name);
    }
  }

  int columns_ = 0;
  std::string hidden_;  // the environment whose text is not typeset
};

// What stands between two commas or two ends of formulas: a form, perhaps after a partition and its colon.
struct Item {
  std::size_t line = 0;
  std::string text;
  bool punctuated = false;
};

std::vector<Item> items_of(const std::vector<SourceLine>& run) {
  std::vector<Item> items;
  for (const SourceLine& line : run) {
    bool apart = true;
    bool new_row = line.starts_as_row();
    int depth = 0;  // of parentheses, inside which commas separate conditions
    for (const char c : line.text) {
      const bool comma = depth == 0 && (c == ',' || c == ';' || c == '.');
      if (comma && !items.empty()) items.back().punctuated = true;
      apart = apart || comma || (c == '$' && depth == 0);
      if (comma || c == '$' || (apart && c == ' ')) continue;
      if (apart) {
        const bool open = !items.empty() && !items.back().punctuated && !new_row;
        new_row = false;
        const bool joined = open && (c == '|' || c == ':' || c == '(' || trim(items.back().text).ends_with('|'));
        if (!joined) items.push_back({line.number, ""});
        items.back().text += ' ';
      }
      apart = false;
      depth = std::max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      items.back().text += c;
    }
  }
  return items;
}

void add_forms(Table& table, std::size_t line, const std::string& partition, std::string_view latex) {
  try {
    const std::vector<std::string> forms = plain_forms(latex, partition.find('0') != std::string::npos);
    for (const std::string& form : forms) add_row(table, line, fmt::format("{}: {}", partition, form));
    if (forms.size() > 1) table.notes.push_back({line, "a comma is missing in " + in_quotes(latex)});
  } catch (const InputError& error) {
    add_malformed(table, line, fmt::format("{}: {}", partition, latex), error.what());
  }
}

// Spelled as the project does, unless that would hide a note or a fault.
std::string tidy_partition(std::string_view written) {
  std::string text(trim(written));
  if (text.find('0') == std::string::npos) std::erase(text, ' ');
  // Each form gets a copy, and no partition needs this many bytes.
  constexpr std::size_t kMaxPartitionBytes = 4000;
  return text.size() > kMaxPartitionBytes ? in_quotes(text) : text;
}

void read_run(Table& table, const std::vector<SourceLine>& run) {
  const std::vector<Item> items = items_of(run);
  const bool uses_commas = std::ranges::any_of(items, &Item::punctuated);
  std::optional<std::string> partition;
  for (std::size_t k = 0; k < items.size(); k++) {
    const auto& [line, text, punctuated] = items[k];
    const std::size_t colon = text.find(':');
    const bool last = k + 1 == items.size();
    if (colon != std::string::npos) partition = tidy_partition(text.substr(0, colon));
    const std::string_view forms = trim(std::string_view(text).substr(colon == std::string::npos ? 0 : colon + 1));
    if (!partition) {
      add_malformed(table, line, text, "a row must start with a partition and a ':'");
    } else if (!forms.empty()) {
      add_forms(table, line, *partition, forms);
      if (uses_commas && !punctuated && !last) {
        table.notes.push_back(
            {line, "a comma is missing after " + in_quotes(fmt::format("{}: {}", *partition, forms))});
      }
    } else if (last || items[k + 1].text.find(':') != std::string::npos) {
      add_malformed(table, line, *partition + ":", "no form follows the partition; write \\emptyset for no extra arcs");
    }
  }
}

bool is_set_as_table(const std::vector<SourceLine>& run) {
  return std::ranges::any_of(
      run, [](const SourceLine& line) { return (line.in_columns || line.breaks) && line.starts_as_row(); });
}

}  // namespace

Table read_latex_table(std::string_view text) {
  Table table;
  LayoutRemover remover;
  std::vector<std::vector<SourceLine>> runs(1);
  std::size_t number = 0;
  bool in_columns = false;
  bool after_row = false;
  for (const std::string_view raw : split(text, '\n')) {
    std::string_view comment;
    SourceLine line = remover.strip(++number, raw, comment);
    if (comment.starts_with("scope ") && is_digit(trim(comment.substr(6))[0])) {
      declare_scope(table, number, comment.substr(6));
    }
    const bool prose = line.is_prose();
    if (line.in_columns != in_columns || (prose && !line.in_columns)) runs.emplace_back();
    in_columns = line.in_columns;
    if (line.content().empty()) continue;
    const bool among_rows = in_columns ? !runs.back().empty() || looks_like_row(line.text) : after_row && line.breaks;
    after_row = line.breaks && line.starts_as_row();
    if (!prose && (line.starts_as_row() || line.may_hold_forms())) {
      runs.back().push_back(std::move(line));
    } else if (among_rows && std::ranges::any_of(line.text, is_digit)) {
      table.notes.push_back({number, in_quotes(trim(raw)) + " is not a row, and is left alone"});
    }
  }
  const bool fragment = std::ranges::none_of(runs, is_set_as_table);
  for (const std::vector<SourceLine>& run : runs) {
    const auto first = std::ranges::find_if(run, &SourceLine::starts_as_row);
    if (first != run.end() && (fragment || is_set_as_table(run))) {
      read_run(table, run);
    } else if (first != run.end()) {
      table.notes.push_back({first->number, "the rows here are taken for prose, and are left alone"});
    } else {
      for (const SourceLine& line : run) {
        if (line.in_columns && looks_like_row(line.text)) read_run(table, {line});
      }
    }
  }
  return table;
}

}  // namespace belitskii::audit
