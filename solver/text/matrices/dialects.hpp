// What the readers know of other systems. A new prompt, constructor or spelling of a ring is one line here.
#pragma once

#include <array>
#include <string_view>

namespace belitskii::formats {

// What a session puts at the start of a line. '#' stands for a number.
struct Prompt {
  enum Kind {
    kInput,
    kContinuation,  // only inside a bracket that an input has opened
    kOutput,
    kCompactOutput,  // the display writes x^2*y as x2y
    kType,           // its paragraph names the ring of the output above
  };
  std::string_view text;
  Kind kind;
};

constexpr auto kPrompts = std::to_array<Prompt>({
    {"gap>", Prompt::kInput},
    {"brk>", Prompt::kInput},
    {"sage:", Prompt::kInput},
    {"....:", Prompt::kContinuation},
    {"julia>", Prompt::kInput},
    {"octave:#>", Prompt::kInput},
    {"octave>", Prompt::kInput},
    {"(#:#) gp >", Prompt::kInput},  // PARI
    {"gp >", Prompt::kInput},
    {"?", Prompt::kInput},
    {"%# =", Prompt::kOutput},
    {"In [#]:", Prompt::kInput},  // IPython
    {"...:", Prompt::kContinuation},
    {"Out[#]:", Prompt::kOutput},
    {">>>", Prompt::kInput},  // Python
    {"... ", Prompt::kContinuation},
    {"In[#]:=", Prompt::kInput},  // Mathematica
    {"Out[#]=", Prompt::kOutput},
    {"Out[#]//MatrixForm=", Prompt::kOutput},
    {"(%i#)", Prompt::kInput},  // Maxima
    {"(%o#)", Prompt::kOutput},
    {"(%t#)", Prompt::kOutput},
    {"i# :", Prompt::kInput},  // Macaulay2
    {"o# =", Prompt::kCompactOutput},
    {"o# :", Prompt::kType},
    {">>", Prompt::kInput},         // MATLAB
    {">", Prompt::kInput},          // Magma, Maple, R and Singular; GAP and Octave continue with it
    {"+ ", Prompt::kContinuation},  // R
});

// A function that builds a matrix from lists, and how one flat list fills it.
struct Constructor {
  enum Fill {
    kRows,
    kColumns,        // and several lists are its columns
    kUpperTriangle,  // by rows
    kModulo,         // its last argument is a modulus
    kPacked,         // an integer stands for the polynomial with its digits in base p
  };
  std::string_view name;
  Fill fill = kRows;
};

constexpr auto kConstructors = std::to_array<Constructor>({
    {"Matrix"},
    {"matrix"},  // in R, by columns: the list c(...) says so
    {"Mat"},
    {"array"},
    {"Array"},
    {"asarray"},
    {"tensor"},
    {"ImmutableMatrix"},
    {"ImmutableDenseMatrix"},
    {"MutableDenseMatrix"},
    {"MatrixForm"},
    {"mutableMatrix"},  // Macaulay2
    {"map"},
    {"sub"},
    {"promote"},
    {"UpperTriangularMatrix", Constructor::kUpperTriangle},  // Magma
    {"structure", Constructor::kColumns},                    // R
    {"rbind"},
    {"cbind", Constructor::kColumns},
    {"reshape", Constructor::kColumns},  // Octave
    {"sym"},
    {"sparse"},
    {"mod", Constructor::kModulo},
    {"Mod", Constructor::kModulo},  // PARI, Mathematica
    {"GF", Constructor::kPacked},   // Python's galois
    {"!!"},                         // Lean
    {"of"},
});

// A constructor's KEY=VALUE. Any other key may change the matrix.
struct ConstructorOption {
  enum Role { kHarmless, kEntries, kSize, kRing, kOrder, kByRows };
  std::string_view key;
  Role role;
};

constexpr auto kConstructorOptions = std::to_array<ConstructorOption>({
    {"dtype", ConstructorOption::kHarmless},
    {"datatype", ConstructorOption::kHarmless},
    {"sparse", ConstructorOption::kHarmless},
    {"readonly", ConstructorOption::kHarmless},
    {"immutable", ConstructorOption::kHarmless},
    {"dimnames", ConstructorOption::kHarmless},
    {"data", ConstructorOption::kEntries},
    {"entries", ConstructorOption::kEntries},
    {"nrow", ConstructorOption::kSize},
    {"ncol", ConstructorOption::kSize},
    {"nrows", ConstructorOption::kSize},
    {"ncols", ConstructorOption::kSize},
    {"dim", ConstructorOption::kSize},
    {".Dim", ConstructorOption::kSize},
    {"ring", ConstructorOption::kRing},
    {"base_ring", ConstructorOption::kRing},
    {"order", ConstructorOption::kOrder},  // a number is a field's order; a word is a layout in memory
    {"byrow", ConstructorOption::kByRows},
});

// Statements made of these and of variables only show something.
constexpr std::string_view kShowWords =
    "print|display|view|show|disp|pprint|pretty_print|latex|tex|tostring|toexternalstring|dput|mat2str|str|repr|parent|"
    "base_ring|ring|matrixform|grind|subdivide";

// A ring made by these from another has its entries' field. In the second list, numbers are the matrix's size.
constexpr std::string_view kSymbolRings =
    "polynomialring|polynomial_ring|frac|fractionfield|fraction_field|functionfield|rationalfunctionfield|"
    "rational_function_field|laurentpolynomialring";
constexpr std::string_view kMatrixSpaces =
    "matrixspace|matrix_space|matrixalgebra|matrixring|matrix_ring|kmatrixspace|rmatrixspace|GL|SL|"
    "generallineargroup|speciallineargroup";

// NAME = one of these, on a field, names its generator. On anything else, as with the second list, NAME is a symbol.
constexpr std::string_view kGeneratorWords =
    "gen|gens|primitiveroot|primitiveelement|primitive_element|multiplicative_generator|rootofdefiningpolynomial";
constexpr std::string_view kSymbolWords = "var|symbols|symbol|sym|indeterminate|X|polygen";

// A line after the matrix may hold these beside a ring.
constexpr std::string_view kFillerWords =
    "a|all|arithmetic|are|by|coefficients|computed|dense|elements|entries|field|from|full|here|in|is|matrices|matrix|"
    "matrixspace|of|over|ring|sparse|taken|the|where|with|working";

// After these a number is an index or a size, so a title may hold it.
constexpr std::string_view kNumberingWords =
    "_|^|n|size|dim|dimension|rows|columns|no|number|id|line|page|sheet|section|eq|equation|label|tag|item|"
    "matrix|form|example|case|step|test|exercise|problem|question|table|figure|theorem|lemma";

// A line that starts so says nothing of any matrix.
constexpr auto kPreambles = std::to_array<std::string_view>(
    {"import ", "LoadPackage(", "with(", "\\documentclass", "\\usepackage", "# Created by Octave", "[,"});

// What Sage, Oscar, Macaulay2, Julia and Mathematica call algebraic numbers. The second list is followed by a number.
constexpr std::string_view kAlgebraicNames = "zeta|omega|ii|im|golden_ratio|goldenratio";
constexpr std::string_view kNumberedAlgebraicNames = "zeta|omega|sqrt|cbrt|root";

// How a ring is named, word by word; the first line that fits wins. Words of three letters or more match in any case,
// "a|b" is a choice, and "a?" may be absent. Blackboard letters are doubled, as FF and ZZ. The slots:
//   <q>  a number, a power or a variable, perhaps in brackets      <k>  a degree      <n>  the matrix's size
//   <g>  the generator's name      <.>  any one word      <GF>, <Z>, <in>  the choices below
struct Spelling {
  enum Meaning {
    kHarmless,
    kField,           // of this order
    kResidues,        // modulo this number
    kCharacteristic,  // any field that has it
    kZero,            // a field of characteristic 0
    kIntegers,
    kVague,        // some ring, but the text does not say which
    kNumberField,  // by the generators or the modulus that follow
    kCyclotomic,   // of this order
    kByList,       // an extension by the polynomial whose coefficients follow
    kOtherwise,    // an extension that is built in a way that we do not follow
  };
  std::string_view words;
  Meaning meaning;
};

constexpr std::array<std::array<std::string_view, 2>, 3> kSlots{{
    {"<GF>", "GF|gf|FF|finitefield|finite_field|galoisfield|galois_field|primefield"},
    {"<Z>", "Z|ZZ"},
    {"<in>", "over|in|field|ring|base_ring|domain|of|^^"},  // ^^: the name stands alone
}};

constexpr auto kSpellings = std::to_array<Spelling>({
    {"characteristic polynomial|polynomials|matrix|value|values|root|roots|vector|vectors|equation|and|or",
     Spelling::kHarmless},
    {"equiv|= <.> (? mod|modulo <q>", Spelling::kVague},  // a congruence
    {"algebraicextension ( <GF> <q> , univariatepolynomial", Spelling::kByList},
    {"algebraicextension ( rationals , univariatepolynomial ( rationals ,", Spelling::kNumberField},
    {"cyclotomicfield|cyclotomic_field|CF ( <q> )", Spelling::kCyclotomic},
    {"numberfield|number_field (", Spelling::kNumberField},
    {"over|field :? Q|QQ (|[", Spelling::kNumberField},
    {"QQ (|[", Spelling::kNumberField},
    {"algebraicextension|extension|ext|quo|quotient|quotientring|ffgen|ffinit|minpoly (|<|=", Spelling::kOtherwise},

    {"modulus|irreducible_poly =|:? [", Spelling::kOtherwise},

    {"finite? field in <g> of size <q>", Spelling::kField},
    {"finite? field of degree <k> and? characteristic <q>", Spelling::kField},
    {"finite? field of degree <k> over <GF> <q>", Spelling::kField},
    {"finite|galois? field of|with order|size|cardinality <q>", Spelling::kField},
    {"finite|galois? field of|with|having <q> elements", Spelling::kField},
    {"finite|galois? field <.> of|with order|size|cardinality <q>", Spelling::kField},
    {"finite|galois? field <.> of|with|having <q> elements", Spelling::kField},
    {"<q> -? element finite? field", Spelling::kField},
    {"bar F|K|k|FF bar = <q>", Spelling::kField},
    {"field_size|field_order =|: <q>", Spelling::kField},
    {"characteristic =|:? <q> ,? and? degree =|:? <k>", Spelling::kField},
    {"galoisfield <q> <k>", Spelling::kField},  // Lean
    {"finite|galois|prime field <q>", Spelling::kField},
    {"<GF> (|[ <q> , <k>", Spelling::kField},
    {"<GF> ( order? =? <q>", Spelling::kField},
    {"<GF> _? <q>", Spelling::kField},
    {"<in> :? F _? <q>", Spelling::kField},
    {"K|k|field = F _? <q>", Spelling::kField},
    {"(|, F _ <q> )", Spelling::kField},
    {"GL|SL|UT|Sp|SO|GO|PGL|PSL|generallineargroup|speciallineargroup ( <n> , <q> )", Spelling::kField},
    {"GL|SL|UT|U|B _ <.> ( <q> )", Spelling::kField},
    {"Z ( <q> , <k> )", Spelling::kField},
    {"Z ( <q> )", Spelling::kField},

    {"<Z> [ ] / <q>", Spelling::kResidues},
    {"<Z> / <q> *? <Z>?", Spelling::kResidues},
    {"<Z> / _ ( <q> <Z>? )", Spelling::kResidues},
    {"frac|dfrac|tfrac|sfrac|nicefrac|faktor <Z> <q> <Z>", Spelling::kResidues},
    {"ZZ _ <q>", Spelling::kResidues},
    {"<in> :? Z _? <q>", Spelling::kResidues},
    {"(|, Z _ <q> )", Spelling::kResidues},
    {"zmod|zmodnz|zmodpz|integers|integermodring|integerring|residueclassring _? <q>", Spelling::kResidues},
    {"residue_ring|residuering ( <Z> , <q> )", Spelling::kResidues},
    {"mod|modp|modular|zmodnzobj|zmodpzobj (|[ <.> , <q> )|]", Spelling::kResidues},
    {"integers|Z|ZZ? mod|modulo|módulo|modulus the? prime? -? =|:? >? <q>", Spelling::kResidues},
    {"matrix ( fin <n> ) ( fin <n> ) ( fin <q> )", Spelling::kResidues},
    {"matrix ( fin <n> ) ( fin <n> ) QQ|RR|CC|rat|real|complex", Spelling::kZero},
    {"matrix ( fin <n> ) ( fin <n> ) ZZ|int|nat", Spelling::kIntegers},
    {"matrix ( fin <n> ) ( fin <n> ) <g>", Spelling::kVague},
    {"ring <.> = ( integer , <q>", Spelling::kResidues},  // Singular
    {"ring <.> = ( <q> , <g>", Spelling::kField},
    {"ring <.> = <q> ,", Spelling::kCharacteristic},

    {"characteristic|char ( <.> ) = <q>", Spelling::kCharacteristic},
    {"characteristic|char <.> = <q>", Spelling::kCharacteristic},
    {"characteristic|char|field_characteristic .? =|:|is? <q>", Spelling::kCharacteristic},
    {"charakteristik|caractéristique|característica|caratteristica <q>", Spelling::kCharacteristic},
    {"charp <.> <q>", Spelling::kCharacteristic},

    {"QQ|CC|RR _ <q>", Spelling::kVague},
    {"<Z> [ <.> ] /", Spelling::kVague},
    {"QQ|RR|CC|SR|RDF|CDF|qqbar|rationals|rationalfield|reals|complexes|rat|rational", Spelling::kZero},
    {"real|complex numbers|field", Spelling::kZero},
    {"over|field :? Q|R|C", Spelling::kZero},
    {"ZZ|integers|integerring|int|bigint|nat", Spelling::kIntegers},

    {"F|Z _ <q> =", Spelling::kHarmless},  // a matrix's name
    {"F|Z _ <q>", Spelling::kVague},
    {"p|q|prime|field|ring =|: <q>", Spelling::kVague},
    {"prime is <q>", Spelling::kVague},
    {"M|N _ <.> ( <q> )", Spelling::kVague},
    {"Z p (", Spelling::kVague},
    {"galoisring|GR (", Spelling::kVague},
    {"<GF> (|_", Spelling::kVague},
    {"finite|galois|prime|number|cyclotomic|binary|ternary field|fields|ring", Spelling::kVague},
    {"characteristic|mod|modulo|adic|numberfield|cyclotomicfield|quadraticfield|CF|quaternions|semiring",
     Spelling::kVague},
});

// Near the first, a ring is what the matrix is not over. Before the second, it is only a part of what is meant.
constexpr std::string_view kNegations = "not|except|unless|neq|ne|fails|false";
constexpr std::string_view kContinuations = "times|oplus|otimes|graded|grading|action|symmetry";

constexpr auto kNumberWords =
    std::to_array<std::string_view>({"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine",
                                     "ten", "eleven", "twelve", "thirteen"});

}  // namespace belitskii::formats
