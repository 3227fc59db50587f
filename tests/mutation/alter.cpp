#include "tests/mutation/alter.hpp"

#include <algorithm>

#include "tests/mutation/judge/space.hpp"
#include "tests/mutation/lines.hpp"
#include "tests/mutation/orbits/alterations.hpp"

namespace mutation {
namespace {

using judge::join;
using judge::words_of;

// Proofs, as text and as rules.

void alter_lines(Mutant& m, Random& random) {
  const std::size_t k = random.below(m.proof.size());
  switch (random.below(5)) {
    case 0:
      return splice(m.proof, k, 1);
    case 1:
      return splice(m.proof, k, 0, {random.one_in(2) ? m.proof[k] : random.pick(m.proof)});
    case 2:
      return std::swap(m.proof[k], m.proof[std::min(k + 1, m.proof.size() - 1)]);
    case 3:
      return splice(m.proof, k, m.proof.size(), {random.one_in(2) ? "end" : ""});
    default:
      m.proof.push_back(m.proof[k]);
  }
}

void alter_bytes(Mutant& m, Random& random) {
  Words& lines = m.table && !m.table->empty() && random.one_in(3) ? *m.table : m.proof;
  std::string& line = lines[random.below(random.one_in(3) ? std::min<std::size_t>(2, lines.size()) : lines.size())];
  static const Words bytes = judge::split(
      " ~ ~\t~\r~#~0~1~2~9~10~65~257~,~-~+~*~^~^0~^1001~(~)~|~:~=~!~a~p27~_~~~~\x7F~\xC2\xA0~\xEF\xBB\xBF~4294967297~"
      "18446744073709551617",
      "~");
  const std::size_t at = random.below(line.size() + 1);
  const std::size_t count = random.below(2);
  line.replace(at, count, random.one_in(30) ? std::string(1, '\0') : random.pick(bytes));
}

// One number, or the exponent of one name, goes to a limit of the format or of a machine word.
void enlarge(Mutant& m, Random& random) {
  std::string& line =
      m.proof[random.one_in(3) ? std::min<std::size_t>(1, m.proof.size() - 1) : random.below(m.proof.size())];
  const std::size_t name = line.find("a+", random.below(line.size() + 1));
  const std::size_t digit = line.find_first_of("0123456789", random.below(line.size() + 1));
  if (name != std::string::npos) {
    line.insert(name + 1, random.word("^500 ^1001 ^4294967297"));
  } else if (digit != std::string::npos) {
    line.replace(digit, 1, random.word("64 65 256 257 4294967297 4294967298 18446744073709551617"));
  }
}

void respell(Mutant& m, Random& random) {
  const std::size_t way = random.below(5);
  for (std::string& line : m.proof) {
    Words words = words_of(line);
    if (way == 0) line += '\r';
    if (way == 1) line += " # 1,2 keep \xFF";
    if (way == 2) line = "\t" + join(words, " \t ") + " ";
    if (way == 3 && words.size() > 3 && (words[1] == "keep" || words[1] == "remove")) {
      std::swap(words[2], words.back());
      line = join(words);
    }
  }
  if (way == 4) m.proof[0].insert(0, "\xEF\xBB\xBF");
}

// Both branches get the line. Those of a walk's `split` need their subtrees too, which is left to the patches.
void add_cases(Mutant& m, std::size_t k, Random& random) {
  const std::string e = words_of(m.proof[k])[0];
  const bool walks = m.table || !lines_with(m.proof, "claim count").empty();
  const std::string rule = walks && random.one_in(2) ? " split " : " cases ";
  splice(m.proof, k, 0, {e + rule + some_polynomial(m, random), m.proof[k]});
}

// Keeps the first branch, or its second, if the first is a few lines long.
void drop_branch(Mutant& m, std::size_t k, Random& random) {
  splice(m.proof, k, 1 + random.below(2) * random.below(4));
}

// Rows. The later an arc, the more of the proof stays right.

judge::Arc late_position(int n, Random& random) {
  int i = 1;
  while (i < n - 1 && random.one_in(3)) i++;
  return {i, random.between(i + 1, n)};
}

// Most are on the same side of the diagonal as the row's first arc, since its space may have no others.
judge::Arc listed_position(const judge::Row& row, Random& random) {
  if (row.arcs.empty() || random.one_in(3)) return {random.between(1, row.n), random.between(1, row.n)};
  const judge::Arc e = late_position(row.n, random);
  const judge::Arc first = row.arcs.begin()->first;
  return first.i > first.j ? judge::Arc{e.j, e.i} : e;
}

void alter_conditions(Words& conditions, const std::string& polynomial, Random& random) {
  const std::string added = polynomial + random.word("=0 !=0");
  if (conditions.empty()) return conditions.push_back(added);
  const std::size_t k = random.below(conditions.size());
  const bool nonzero = conditions[k].ends_with("!=0");
  switch (random.below(4)) {
    case 0:
      return splice(conditions, k, 1);
    case 1:
      return replace_in(conditions[k], nonzero ? "!=" : "=", nonzero ? "=" : "!=");
    default:
      splice(conditions, k, random.below(2), {added});
  }
}

void alter_arcs(judge::Row& row, Random& random) {
  if (row.n < 2) return;
  const judge::Arc e = row.listed ? listed_position(row, random) : late_position(row.n, random);
  if (row.arcs.erase(e) == 0) row.arcs[e];
  const std::vector<judge::Arc> closing = row.closing_cycles();
  if (!random.one_in(4)) {
    char name = 'a';
    for (auto& [arc, parameter] : row.arcs)
      parameter = std::binary_search(closing.begin(), closing.end(), arc) ? std::string(1, name++) : "";
  }
}

void move_parameter(judge::Row& row, Random& random) {
  for (auto& [arc, parameter] : row.arcs) {
    if (random.one_in(2)) parameter = parameter.empty() ? "c" + std::to_string(10 * arc.i + arc.j) : "";
  }
}

enum class Part { kArcs, kParameters, kConditions };

std::string altered_row(const Mutant& m, const std::string& text, Part part, Random& random) {
  try {
    judge::Row row = judge::Row::parse(text);
    if (part == Part::kArcs) alter_arcs(row, random);
    if (part == Part::kParameters) move_parameter(row, random);
    if (part == Part::kConditions) alter_conditions(row.conditions, some_polynomial(m, random), random);
    return row.text();
  } catch (const judge::Truth) {  // an earlier alteration has spoiled it
    return text;
  }
}

auto in_claim(Part part) {
  return at_line_with("canonical ", [=](Mutant& m, std::size_t k, Random& random) {
    const std::string row = row_of_claim(m.proof[k]);
    if (!row.empty()) replace_in(m.proof[k], row, altered_row(m, row, part, random));
  });
}

// A canonical row is said to be refuted at one position.
void deny(Mutant& m, Random& random) {
  if (m.proof.size() < 4) return;
  if (random.one_in(2)) in_claim(Part::kConditions)(m, random);
  replace_in(m.proof[1], " canonical", " noncanonical");
  const std::vector<std::size_t> cycles = lines_with(m.proof, " cycle ");
  const std::size_t k =
      !cycles.empty() && random.one_in(2) ? random.pick(cycles) : 2 + random.below(m.proof.size() - 3);
  m.proof = {m.proof[0], m.proof[1], m.proof[k], "end"};
}

// Tables.

template <typename Change>
auto at_row(Change change) {
  return [=](Mutant& m, Random& random) {
    if (!m.table) return;
    std::vector<std::size_t> rows = lines_with(*m.table, " where ");
    if (rows.empty() || random.one_in(2)) rows = lines_with(*m.table, ": ");
    if (!rows.empty()) change(m, *m.table, random.pick(rows), random);
  };
}

auto in_row(Part part, std::size_t replaced) {
  return at_row([=](Mutant& m, Words& table, std::size_t k, Random& random) {
    splice(table, k, replaced, {altered_row(m, table[k], part, random)});
  });
}

// The checker's own complaint says which line yields the row.
void drop_row_and_arc(Mutant& m, Words& table, std::size_t k, Random& /*random*/) {
  splice(table, k, 1);
  const checker::Verdict verdict = check(m);
  if (verdict.rule != "table" || !verdict.where.starts_with("proof:")) return;
  std::size_t line = std::stoul(verdict.where.substr(6)) - 1;
  while (line > 0 && m.proof[line].find(" keep ") == std::string::npos) line--;
  replace_in(m.proof[line], " keep ", " remove ");
}

// The row that has the first of the table's conditions loses it, or the split and the rows all get another one.
void alter_split(Mutant& m, std::size_t k, Random& random) {
  const std::string old = words_of(m.proof[k]).back();
  const std::string other = random.one_in(2) ? some_polynomial(m, random) : "";
  if (other.empty()) {
    splice(m.proof, k, 1);
  } else {
    replace_in(m.proof[k], " split " + old, " split " + other);
  }
  if (!m.table) return;
  for (std::string& row : *m.table) {
    for (const std::string relation : {"=0", "!=0"})
      replace_in(row, std::string(" where ").append(old).append(relation),
                 other.empty() ? "" : std::string(" where ").append(other).append(relation));
  }
}

std::string altered_scope(const std::string& scope, Random& random) {
  Words words = words_of(scope);
  if (words.size() < 2) return scope;
  switch (random.below(5)) {
    case 0:
      words[0] = std::to_string(random.between(0, 8));
      break;
    case 1:
      words[1] = words[1] == "all" ? "connected" : "all";
      break;
    case 2:
      splice(words, 2, words.size() > 2 && words[2] == "shard" ? 4 : 0,
             {"shard", random.word("1/1 1/2 2/2 1/3 2/3 3/3 0/2 3/2"), "cut", random.word("1 2 3 4 5")});
      break;
    case 3:
      words.resize(2);
      break;
    default:
      splice(words, words.size() - (scope.find("partition") == std::string::npos ? 0 : 2), 2,
             {"partition", random.word("123 13|2 1234 12|34 14|23 12345 125|34 1256|34 1236|45 123678|45 125678|34")});
  }
  return join(words);
}

void alter_scope(Mutant& m, Random& random, bool in_proof, bool in_table) {
  if (!m.table || m.proof.size() < 2) return;
  const std::string scope = altered_scope(join(words_of(m.proof[1]), " ", 2), random);
  if (in_proof) m.proof[1] = "claim table " + scope;
  if (in_table)
    splice(*m.table, 0, !m.table->empty() && m.table->front().starts_with("scope") ? 1 : 0, {"scope " + scope});
}

// Matrices.

std::size_t size_of(const Mutant& m, std::size_t head) {
  const std::size_t n = head + 1 < m.proof.size() ? words_of(m.proof[head + 1]).size() : 0;
  return head + n < m.proof.size() ? n : 0;
}

void set_entry(std::string& line, std::size_t j, const std::string& value) {
  Words words = words_of(line);
  if (j < words.size()) words[j] = value;
  line = join(words);
}

void set_scalar(Mutant& m, std::size_t head, const std::string& value) {
  const std::size_t n = size_of(m, head);
  for (std::size_t i = 0; i < n; i++) {
    m.proof[head + 1 + i] = join(Words(n, "0"));
    set_entry(m.proof[head + 1 + i], i, value);
  }
}

void copy_matrix(Mutant& m, std::size_t from, std::size_t to) {
  for (std::size_t i = std::min(size_of(m, from), size_of(m, to)); i > 0; i--) m.proof[to + i] = m.proof[from + i];
}

// Every form is said to be A itself, with the conjugator I.
void leave_unreduced(Mutant& m, std::size_t a, Random& /*random*/) {
  for (const std::size_t c : lines_with(m.proof, "matrix C")) {
    m.proof[c] = m.proof[a];
    replace_in(m.proof[c], "matrix A", "matrix C");
    copy_matrix(m, a, c);
  }
  for (const std::size_t g : lines_with(m.proof, "matrix G")) set_scalar(m, g, "1");
}

// One case gets the other answer, with the start of a proof.
void reverse_answer(Mutant& m, std::size_t k, Random& random) {
  std::size_t end = k + 1;
  while (end < m.proof.size() && !m.proof[end].starts_with("case") && !m.proof[end].starts_with("split") &&
         m.proof[end] != "end")
    end++;
  const std::vector<std::size_t> heads = lines_with(m.proof, "matrix A");
  const std::size_t n = heads.empty() ? 0 : size_of(m, heads[0]);
  if (random.one_in(4)) return splice(m.proof, k, end - k, {"case", "absurd (1) = (1)(0)"});
  if (m.proof[k] == "case similar") return splice(m.proof, k, end - k, {"case dissimilar", "support 1,2"});
  Words lines{"case similar", "matrix G"};
  lines.insert(lines.end(), n, join(Words(n, "0")));
  lines.emplace_back("conjugate");
  splice(m.proof, k, end - k, lines);
  set_scalar(m, k + 1, random.word("0 1"));
}

// B is made equal to A, and so is the second form of each case to the first.
void equate(Mutant& m, std::size_t b, Random& /*random*/) {
  const std::vector<std::size_t> heads = lines_with(m.proof, "matrix A");
  if (!heads.empty()) copy_matrix(m, heads[0], b);
  std::vector<std::size_t> forms;
  for (std::size_t k = b; k < m.proof.size(); k++) {
    if (m.proof[k].starts_with("matrix C")) forms.push_back(k);
    if (!m.proof[k].starts_with("differ") || forms.size() < 2) continue;
    const Words first(&m.proof[forms[forms.size() - 2]], &m.proof[forms.back()]);
    splice(m.proof, forms.back(), k - forms.back(), first);
    k = forms.back() + first.size();
    forms.clear();
  }
}

void alter_header(Mutant& m, Random& random) {
  static const Words lines = judge::split(
      "group B|group U|group D|field 2|field 3|field 5|field 4|field 6|field 9|field 2 z z^2+z+1|field 2 z z^2+1|"
      "field 3 z z^2+1|field 3 z z^2-1|size 0|size 2|size 3|symbols x|symbols x x|symbols y x",
      "|");
  const std::string& line = random.pick(lines);
  for (const std::size_t k : lines_with(m.proof, words_of(line)[0])) m.proof[k] = line;
}

// What version 2 adds.

void alter_poset(Words& space, Random& random) {
  Words pairs = space.size() == 4 && space[3] != "-" ? judge::split(space[3], ",") : Words{};
  const std::string pair = random.word("1<2 1<2 1<3 1<3 2<3 2<3 1<4 2<4 3<4 2<1 2<2 0<1");
  if (pairs.empty() || random.one_in(2)) {
    pairs.push_back(pair);
  } else {
    const std::size_t k = random.below(pairs.size());
    splice(pairs, k, 1, random.one_in(2) ? Words{pair} : Words{});
  }
  space.resize(2);
  if (!random.one_in(5)) splice(space, 2, 0, {"poset", pairs.empty() || random.one_in(6) ? "-" : join(pairs, ",")});
}

void alter_kind(Words& space, Random& random) {
  space[1] = random.word("nilpotent dual square");
  if (random.one_in(6)) space.clear();
}

// The table's scope mostly follows.
auto in_space(void (*change)(Words&, Random&)) {
  return at_line_with("space ", [=](Mutant& m, std::size_t k, Random& random) {
    Words rest = words_of(m.proof[k].substr(m.proof[k].find("space ")));
    Words space = judge::take_space(rest);
    if (space.empty()) return;
    const std::string old = join(space);
    change(space, random);
    replace_in(m.proof[k], old, join(space));
    if (m.table && !m.table->empty() && !random.one_in(8)) replace_in(m.table->front(), old, join(space));
  });
}

// The last moduli are reducible, so that an entry may vanish at just one root.
void alter_modulus(Mutant& m, std::size_t k, Random& random) {
  const std::string field = random.one_in(8) ? random.word("2 3 0") : "Q";
  m.proof[k] = join({"field", field, "z",
                     random.word("z^2+1 z^2-2 z^3-2 z+1 2*z^2+1 1-z^2 z^2-1 z^2-1 z^2 z^2-z z^2+z z^2+2*z+1 z^2-z-2 "
                                 "z^3-1 z^3+1 z^3-z z^3-2*z z^4-1")});
}

// Counts. The forger makes the TOTAL follow the proof, so any wrong POINTS that passes gives a false statement.

// Past the last line of the POINTS that starts at k.
std::size_t end_of_points(const Words& lines, std::size_t k) {
  for (int open = 1; open > 0 && k < lines.size(); k++) {
    if (lines[k].starts_with("split ") || lines[k].starts_with("except ")) open++;
    if (lines[k].starts_with("torus") || lines[k].starts_with("absurd ")) open--;
  }
  return k;
}

// An alteration of some line of a POINTS. Only those have neither a position nor a word of the frame in front.
template <typename Change>
auto in_points(Change change) {
  return [=](Mutant& m, Random& random) {
    std::vector<std::size_t> found;
    for (std::size_t k = 2; k < m.proof.size(); k++) {
      const std::string& line = m.proof[k];
      if (line[0] >= 'a' && !line.starts_with("total") && line != "end") found.push_back(k);
    }
    if (!found.empty()) change(m, random.pick(found), random);
  };
}

// The patches then have to get rid of the facts.
void cut_points_short(Mutant& m, std::size_t k, Random& /*random*/) {
  splice(m.proof, k, end_of_points(m.proof, k) - k, {"torus"});
}

// The checks of `solve` are what the lemmas before it are for.
void solve_at_once(Mutant& m, std::size_t k, Random& random) {
  const std::string line = "solve " + random.word("a b") + " " + words_of(m.proof[k]).back();
  while (k > 0 && (m.proof[k - 1].starts_with("nonzero ") || m.proof[k - 1].starts_with("zero "))) k--;
  splice(m.proof, k, end_of_points(m.proof, k) - k, {line, "torus"});
}

void branch_points(Mutant& m, std::size_t k, Random& random) {
  const std::string rule = random.word("split except");
  splice(m.proof, k, 0, {rule + " " + some_polynomial(m, random), "torus"});
}

void alter_torus(Mutant& m, std::size_t k, Random& random) {
  m.proof[k] = random.one_in(4) ? "torus" : "torus " + random.word("2 2 3 3 5 0 1 4 6 65537");
}

// Some of the additions vanish over F_2, or in every field of one characteristic.
void alter_total(Mutant& m, std::size_t k, Random& random) {
  Words words = words_of(m.proof[k]);
  if (words.size() > 1)
    words[1] += random.word("+1 -1 +t -t^2 +t^2-t +6*t +4294967296 +18446744073709551616*t +0*t +t-t +a +q");
  m.proof[k] = join(words);
}

void add_total(Mutant& m, std::size_t k, Random& random) {
  const Words words = words_of(m.proof[k]);
  if (words.size() < 2) return;
  splice(m.proof, k + 1, 0, {"total " + words[1] + " in " + random.word("2 2 3 3 5 7 65521 0 1 4 65537")});
  if (random.one_in(2)) alter_total(m, k + 1, random);
}

// Unlike a table's, it mostly keeps its SPACE.
void alter_count_scope(Mutant& m, std::size_t k, Random& random) {
  const std::size_t space = random.one_in(8) ? std::string::npos : m.proof[k].find(" space ");
  const std::string scope = altered_scope(join(words_of(m.proof[k].substr(0, space)), " ", 2), random);
  m.proof[k] = "claim count " + scope + (space == std::string::npos ? "" : m.proof[k].substr(space));
}

// The family of version 1 that has the same kinds of claim.
Family plain_kin(Family family) {
  if (family == Family::kSpaceTables) return Family::kTables;
  if (family == Family::kSpaceForms) return Family::kForms;
  if (family == Family::kSpaceRefutations) return Family::kRefutations;
  return family == Family::kSpaceMatrices || family == Family::kNumberFields ? Family::kMatrices : family;
}

}  // namespace

std::string row_of_claim(const std::string& line) {
  Words words = words_of(line);
  splice(words, 0, 2);
  judge::take_space(words);
  return join(words);
}

std::string some_polynomial(const Mutant& mutant, Random& random) {
  const std::string text = mutant.text();
  const auto has = [&](const char* part) { return text.find(part) != std::string::npos; };
  // The long number is the prime that the checker tries first.
  if (has("field Q z") && random.one_in(2)) return random.word("z -z z+1 z-1 z^2 z^2+1 z^2-2 2305843009213693951");
  if ((has("claim count") || has("claim orbits")) && !random.one_in(4))
    return random.word("a a-1 a-1 a+1 a-2 a-b a+b a*b+1 a+b-1 2 2 3");
  if (has("symbols x") && !random.one_in(3)) return random.word("x -x x+1 x-1 x^2-1 x^2-x 2*x y x*y-1");
  if (has("=a") && !random.one_in(4)) return random.word("a -a a+1 a+1 a-1 a-1 a+2 a^2-1 a^2+a 2*a+2 a^2+1 a-b");
  return random.word("0 0 1 1 -1 2 2 3 6 4294967296 18446744073709551616");
}

void alter_word(Mutant& mutant, std::size_t line, Random& random) {
  Words words = words_of(mutant.proof[line]);
  if (words.empty()) return;
  const std::size_t k =
      words.size() > 2 && !random.one_in(6) ? 2 + random.below(words.size() - 2) : random.below(words.size());
  std::string& word = words[k];
  const std::size_t digit = word.find_first_of("0123456789", random.below(word.size()));
  const std::size_t open = word.find('(', random.below(word.size()));
  const std::size_t way = random.below(6);
  if (way == 0) {
    splice(words, k, 1);
  } else if (way == 1) {
    words.push_back(std::string(word));
  } else if (way == 2 && digit != std::string::npos) {
    word[digit] = static_cast<char>(word[digit] == '0' || (word[digit] != '9' && random.one_in(2)) ? word[digit] + 1
                                                                                                   : word[digit] - 1);
  } else if (open != std::string::npos) {
    word.replace(open + 1, word.find(')', open) - open - 1, some_polynomial(mutant, random));
  } else if (word.find(',') != std::string::npos && (word[0] == '+' || word[0] == '-')) {
    word.replace(0, 1, way == 3 ? "(" + some_polynomial(mutant, random) + ")" : word[0] == '+' ? "-" : "+");
  } else if (word.size() > 3 && judge::is_name(word)) {
    word = random.word("keep remove zero nonzero cases split absurd scale cycle differ support");
  } else {
    word = some_polynomial(mutant, random);
  }
  mutant.proof[line] = join(words);
}

void alter_matrix(Mutant& mutant, std::size_t before, Random& random) {
  std::vector<std::size_t> heads = lines_with(mutant.proof, "matrix ");
  std::erase_if(heads, [&](std::size_t k) { return k > before || size_of(mutant, k) == 0; });
  if (heads.empty()) return;
  const std::size_t head = random.one_in(2) ? heads.back() : random.pick(heads);
  const std::size_t n = size_of(mutant, head);
  const std::size_t way = random.below(8);
  if (way == 0) return set_scalar(mutant, head, some_polynomial(mutant, random));
  if (way == 1) return copy_matrix(mutant, random.pick(heads), head);
  if (way == 2) return std::swap(mutant.proof[head + 1 + random.below(n)], mutant.proof[head + n]);
  if (way == 3) {
    mutant.proof[head] = mutant.proof[head].substr(0, 8) + " over " + some_polynomial(mutant, random);
    return;
  }
  const std::size_t i = random.below(n);
  const std::size_t j = random.one_in(4) ? random.below(n) : i + random.below(n - i);
  const bool below = !lines_with(mutant.proof, "space dual").empty() ||
                     (!lines_with(mutant.proof, "space square").empty() && random.one_in(2));
  const bool transposed = below && !mutant.proof[head].starts_with("matrix G");
  set_entry(mutant.proof[head + 1 + (transposed ? j : i)], transposed ? i : j, some_polynomial(mutant, random));
}

std::vector<Alteration> alterations(Family seeds) {
  const Family family = plain_kin(seeds);
  std::vector<Alteration> all{{"lines moved", alter_lines},
                              {"bytes changed", alter_bytes, true},
                              {"respelled", respell},
                              {"number enlarged", enlarge, true},
                              {"word changed", at_line_with("", alter_word)},
                              {"identity changed", at_line_with(") = (", alter_word)}};
  const auto add = [&](const std::vector<Alteration>& more) { all.insert(all.end(), more.begin(), more.end()); };
  if (family == Family::kOrbits) {
    add(alterations_of_steps());
    add(alterations_of_statements());
    add({{"step dropped", in_points([](Mutant& m, std::size_t k, Random&) { splice(m.proof, k, 1); })},
         {"step changed", in_points(alter_word)},
         {"change changed", at_line_with("change ", alter_word)},
         {"except made split", replacing("except ", "split ")},
         {"torus changed", at_line_with("torus", alter_torus)}});
    return all;
  }
  add({{"cases added", at_line_with(family == Family::kRefutations ? " remove " : " keep ", add_cases)}});
  if (family != Family::kForms)
    add({{"branch dropped", at_line_with("split ", drop_branch)},
         {"split changed", at_line_with("split ", alter_split)}});
  if (family == Family::kTables) {
    add({{"row dropped", at_row([](Mutant&, Words& table, std::size_t k, Random&) { splice(table, k, 1); })},
         {"row repeated", at_row([](Mutant&, Words& table, std::size_t k, Random& random) {
            splice(table, random.below(table.size()) + 1, 0, {table[k]});
          })},
         {"row moved",
          at_row([](Mutant&, Words& table, std::size_t k, Random&) { std::swap(table[k], table.back()); })},
         {"row added", in_row(Part::kArcs, 0)},
         {"row changed", in_row(Part::kArcs, 1)},
         {"parameter moved", in_row(Part::kParameters, 1)},
         {"condition changed", in_row(Part::kConditions, 1)},
         {"row dropped from both", at_row(drop_row_and_arc)},
         {"arc removed in the proof", replacing(" keep ", " remove ")},
         {"arc kept in the proof", replacing(" remove ", " keep ")},
         {"split made cases", replacing(" split ", " cases ")},
         {"scope of the table", [](Mutant& m, Random& random) { alter_scope(m, random, false, true); }},
         {"scope of the proof", [](Mutant& m, Random& random) { alter_scope(m, random, true, false); }},
         {"scope of both", [](Mutant& m, Random& random) { alter_scope(m, random, true, true); }}});
  } else if (family == Family::kCounts) {
    all.insert(all.end(), 4, {"points cut short", in_points(cut_points_short)});
    all.insert(all.end(), 2, {"solved at once", at_line_with("solve ", solve_at_once)});
    all.insert(all.end(), 2, {"scope changed", at_line_with("claim count ", alter_count_scope)});
    add({{"step dropped", in_points([](Mutant& m, std::size_t k, Random&) { splice(m.proof, k, 1); })},
         {"step changed", in_points(alter_word)},
         {"points branched", in_points(branch_points)},
         {"except made split", replacing("except ", "split ")},
         {"kind of fact changed", replacing("nonzero ", "zero ")},
         {"torus changed", at_line_with("torus", alter_torus)},
         {"total changed", at_line_with("total ", alter_total)},
         {"total added", at_line_with("total ", add_total)},
         {"arc removed in the proof", replacing(" keep ", " remove ")},
         {"arc kept in the proof", replacing(" remove ", " keep ")},
         {"split made cases", replacing(" split ", " cases ")}});
  } else if (family == Family::kMatrices) {
    add({{"matrix changed", at_line_with("matrix ", alter_matrix)},
         {"given matrix changed", at_line_with("matrix A", alter_matrix)},
         {"left unreduced", at_line_with("matrix A", leave_unreduced)},
         {"answer reversed", at_line_with("similar", reverse_answer)},
         {"matrices made equal", at_line_with("matrix B", equate)},
         {"group made smaller", replacing("group B", "group U|group D")},
         {"group made larger", replacing("group U", "group B")},
         {"cycle changed", at_line_with(" cycle ", alter_word)},
         {"header changed", alter_header}});
  } else {
    add({{"arc changed", in_claim(Part::kArcs)},
         {"parameter moved", in_claim(Part::kParameters)},
         {"condition changed", in_claim(Part::kConditions)},
         {"branch of cases dropped", at_line_with(" cases ", drop_branch)}});
    if (family == Family::kForms)
      add({{"claim reversed", deny}, {"cycle changed", at_line_with(" cycle ", alter_word)}});
    if (family == Family::kRefutations) add({{"claim reversed", replacing("noncanonical", "canonical")}});
  }
  if (seeds == family && family != Family::kCounts) return all;
  add({{"version changed", replacing("certificate 2", "certificate 1|certificate 1|certificate 4|certificate 02")},
       {"space changed", in_space(alter_kind)},
       {"poset changed", in_space(alter_poset)},
       {"poset changed", in_space(alter_poset)}});
  if (seeds == Family::kNumberFields)
    all.insert(all.end(), 6, {"modulus changed", at_line_with("field ", alter_modulus)});
  return all;
}

}  // namespace mutation
