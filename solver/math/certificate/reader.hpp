// The lines and tokens of a certificate, and the pieces that every claim shares (docs/certificates.md). Copying a
// reader saves its place.
#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "solver/base/error.hpp"
#include "solver/math/certificate/proof.hpp"

namespace belitskii {

// What a reason speaks about.
struct Setting {
  int n = 0;
  Names names;
  std::map<Position, Polynomial> arcs;
  Space space = {};

  // The u of a removal: [X,A] at the position.
  Polynomial change(const Witness& x, Position at) const;
};

// The rule that a reason must not use where it stands.
enum class Forbid { kNothing, kKeep, kRemove };

class Reader {
 public:
  Reader(std::string_view text, std::string source);

  Setting setting;
  int version = 1;
  int max_degree = 1000;

  // Both name the current line.
  [[noreturn]] void fail(std::string_view cause) const;
  void require_within(bool within, std::string_view limit) const;
  // Runs the work, and names the current line in its InputError.
  template <class Work>
  auto on_this_line(Work work) const {
    try {
      return work();
    } catch (const InputError& error) {
      fail(error.what());
    }
  }

  // A token of the current line, counted from the next one, or "" past its end.
  std::string_view peek(std::size_t ahead = 0) const;
  // Takes the next token if it is this word.
  bool take(std::string_view word);
  void expect(std::string_view word);
  // `what` names the token for a message.
  std::string_view token(std::string_view what);
  // The remaining tokens, joined by single spaces.
  std::string rest_of_line();
  // Requires the line to be used up, and moves to the next that is not blank.
  void end_line();
  void expect_line(std::string_view word);
  void end_file() const;

  mpz_class integer();
  mpz_class integer(std::string_view text) const;
  // Fails below `least`, and past `limit`.
  int number(int least, int limit);
  std::string name();
  // With `in_space`, it must be a position of the setting's space.
  Position position(bool in_space = true);
  Polynomial polynomial();
  Polynomial polynomial(std::string_view text) const;
  // Its numerator, and its denominator, which is not zero.
  std::pair<Polynomial, Polynomial> fraction(std::string_view text) const;
  Witness terms(bool in_space);
  // A SPACE, if one comes next.
  Space space();
  // The word "poset" and its POSET, if they come next.
  std::optional<Poset> poset();
  // Once the setting has its n.
  void require_fit(const Space& space) const;
  Identity identity();
  // From "zero" or "nonzero" on.
  Lemma lemma();
  // Whole lines. Each starts with the position, if one is given.
  std::vector<Lemma> lemmas(const Position* at = nullptr);
  Reason reason(Position at, Forbid forbid, std::size_t depth = 0);
  // Both are whole lines. The header becomes the setting, and an entry that is zero in the field is read as 0.
  Header header(bool comparison);
  Cleared matrix(std::string_view name, const Header& header);
  // Takes the position that starts a line.
  void expect_position(Position at);
  // The rest of a line "split POLY": the conditions of its two sides, after those already in force.
  std::array<Conditions, 2> split_line(const Conditions& where);

 private:
  [[noreturn]] void expected(std::string_view what) const;
  void next_line();
  Position position(std::string_view text, const Space& space) const;
  Witness terms(const Space& space, bool signs_only);
  Polynomial monomial(std::string_view text, bool negative) const;
  std::vector<Polynomial> product();
  Witness witness(Position at, Reason::Rule rule);

  std::string_view rest_;
  std::string source_;
  std::size_t line_ = 0;
  std::vector<std::string_view> tokens_;
  std::size_t next_ = 0;
};

}  // namespace belitskii
