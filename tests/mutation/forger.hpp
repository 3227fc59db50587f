// A false statement with an untouched proof is usually wrong in many places, and so says little about any one rule. The
// forger therefore reads the checker's complaint, tries patches at that line, and keeps one that gets further. If a
// rule is too weak, some patch passes it, and the forger goes on to finish the false proof.
#pragma once

#include <map>

#include "tests/mutation/alter.hpp"

namespace mutation {

struct Attempt {
  Mutant mutant;
  checker::Verdict verdict;
};

struct Forgery {
  std::string alteration;
  Attempt altered;  // before any patch
  Attempt patched;  // the furthest that the forger got, which is where it stops if the checker verifies
};

class Forger {
 public:
  Forger(Family family, unsigned seed);

  Forgery next();

  // Over all the attempts so far, those given up included: by rule, or under "" if verified.
  const std::map<std::string, int>& verdicts() const { return verdicts_; }

 private:
  Attempt attempt(Mutant mutant);
  Attempt with_table_following(Attempt last);
  Attempt with_total_following(Attempt last);
  std::optional<Attempt> further_than(const Attempt& last);
  std::optional<Attempt> further_in_orbits(const Attempt& last);
  Words steps_without(const std::string& p, const Mutant& mutant);
  Mutant patched(const Attempt& last, std::size_t line);
  std::string step_at(const std::string& e, const Mutant& mutant);
  std::string false_identity(const std::string& p, const Mutant& mutant);

  const Family family_;
  const std::vector<Mutant>& seeds_;
  const std::vector<Alteration> alterations_;
  Random random_;
  std::map<std::string, Words> steps_;  // the seeds' lines, by position
  std::map<std::string, int> verdicts_;
};

}  // namespace mutation
