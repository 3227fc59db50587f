// What the text round the matrices says: the rings that it mentions, its variables, and the meaning of names that the
// entries may use. All of it is kept with its place in the text, and settle.cpp decides which matrix it is about.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "solver/text/matrices/mentions.hpp"
#include "solver/text/matrices/passed_over.hpp"

namespace belitskii::formats {

struct Meaning {
  enum class Kind {
    kSymbol,
    kGenerator,  // of `field`, or of the matrix's field if that is Q
    kRoot,       // of `polynomial`
    kAlias,      // it stands for `other`
    kValue,      // code assigns to it
    kExample,    // prose gives it a value
  };

  Kind kind = Kind::kSymbol;
  std::string_view text;
  Field field = {};
  Polynomial polynomial = {};
  std::string other = {};
};

class Remarks {
 public:
  // Prose, a comment or, if `typed_in`, a statement. With `in_definition`, it is a system's answer to a definition.
  void read_prose(std::string_view text, bool in_definition = false, bool typed_in = false);
  // "NAME = VALUE". If the text is anything else, it returns false and does nothing.
  bool read_definition(std::string_view text);

  // The ring that an expression or a variable stands for. Empty if it has nothing to do with one.
  std::optional<Mention> ring_of(std::string_view text) const;
  std::optional<mpz_class> number_of(std::string_view text) const;
  // Whether the text names a ring, and says nothing else.
  bool only_names_ring(std::string_view text) const;
  // Whether the statement only shows a variable.
  bool only_shows(std::string_view text) const;

  const std::vector<Mention>& mentions() const { return mentions_; }
  const PassedOver& passed_over() const { return passed_over_; }
  // What is last said of the name before this place, or else first after it. A modulus has the name "".
  const Meaning* meaning_of(const std::string& name, const char* place) const;

 private:
  std::vector<Word> words(std::string_view text) const;
  std::optional<Mention> ring_of(std::span<const Word> words) const;
  void read_meanings(std::span<const Word> words, const std::vector<Mention>& mentions);
  void read_seam(std::span<const Word> words, std::vector<Mention>& found);
  std::optional<Meaning> meaning_of_value(std::string_view statement, std::span<const Word> value,
                                          const std::optional<Mention>& ring) const;
  bool read_declaration(std::string_view text, std::span<const Word> words);
  void define(const std::string& name, Meaning meaning);

  std::vector<Word> tail_;  // of the last prose
  PassedOver passed_over_;
  Numbers numbers_;
  std::map<std::string, Mention, std::less<>> rings_;
  std::vector<Mention> mentions_;
  std::map<std::string, std::map<const char*, Meaning>> meanings_;
};

}  // namespace belitskii::formats
