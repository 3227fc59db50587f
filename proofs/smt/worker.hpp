// A hard limit on time. Z3 looks at its own clock only now and then, and can crash, so it runs in a child process that
// is killed from outside. One child serves many requests, since starting Z3 takes longer than most queries.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstddef>
#include <functional>
#include <utility>

#include "proofs/smt/query.hpp"

namespace smt {

struct Request {
  std::size_t row = 0;  // an index into the table, which the child inherits
  Query query;
};

class Worker {
 public:
  using Job = std::function<Answer(const Request&)>;

  Worker(Job job, std::chrono::milliseconds limit) : job_(std::move(job)), limit_(limit) {}
  ~Worker() { stop(); }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  // The job's answer, or `unknown` if it overran, threw or crashed. A child that is lost is replaced.
  Answer ask(const Request& request);

 private:
  void start();
  [[noreturn]] void serve(int socket) const;
  int stop();

  Job job_;
  std::chrono::milliseconds limit_;
  pid_t child_ = -1;
  int socket_ = -1;
};

}  // namespace smt
