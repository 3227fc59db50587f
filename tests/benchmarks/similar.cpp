// `similar` against FLINT's dense null space, on pairs of similar matrices. Both are library calls on one thread, so
// neither time includes reading a file.
//
// Each measurement runs in a child process, which gives it a peak memory of its own. That peak includes the program and
// the two matrices. Times are CPU times. The Time column is that of `similar`, and the CPU column means nothing here.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <ctime>
#include <functional>

#include "solver/math/reduce/similar.hpp"
#include "tests/benchmarks/similar_baseline.hpp"
#include "tests/reduce/sampler.hpp"

namespace benchmarks {
namespace {

using belitskii::Field;
using belitskii::Matrix;

// Quick calls are repeated for this long.
constexpr double kLeastSeconds = 0.2;

// Of the densities tried from 1 to 16, this is the slowest for `similar` at n = 100.
constexpr int kSparseArcsPerRow = 8;

struct Case {
  Field field;
  std::string kind;
  int n = 0;
  bool with_baseline = false;
};

struct Measurement {
  double seconds = 0;
  double mebibytes = 0;
};

using Decider = std::function<bool(const Matrix&, const Matrix&)>;

// Negative if the answer is wrong.
double seconds_to_decide(const Case& c, const Decider& decide) {
  samples::Sampler sampler(c.field, 1);
  const Matrix a = c.kind == "dense"    ? sampler.dense(c.n)
                   : c.kind == "sparse" ? sampler.conjugated(sampler.sparse(c.n, kSparseArcsPerRow * c.n))
                                        : sampler.conjugated(sampler.family(c.n));
  const Matrix b = sampler.conjugated(a);
  const std::clock_t start = std::clock();
  for (int calls = 1;; calls++) {
    if (!decide(a, b)) return -1;
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    if (seconds >= kLeastSeconds) return seconds / calls;
  }
}

Measurement measure(const Case& c, const Decider& decide) {
  std::array<int, 2> ends{};
  const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::runtime_error("cannot start a process");
  double seconds = -1;
  if (child == 0) {
    seconds = seconds_to_decide(c, decide);
    _exit(write(ends[1], &seconds, sizeof seconds) < 0 ? 1 : 0);
  }
  close(ends[1]);
  const bool answered = read(ends[0], &seconds, sizeof seconds) > 0;
  close(ends[0]);
  rusage usage{};
  wait4(child, nullptr, 0, &usage);
  if (!answered || seconds < 0) throw std::runtime_error("a pair of conjugates was not found to be similar");
  return {seconds, static_cast<double>(usage.ru_maxrss) / 1024};
}

void run_case(benchmark::State& state, const Case& c) {
  while (state.KeepRunning()) {
    const Measurement ours = measure(c, [](const Matrix& a, const Matrix& b) { return similar(a, b).similar(); });
    state.SetIterationTime(ours.seconds);
    std::string label = fmt::format("{:.0f} MiB", ours.mebibytes);
    if (c.with_baseline) {
      const Measurement theirs = measure(c, similar_by_null_space);
      label += fmt::format("; null space {:.3f} s, {:.0f} MiB; ratio {:.1f}", theirs.seconds, theirs.mebibytes,
                           theirs.seconds / ours.seconds);
    }
    state.SetLabel(label);
  }
}

void register_cases(const std::string& name, Field field, const std::vector<int>& sizes, int largest_baseline) {
  for (const char* kind : {"dense", "sparse", "family"}) {
    for (const int n : sizes) {
      benchmark::RegisterBenchmark(fmt::format("{}/{}/{}", name, kind, n).c_str(), run_case,
                                   Case{field, kind, n, n <= largest_baseline})
          ->Iterations(1)
          ->UseManualTime()
          ->Unit(benchmark::kMillisecond);
    }
  }
}

}  // namespace
}  // namespace benchmarks

int main(int argc, char** argv) {
  using belitskii::Field;
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  try {
    const Field prime = Field::finite((mpz_class(1) << 61) - 1);
    benchmark::AddCustomContext("prime", prime.name());
    benchmarks::register_cases("prime", prime, {20, 50, 100, 150, 200}, 100);
    benchmarks::register_cases("Q", Field(), {20, 40, 60}, 20);
    benchmark::RunSpecifiedBenchmarks();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bench-similar: %s\n", error.what());
    return 1;
  }
}
