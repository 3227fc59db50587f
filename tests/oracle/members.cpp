#include <algorithm>
#include <cctype>
#include <map>
#include <sstream>

#include "tests/oracle/oracle.hpp"

namespace oracle {
namespace {

using Values = std::map<std::string, int>;

std::vector<std::string> pieces(const std::string& text, char separator) {
  std::vector<std::string> all;
  std::istringstream stream(text);
  for (std::string piece; std::getline(stream, piece, separator);) all.push_back(piece);
  return all;
}

std::vector<int> vertices(const std::string& text, bool spaced) {
  std::vector<int> all;
  for (const std::string& word : pieces(text, ' ')) {
    if (spaced && !word.empty()) all.push_back(std::stoi(word) - 1);
    for (const char digit : spaced ? "" : word) all.push_back(digit - '1');
  }
  return all;
}

int value_of_monomial(const std::string& text, const Values& values, int p) {
  int product = 1;
  for (const std::string& factor : pieces(text, '*')) {
    const std::vector<std::string> power = pieces(factor, '^');
    int base = 0;
    if (std::isdigit(power[0][0]) == 0) {
      base = values.at(power[0]);
    } else {
      for (const char digit : power[0]) base = (base * 10 + digit - '0') % p;
    }
    for (int k = power.size() > 1 ? std::stoi(power[1]) : 1; k > 0; k--) product = product * base % p;
  }
  return product;
}

bool holds(const std::string& condition, const Values& values, int p) {
  const std::size_t end = condition.find_first_of("!=");
  int sum = 0;
  for (std::size_t at = condition.find_first_not_of(' '); at < end;) {
    const int sign = condition[at] == '-' ? -1 : 1;
    at = condition.find_first_not_of("+-", at);
    const std::size_t next = condition.find_first_of("+-!=", at);
    sum += sign * value_of_monomial(condition.substr(at, next - at), values, p);
    at = next;
  }
  return (sum % p == 0) == (condition[end] == '=');
}

}  // namespace

std::vector<Entries> members(const std::string& row, int p) {
  const std::size_t colon = row.find(':');
  const std::size_t where = std::min(row.find(" where "), row.size());
  const bool spaced = row.find('0') < colon;
  std::vector<std::vector<int>> chains;
  int n = 0;
  for (const std::string& chain : pieces(row.substr(0, colon), '|'))
    n += static_cast<int>(chains.emplace_back(vertices(chain, spaced)).size());
  Entries a(static_cast<std::size_t>(n * (n - 1) / 2), 0);
  for (const std::vector<int>& chain : chains) {
    for (std::size_t k = 1; k < chain.size(); k++) a[slot(n, chain[k - 1], chain[k])] = 1;
  }
  std::vector<std::pair<std::string, std::size_t>> parameters;
  for (const std::string& arc : pieces(row.substr(colon + 2, where - colon - 2), '|')) {
    if (arc == "-") break;
    const std::vector<std::string> parts = pieces(arc, '=');
    const std::vector<int> ends = vertices(parts[0], spaced);
    a[slot(n, ends[0], ends[1])] = 1;
    if (parts.size() > 1) parameters.emplace_back(parts[1], slot(n, ends[0], ends[1]));
  }
  const std::vector<std::string> conditions = pieces(row.substr(std::min(where + 7, row.size())), ',');
  std::vector<Entries> all;
  while (true) {
    Values values;
    for (const auto& [name, at] : parameters) values[name] = static_cast<unsigned char>(a[at]);
    if (std::ranges::all_of(conditions, [&](const std::string& c) { return holds(c, values, p); })) all.push_back(a);
    auto next = parameters.begin();
    for (; next != parameters.end() && ++a[next->second] == p; ++next) a[next->second] = 1;
    if (next == parameters.end()) return all;
  }
}

std::vector<Entries> members(const std::vector<std::string>& rows, int p) {
  std::vector<Entries> all;
  for (const std::string& row : rows) std::ranges::move(members(row, p), std::back_inserter(all));
  std::sort(all.begin(), all.end());
  return all;
}

}  // namespace oracle
