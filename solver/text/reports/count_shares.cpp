#include "solver/text/reports/count_shares.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>

#include "solver/base/error.hpp"
#include "solver/base/files.hpp"
#include "solver/base/text.hpp"
#include "solver/text/notation/fields.hpp"
#include "solver/text/notation/rows.hpp"
#include "solver/text/posets/read.hpp"
#include "solver/text/reports/json.hpp"

namespace belitskii {
namespace {

// All that the shards of one count have in common.
Json question_json(const CountRequest& request) {
  const Space& space = request.space;
  return {{"n", request.n},
          {"field", request.field ? Json(request.field->name()) : Json()},
          {"space", to_string(space.kind)},
          {"poset", space.poset ? Json(to_string(*space.poset)) : Json()},
          {"direct", request.direct},
          {"sizes", request.sizes},
          {"by_dimension", request.by_dimension},
          {"shards", request.shard.value().count},
          {"cut", counted_scope(request).cut()}};
}

CountRequest request_of(const Json& question) {
  CountRequest request{.n = question.at("n"),
                       .sizes = question.at("sizes"),
                       .direct = question.at("direct"),
                       .by_dimension = question.at("by_dimension")};
  request.shard = Shard{1, question.at("shards")};
  request.space.kind = parse_space(question.at("space").get<std::string>());
  if (!question.at("poset").is_null()) request.space.poset = parse_poset(question.at("poset").get<std::string>());
  if (!question.at("field").is_null()) request.field = parse_field(question.at("field").get<std::string>());
  require_valid(Scope{.n = request.n, .shard = request.shard, .space = request.space});
  return request;
}

mpz_class integer_of(const Json& json) {
  const std::string text = json;
  if (!is_digits(text.substr(text.starts_with('-') ? 1 : 0))) throw InputError(in_quotes(text) + " is not an integer");
  return mpz_class(text, 10);
}

class Adder {  // NOLINT(bugprone-exception-escape): the JSON library's null cannot throw
 public:
  void add_file(std::string_view text) try {
    if (trim(text).empty()) throw InputError("it is empty; did that shard finish?");
    for (std::istringstream in{std::string(text)}; in >> std::ws && in.peek() != EOF;) {
      Json answer;
      in >> answer;
      add_share(answer.at("share"));
    }
  } catch (const Json::exception&) {
    throw InputError("it is not what 'count --shard I/K --json' prints, or it is cut short");
  }

  AddedCounts sum() {
    if (seen_.empty()) throw InputError("there are no shards to add");
    CountRequest request = request_of(question_);
    for (int index = 1; index <= request.shard->count; index++) {
      if (!seen_.contains(index))
        throw InputError(fmt::format("shard {} of {} is missing", index, request.shard->count));
    }
    request.shard.reset();
    return {request, evaluated(request, sums_)};
  }

 private:
  void add_share(const Json& share) {
    if (seen_.empty()) question_ = share.at("question");
    const CountRequest request = request_of(question_);
    if (share.at("question") != question_) throw InputError("it is a shard of another count than the first file is");
    const int index = share.at("shard");
    require_valid(Scope{.shard = Shard{index, request.shard->count}});
    if (!seen_.insert(index).second) throw InputError(fmt::format("shard {} is given twice", index));
    for (const Json& term : share.at("terms")) {
      PointCount& sum = sums_.named(term.at("of"), request.n);
      if (std::ssize(term.at("times")) > 2 * request.n * request.n)
        throw InputError("a polynomial's degree is too high");
      Polynomial factor;
      int power = 0;
      for (const Json& coefficient : term.at("times"))
        factor += Polynomial(integer_of(coefficient)) * Polynomial::variable(0).pow(power++);
      const Conditions unsolved = parse_conditions(term.at("where").get<std::string>(), standard_names());
      sum.add({integer_of(term.at("characteristic")), unsolved}, factor);
    }
  }

  Json question_;
  std::set<int> seen_;
  OrbitSums sums_;
};

}  // namespace

std::string share_json(const CountRequest& request, const CountTerms& terms) {
  Json list = Json::array();
  for (const auto& [name, count] : terms) {
    for (const auto& [system, factor] : count.terms()) {
      list.push_back({{"of", name},
                      {"characteristic", system.prime.get_str()},
                      {"where", to_string(system.unsolved)},
                      {"times", coefficient_texts(factor)}});
    }
  }
  return compact({{"question", question_json(request)}, {"shard", request.shard.value().index}, {"terms", list}});
}

AddedCounts add_counts(const std::vector<std::string>& paths) {
  Adder adder;
  for (const std::string& path : paths) {
    const std::string text = read_text(path);
    located([&] { return input_name(path); }, [&] { adder.add_file(text); });
  }
  return adder.sum();
}

}  // namespace belitskii
