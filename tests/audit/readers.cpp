// Each notation gives the rows that it shows, on the lines where it shows them.
#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "tests/audit/common.hpp"

namespace belitskii::audit {
namespace {

// "LINE ROW", or "LINE malformed".
Strings rows_read(const std::string& text) {
  Strings rows;
  for (const ListedRow& listed : read_any(text).rows) {
    rows.push_back(std::to_string(listed.line) + " " + (listed.fault.empty() ? to_string(*listed.row) : "malformed"));
  }
  return rows;
}

Strings spellings(const std::string& text) {
  Strings rows;
  for (const ListedRow& listed : read_any(text).rows)
    rows.push_back(listed.row ? to_string(*listed.row) : listed.fault);
  return rows;
}

TEST(TextTable, SkipsCommentsAndTitlesButNoRow) {
  const std::string text = "Forms for n = 4\n# 12|34: 13\n\n  1234: -  # one chain\n\"12|34: 13\",\nl2|34: 13\n12|34\n";
  EXPECT_THAT(rows_read(text), ElementsAre("4 1234: -", "5 12|34: 13", "6 malformed", "7 malformed"));
  ASSERT_EQ(read_any(text).notes.size(), 1U);
  EXPECT_EQ(read_any(text).notes[0].line, 1U);
}

TEST(TextTable, ReadsMarkdownListsAndUnicodeBars) {
  EXPECT_THAT(rows_read(decode_text("- 1234: -\n* `12|34: 13`\n12\u2223345: 13\n")),
              ElementsAre("1 1234: -", "2 12|34: 13", "3 12|345: 13"));
}

TEST(TextTable, OneLineOfLatexIsMalformedAndHidesNoOthers) {
  EXPECT_THAT(rows_read("1234: -\n12|34: \\ul{13}\n123: -\n"), ElementsAre("1 1234: -", "2 malformed", "3 123: -"));
}

TEST(TextTable, ReadsTheScope) {
  EXPECT_EQ(to_string(read_any("scope  8 all partition 123|478|56\n").scopes.at(8)), "8 all partition 123|478|56");
  for (const char* scope : {"scope 4 some", "scope x all", "scope 0 all", "scope 4 all partition 123", "scope 4 all 5",
                            "scope 4 all shard 3/2 cut 1", "scope 4 all shard 1", "scope 4 all\nscope 4 connected"}) {
    EXPECT_THROW(read_text_table(scope), InputError) << scope;
  }
  EXPECT_THROW(read_text_table("scope 99999999999999999999 all"), LimitError);
}

TEST(JsonTable, GivesEachRowItsLine) {
  EXPECT_THAT(
      rows_read("\n[\"1234: -\",\n\n \"12|34: 13\", 7,\n {\"row\": \"123: -\", \"by\": \"a \\\"]\\\" b\"}, [[]]]"),
      ElementsAre("2 1234: -", "4 12|34: 13", "4 malformed", "5 123: -", "5 malformed"));
}

TEST(JsonTable, TakesFencesCommentsAndAnySpellingOfN) {
  for (const std::string n : {"4", "4.0", "\"4\"", "null"}) {
    EXPECT_THAT(rows_read("```json\n// mine\n{\"n\": " + n + R"(, "scope": "4 all", "rows": ["1234: -"]})" + "\n```"),
                ElementsAre("3 1234: -"));
  }
}

TEST(JsonTable, ReportsKeysThatContradictTheRow) {
  const auto read = [](const std::string& keys) {
    return rows_read(R"({"n": 6, "rows": [{"row": "1256|34: 35|13=a where a=-1", )" + keys + "}]}").at(0);
  };
  EXPECT_EQ(read(R"("partition": [[3,4],[1,2,5,6]], "conditions": ["-a-1=0"],
                    "arcs": [{"position": [3,5]}, {"parameter": "a", "position": [1,3]}])"),
            "1 1256|34: 35|13=a where a+1=0");
  for (const char* keys :
       {R"("partition": [[1,2],[3,4,5,6]])", R"("arcs": [{"position": [3,5]}, {"position": [1,3]}])",
        R"("conditions": [])", R"("conditions": ["a+1!=0"])", R"("conditions": [1])", R"("arcs": 3)"}) {
    EXPECT_EQ(read(keys), "1 malformed") << keys;
  }
}

TEST(JsonTable, RefusesWhatItCannotTrust) {
  for (const char* text :
       {R"({"rows": ["1: -")", R"({"rows": ["1: -"], "rows": []})", R"({"row": "1: -"})",
        R"({"n": 2, "scope": "1 all", "rows": []})", R"({"scope": 1, "rows": []})", "[\"1: -\", 1e999]"}) {
    EXPECT_THROW(read_any(text), InputError) << text;
  }
  EXPECT_THAT(rows_read("[\"1: -\"," + std::string(100000, '[') + std::string(100001, ']')),
              ElementsAre("1 1: -", "1 malformed"));
}

TEST(LatexTable, ThePublishedTablesReadAsTheirText) {
  for (const std::string name : {"n1-6", "n7", "n8"}) {
    EXPECT_EQ(spellings(published(name + ".tex")), spellings(published(name + ".txt"))) << name;
  }
}

TEST(LatexTable, TakesThePapersHabits) {
  const std::string text = R"(\begin{multicols}{3}
\noindent
$ 1 2 5 6| 3 4: \ 35 | \ul{13}, 35$ $1 3,$ \\
$1 2 3 4 :$ $\emptyset ,$ \newline % $12|34: 13$
$1 2 3 \mid 4 5 6$: $24 14,$ $12|34: 13,$ \\[2pt]
$147|23|56:$ $24|25|\underline {1 5},$
  $24|
  25.$
\end{multicols})";
  EXPECT_THAT(rows_read(text),
              ElementsAre("3 1256|34: 35|13=a", "3 1256|34: 35", "3 1256|34: 13", "4 1234: -", "5 123|456: 24",
                          "5 123|456: 14", "5 12|34: 13", "6 147|23|56: 24|25|15=a", "7 147|23|56: 24|25"));
  EXPECT_EQ(read_any(text).notes.size(), 2U);  // the two commas
}

TEST(LatexTable, TakesNamesConditionsAndLargeVertices) {
  EXPECT_THAT(rows_read(R"($123678|45:$ $46|\ul{24}_{a}|\ul{14}_{p_{27}}\ (ap_{27}^{2}+1=0;\ 2a\neq 1),$ \\
$123678|45:$ $46|\ul{24}_\lambda|\ul{14}$ $(\lambda = -1, a \ne 2)$ \\
$1\ 2\ 10|3\ 4\ 5\ 6\ 9|7\ 8:$ $5\ 7|\underline{1\ 3},$ $\emptyset$)"),
              ElementsAre("1 123678|45: 46|24=a|14=p27 where a*p27^2+1=0, 2*a-1!=0",
                          "2 123678|45: 46|24=lambda|14=a where lambda+1=0, a-2!=0",
                          "3 1 2 10|3 4 5 6 9|7 8: 5 7|1 3=a", "3 1 2 10|3 4 5 6 9|7 8: -"));
}

TEST(LatexTable, ReportsEveryLineThatItCannotRead) {
  for (const char* line :
       {"$12|34: 135,$", "$12|34: \\ul{13$", "$12|34:$", "$12|34$ $13|$", "$l2|34: 13,$", "$12|24: 13$", "$12|34: 1x$",
        "$12|34: \\bf{13}$", "$12|34: 13 (a=$", "$12|34: 1313$", "\\textbf{$12|34: 13$}", "$12|34: \\ul{1|3}$",
        "$12;34: 13$", "$1x34: \\emptyset$", "$12/34: 13$", "$x: 13$"}) {
    const Strings rows = rows_read(std::string("\\begin{multicols}{2}\n$1: \\emptyset,$ \\\\\n") + line +
                                   " \\\\\n$12: \\emptyset$\n\\end{multicols}");
    EXPECT_THAT(rows, testing::Contains("3 malformed")) << line;
    EXPECT_EQ(rows.front(), "2 1: -");
    EXPECT_EQ(rows.back(), "4 12: -");
  }
}

TEST(LatexTable, FindsATableOutsideMulticols) {
  EXPECT_THAT(rows_read("\\begin{tabular}{|l|l|}\n\\hline\n$1234:$ & $\\emptyset$ \\\\\n\\hline\n$12|34:$ & $13$\n"
                        "\\end{tabular}\nWe used $12|34: 13$ twice.\n"),
              ElementsAre("3 1234: -", "5 12|34: 13"));
}

// Prose with every way of quoting a row that the paper has.
constexpr std::string_view kProse = R"(
A matrix may have the type $124|37|56: 25|14|15|17$, which is not reduced, or
the type $123678|45: 46|\ul{24}|\ul{14}$.
$$
\begin{matrix}
&\O_{12} & \\
124|37|56:
25|14 &-14+13 &=25.
\end{matrix}
$$
\begin{tabular}{|cc|l|}
$57$ &$24$ &type
\\ \hline
Y &Y &$57|24|\ul{25}$
\\ \hline
\end{tabular}
\foreach \from/\to in {1/2,2/3} \draw (\from) -- (\to);
Here are two more, one of them for a greater size:
$1256|34|78:57|13$, $1279|368|45:13|14$,
$128|3679|45:13|14$.

Its only form has the type $12368|457:24$. \\
$$1, 2, 5, 15, 52, \ldots$$
% $12|34: 14$ \\
\begin{comment}
$12|34: 14$ \\
\end{comment}
)";

TEST(LatexTable, FindsThreeTablesAmongProse) {
  std::string paper = "\\documentclass{amsart}\n\\newcommand{\\ul}[1]{\\underline{#1}}\n\\begin{document}\n";
  std::string tables;
  for (const std::string name : {"n1-6", "n7", "n8"}) {
    paper.append(kProse) += published(name + ".tex");
    tables += published(name + ".txt");
  }
  paper.append(kProse) += "\\end{document}\n$1: \\emptyset$ \\\\\n";
  EXPECT_EQ(spellings(paper), spellings(tables));
  EXPECT_EQ(audit_table(read_any(paper), {}).findings.size(), 3U);
}

TEST(LatexTable, SaysWhereItTakesRowsForProse) {
  const Table table = read_any("$1: \\emptyset$ \\\\\nSome words follow.\n$12|34: 13$\n");
  EXPECT_EQ(table.rows.size(), 1U);
  ASSERT_EQ(table.notes.size(), 1U);
  EXPECT_EQ(table.notes[0].line, 3U);
}

TEST(Notation, MatricesAreNotRows) {
  for (const char* text : {"[[0,1],[0,0]]", R"([["0","1"],["0","0"]])", R"({"rows": [[0,1],[0,0]]})", "0 1\n0 0\n",
                           "A_1:\n0 1\n0 0", "$\\begin{pmatrix}0&1\\\\0&0\\end{pmatrix}$", ""}) {
    EXPECT_EQ(detect_notation(text), Notation::kMatrices) << text;
  }
}

}  // namespace
}  // namespace belitskii::audit
