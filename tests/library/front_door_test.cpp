// The library as a program meets it: through the one header, with nothing checked beforehand.
#include <gmock/gmock.h>

#include "solver/library/belitskii.hpp"
#include "tests/support/shell.hpp"

namespace belitskii {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(FrontDoor, RefusesScopesThatMeanNothing) {
  const support::Shell shell;
  const std::vector<std::pair<Scope, std::string>> cases{
      {{.n = 6, .shard = Shard{1, 0}}, "not 1/0"},
      {{.n = 6, .shard = Shard{0, 4}}, "not 0/4"},
      {{.n = 6, .shard = Shard{5, 4}}, "not 5/4"},
      {{.n = 0}, "at least 1"},
      {{.n = -3}, "at least 1"},
      {{.n = 5, .partition = parse_partition("12|34")}, "4 vertices"}};
  for (const auto& one : cases) {
    EXPECT_THAT([&] { classify(one.first); }, ThrowsMessage<InputError>(HasSubstr(one.second)));
    EXPECT_THROW(write_table({.scope = one.first, .directory = shell.path("out")}), InputError);
  }
  EXPECT_FALSE(std::filesystem::exists(shell.path("out")));
  EXPECT_THROW(classify({.n = kMaxTableSize + 1}), LimitError);
  EXPECT_THROW(count_orbits({.n = 0}), InputError);
  EXPECT_THROW(count_orbits({.n = 3, .field = Field()}), InputError);
}

TEST(FrontDoor, RefusesRowsThatNoTableCouldHold) {
  const Partition chains = parse_partition("12|34");
  for (const Row& row : {Row{}, Row{chains, {{{1, 9}, ""}}, {}}, Row{chains, {{{2, 3}, ""}}, {}},
                         Row{chains, {{{1, 4}, ""}, {{1, 3}, ""}}, {}}, Row{chains, {{{1, 3}, "a b"}}, {}},
                         Row{chains, {}, {{Polynomial::variable(2), true}}}}) {
    EXPECT_THROW(certify(row), InputError);
    EXPECT_THROW(kept_values(row), InputError);
    EXPECT_THROW(noncanonical_certificate(row), InputError);
    EXPECT_THROW(orbit_dimensions(row), InputError);
    EXPECT_THROW(combine(row, parse_row("1: -")), InputError);
  }
}

TEST(FrontDoor, SpellsTheWeightsAndConditionsOfARow) {
  const Row row = parse_row("123678|45: 46|24=x|14=y where x+1=0, y-2!=0");
  EXPECT_EQ(to_string(row.weighted_arcs().back().weight, row.parameters()), "y");
  EXPECT_EQ(to_string(row.conditions, row.parameters()), "x+1=0, y-2!=0");
  EXPECT_EQ(to_string({row.conditions[0]}, row.parameters()), "x+1=0");
}

TEST(FrontDoor, ReadsFieldsUnderBothNames) {
  EXPECT_EQ(parse_field("GF(9)"), Field::finite(9));
  EXPECT_EQ(Field::parse("Q(sqrt(2),i)").degree(), 4);
}

TEST(FrontDoor, GivesACountsTermsByNameAndDimension) {
  std::vector<std::string> names;
  for (const auto& [name, sum] : count_orbits({.n = 3, .by_dimension = true}).terms) names.push_back(name);
  EXPECT_THAT(names, testing::ElementsAre("0", "1", "borel", "borel_classes", "indecomposable", "unipotent"));
}

TEST(FrontDoor, RefusesMatricesThatDoNotFit) {
  const Field five = Field::finite(5);
  const Matrix a(Field(), {{0, 1}, {0, 0}});
  Matrix mixed = a;
  mixed(1, 2) = five.one();
  EXPECT_THAT([&] { reduce(mixed); }, ThrowsMessage<InputError>(HasSubstr("is in GF(5)")));
  EXPECT_THROW(coset_facts(mixed), InputError);
  EXPECT_THROW(reduce(a.transposed()), InputError);
  EXPECT_THROW(reduce(a, Group::kD), InputError);
  EXPECT_THROW(similar(a, Matrix(five, 2)), InputError);
  EXPECT_THROW(similar(a, Matrix(Field(), 3)), InputError);
  EXPECT_THROW(Matrix(Field(), -1), InputError);
  EXPECT_THROW(trace_esos(a, {{{2, 1}, Field().one()}}), InputError);
  EXPECT_THROW(family(5, 0), InputError);
}

TEST(FrontDoor, AnswersAsTheCommandsDo) {
  const support::Shell shell;
  const auto output = [&](const std::string& command) { return shell.run("belitskii " + command).out; };
  const std::string text = "[[0,2,x],[0,0,0],[0,0,0]]";
  shell.write("a.txt", text);
  const WrittenMatrix a = parse_matrix(text, "a.txt");
  const Reply reply = reduce(a, {.syntax = Syntax::kJson, .certify = true});
  EXPECT_EQ(reply.report, output("reduce a.txt --json"));
  EXPECT_TRUE(shell.run("belitskii-check -", reply.certificate).verified());
  EXPECT_EQ(similar(a, parse_matrix("12|3: -", "b"), {}).verdict, true);
  EXPECT_EQ(similar(a, parse_matrix("[[0,x,0],[0,0,0],[0,0,0]]", "b"), {}).verdict, std::nullopt);
  EXPECT_EQ(certify(parse_row("12|34: 14")).report, output("certify '12|34: 14'"));
  EXPECT_EQ(draw("12|34: 13", "a row", {}), output("draw '12|34: 13'"));
  std::string table;
  EXPECT_EQ(print_table({{.n = 7}}, TableFormat::kLatex, [&](std::string_view part) { table += part; }), 85U);
  EXPECT_EQ(table, output("classify 7 --format latex"));
}

TEST(FrontDoor, GivesTheSameRowsAsValuesAndAsText) {
  for (const Scope& scope : {Scope{.n = 10}, Scope{.n = 7, .connected = false}}) {
    std::string lines;
    std::string spelled;
    classify(scope, {[&](std::string_view part) { lines += part; },
                     {},
                     {},
                     [&](const Row& row) { spelled += to_string(row) + "\n"; }});
    EXPECT_GT(lines.size(), 10000U);
    EXPECT_TRUE(lines == spelled);
  }
}

TEST(FrontDoor, StopsWhenASinkThrows) {
  int rows = 0;
  const auto stop = [&](const Row&) {
    if (++rows == 5) throw std::runtime_error("enough");
  };
  EXPECT_THROW(classify({.n = 12}, {{}, {}, {}, stop}), std::runtime_error);
  EXPECT_EQ(rows, 5);
}

TEST(Notation, IsTheSameEverywhere) {
  const support::Shell shell;
  EXPECT_EQ(to_string(parse_row("1256|34: 35|13=a where a\u00b2-1=0")), "1256|34: 35|13=a where a^2-1=0");
  // A declared name is never taken for anything else.
  EXPECT_EQ(to_string(parse_row("123678|45: 46|24=e|14=I where 2e+1=I(e)")),
            "123678|45: 46|24=e|14=I where -e*I+2*e+1=0");
  shell.write("a.txt", "[[lambda, x_1], [0, lambda]]");
  for (const char* command : {"reduce a.txt --group U --format latex", "draw a.txt --format tikz"}) {
    EXPECT_THAT(shell.run(std::string("belitskii ") + command).out,
                testing::AllOf(HasSubstr("\\lambda"), HasSubstr("x_{1}")));
  }
  EXPECT_THAT(shell.run("belitskii draw a.txt").out, HasSubstr(">\u03bb<"));
}

TEST(Notation, KeepsNamesApartInLatex) {
  for (const char* text : {"[[x_1, y], [0, a_1_2]]", "[[x_1, x1], [0, 0]]"}) {
    const WrittenMatrix written = parse_matrix(text, "a");
    const SymbolicMatrix a = to_symbolic({&written}, Field())[0];
    const WrittenMatrix again = parse_matrix(print_matrix(a, Syntax::kLatex), "b");
    EXPECT_EQ(entry_texts(to_symbolic({&again}, Field())[0]), entry_texts(a));
  }
}

}  // namespace
}  // namespace belitskii
