#include "tests/spaces/walk.hpp"

namespace spaces {
namespace {

// The field and the value of the one entry.
std::string entry_read(const std::string& entry, const std::string& option = "") {
  const WrittenMatrix written = parse_matrix("[[" + entry + "]]", "a");
  const Field field = choose_field(option, {&written});
  return field.name() + ": " + to_string(to_matrix(written, field)(1, 1));
}

TEST(NumberFields, RelationsAreExactAndRootsPrincipal) {
  const std::map<std::string, std::string> cases{{"sqrt(2)*sqrt(3)-sqrt(6)", "Q(sqrt(2),sqrt(3)): 0"},
                                                 {"sqrt(3)*Sqrt[2]", "Q(sqrt(2),sqrt(3)): sqrt(6)"},
                                                 {"E(3)+E(3)^2", "Q(E(3)): -1"},
                                                 {"sqrt(-2)*sqrt(-3)+sqrt(6)", "Q(sqrt(6),sqrt(-2)): 0"},
                                                 {"E(8)+E(8)^7-sqrt(2)", "Q(E(8)): 0"},
                                                 {"E(5)+E(5)^4-(sqrt(5)-1)/2", "Q(E(5)): 0"},
                                                 {"(-8)^(1/3)-1-sqrt(-3)", "Q((-8)^(1/3)): 0"},
                                                 {"E(4)-I+2i-2j", "Q(i): 0"},
                                                 {"1/(1+2i)", "Q(i): (1-2*I)/5"},
                                                 {"1.5+0.5j", "Q(i): (3+I)/2"},
                                                 {"1/sqrt(8)+\\sqrt{1/2}", "Q(sqrt(1/2)): 3*sqrt(1/2)/2"},
                                                 {"2^(2/3)*2**(2/3)", "Q(2^(1/3)): 2*2^(1/3)"},
                                                 {"√9+sqrt(0)", "Q: 3"}};
  for (const auto& [entry, value] : cases) EXPECT_EQ(entry_read(entry), value);
  EXPECT_EQ(entry_read("i^3+sqrt(-1)*2", "Q(sqrt(2), i)"), "Q(sqrt(2),i): i");
  EXPECT_EQ(entry_read("i^2", "Q(E(12))"), "Q(E(12)): -1");
  EXPECT_EQ(entry_read("1/z", "Q[z]/(z^3-2)"), "Q[z]/(z^3-2): z^2/2");
  EXPECT_EQ(entry_read("z^2+z", "Q[z]/(2z^2-1)"), "Q[z]/(2*z^2-1): (2*z+1)/2");
}

TEST(NumberFields, RootsOfUnityHaveTheDegreeOfTheirField) {
  EXPECT_EQ(entry_read("E(26)^2-E(13)"), "Q(E(26)): 0");
  EXPECT_EQ(entry_read("E(31)+E(62)^33"), "Q(E(31)): 0");
  EXPECT_EQ(entry_read("E(13)^7+(-1)^(1/13)"), "Q((-1)^(1/13)): 0");
  EXPECT_EQ(entry_read("E(21)^3-E(28)^4+E(12)^7-E(21)^7*E(28)^7"), "Q(E(21),E(28)): 0");
  EXPECT_EQ(entry_read("E(26)^13+sqrt(2)^2", "Q(E(13),sqrt(2))"), "Q(E(13),sqrt(2)): 1");
  EXPECT_THAT([] { entry_read("2^(1/32)+8^(1/32)"); },
              testing::ThrowsMessage<LimitError>(testing::HasSubstr("the limit on that product is 128")));
}

TEST(NumberFields, RefuseWhatIsNoFieldOrIsUnclear) {
  for (const char* field :
       {"Q[z]/(z^4+4)", "Q[z]/(z^2)", "Q[z]/(z-1)", "Q[x]/(x^2+1)", "Q(x)", "Q(1+sqrt(2))", "Q()", "Q(E(0))"}) {
    EXPECT_THROW(Field::parse(field), InputError) << field;
  }
  for (const char* field : {"Q[z]/(z^33-2)", "Q(E(37))", "Q(E(99999999999))", "Q(E(17),E(19))", "Q(2^(1/999))"}) {
    EXPECT_THROW(Field::parse(field), LimitError) << field;
  }
  EXPECT_EQ(Field::parse("Q(sqrt(2),sqrt(3),sqrt(5),sqrt(7),i)").degree(), kMaxNumberFieldDegree);
  for (const char* entry :
       {"sqrt(x)", "sqrt(1+sqrt(2))", "1/2i", "2i^2", "\\sqrt[3]{-8}", "Z(5)*I", "sqrt(1/0)", "2^(1/0)"}) {
    EXPECT_THROW(entry_read(entry), InputError) << entry;
  }
  for (const char* field : {"Q", "GF(7)", "Q(sqrt(3))", "Q[z]/(z^2-2)"})
    EXPECT_THROW(entry_read("sqrt(2)", field), InputError);
}

TEST(NumberFields, ABareIIsASymbolUnlessTheFieldHasIt) {
  const support::Shell shell;
  const support::Outcome symbol = shell.run("belitskii reduce -", "[[0,i^2+1],[0,sqrt(2)-sqrt(2)]]");
  EXPECT_THAT(symbol.err, testing::HasSubstr("i was taken as a symbol"));
  EXPECT_THAT(symbol.out, testing::HasSubstr("2 cases"));
  for (const char* text : {"[[0,i^2+1],[0,2i-2i]]", "# over Q(i)\n[[0,i^2+1],[0,0]]",
                           R"js({"field": "Q(E(8))", "matrix": [[0,"i^2+1"],[0,0]]})js"}) {
    const support::Outcome number = shell.run("belitskii reduce - --only canonical", text);
    EXPECT_EQ(number.out + number.err, "0  0\n0  0\n") << text;
  }
  // Nor is z special in a field of roots.
  EXPECT_THAT(shell.run("belitskii reduce -", "[[0,z-sqrt(2)],[0,0]]").out, testing::HasSubstr("z-sqrt(2) = 0"));
}

TEST(NumberFields, TheSpecialValueKeepsItsArc) {
  const support::Shell shell;
  const auto type = [&](const std::string& a) {
    return shell.run("belitskii reduce - --cert c | grep type && belitskii-check c > /dev/null",
                     "123678|45: 46|24=" + a + "|14=I");
  };
  EXPECT_EQ(type("E(3)+E(3)^2").out, "Graph type: 123678|45: 46|24=a|14=b with a = -1, b = I\n");
  EXPECT_EQ(type("E(3)").out, "Graph type: 123678|45: 46|24=a with a = E(3)\n");
  EXPECT_EQ(type("E(3)").status, 0);
}

TEST(NumberFields, EverySyntaxReadsBack) {
  std::mt19937 random(1);
  for (const std::string name : {"Q(i)", "Q(sqrt(2),sqrt(-3))", "Q(E(5))", "Q(2^(1/3))", "Q[z]/(2*z^3-3)"}) {
    const Field field = Field::parse(name);
    const Matrix b = random_member({Space::Kind::kSquare}, 3, field, 0, random);
    const Matrix a = field.fraction(1, 6) * b * b;
    for (const std::string& syntax : syntax_names()) {
      if (syntax == "gap" && name == "Q(2^(1/3))") {
        EXPECT_THROW(print_matrix(a, Syntax::kGap), InputError);
        continue;
      }
      const std::string text = print_matrix(a, parse_syntax(syntax));
      SCOPED_TRACE(text);
      const WrittenMatrix written = parse_matrix(text, "a");
      EXPECT_TRUE(to_matrix(written, field, Shape::kSquare) == a);
      if (syntax == "text" || syntax == "json") continue;
      const Field named = choose_field("", {&written});
      EXPECT_EQ(named.degree(), field.degree());
      EXPECT_FALSE(written.has_symbols(named));
    }
  }
}

TEST(NumberFields, GapAcceptsOurConjugators) {
  const support::Outcome outcome = support::Shell().run(R"sh(set -e
    echo '[[1, sqrt(2), E(5)], [I, 0, sqrt(-3)], [0, E(3)/2, 1]]' > a
    part() { belitskii reduce a --space square --format gap --only $1; }
    echo "a := [[1, Sqrt(2), E(5)], [E(4), 0, Sqrt(-3)], [0, E(3)/2, 1]];; g := $(part conjugator);; c := $(part canonical);;
          Print(g * a = c * g);" | gap -q -A -b --quitonbreak)sh");
  EXPECT_EQ(outcome.out + outcome.err, "true");
}

}  // namespace
}  // namespace spaces
