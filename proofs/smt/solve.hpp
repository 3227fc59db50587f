// Asks Z3. An answer is `sat` only once its model has been verified.
#pragma once

#include <memory>
#include <string>

#include "proofs/smt/query.hpp"

namespace smt {

std::string z3_version();

class Solver {
 public:
  // `steps` is Z3's resource limit for a query, or 0 for none. Time is the Worker's business.
  explicit Solver(unsigned steps);
  ~Solver();

  Answer answer(const Row& row, const Query& query);

 private:
  class Session;
  unsigned steps_;
  std::unique_ptr<Session> session_;  // begun by the first query, so each child process gets its own
};

}  // namespace smt
