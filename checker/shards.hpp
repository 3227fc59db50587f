// From shards to a whole table or count: the statement that they cover, and the receipts of shards that were checked
// separately.
#pragma once

#include "count_text.hpp"
#include "table.hpp"

namespace checker {

// What is said of all the shards together. Their scope is given without its shard.
inline std::string together(const Scope& scope, const std::vector<Receipt>& shards) {
  words::RowCount rows;
  for (const Receipt& shard : shards) {
    rows.all += shard.rows.all;
    rows.with_parameters += shard.rows.with_parameters;
    rows.with_conditions += shard.rows.with_conditions;
  }
  return join("The shards 1 to ", shards.size(), " cover the scope ", spell(scope),
              ", and their rows together are a table:\n", words::table(scope, rows));
}

inline std::string together(const Scope& scope, const std::vector<Share>& shards) {
  const Progress all_files{0, memory.token_bytes};
  Ring ring(all_files);
  Count sum{{0, zero}};
  for (const Share& shard : shards) {
    ring.work.count_as_new_line();
    try {
      sum = rules::plus(ring, sum, shard.total);
    } catch (Verdict& failure) {  // past a limit
      failure.where = printable(shard.path);
      throw;
    }
  }
  return join("The shards 1 to ", shards.size(), " of a count cover it, and their shares add up:\n",
              CountText(ring).statement(scope, sum));
}

// The shards of tables, or of counts, that a run has met.
template <typename Shard>
class Shards {
 public:
  std::size_t size() const { return shards_.size(); }

  // `must_cover` says that it may not stand alone.
  void add(const Shard& shard, bool must_cover) {
    if (shard.scope.shard == 0) return;
    must_cover_ = must_cover || !shards_.empty();
    shards_.push_back(shard);
  }

  // Rejects if the shards must cover, and do not.
  std::string statement() const {
    if (shards_.empty()) return "";
    if (!must_cover_) {  // it names the file, since other statements may stand between
      return join("There is only one shard", of_, ", in ", quote_path(shards_[0].path),
                  ". It says nothing about any other.\n");
    }
    std::vector<Scope> scopes(shards_.size());
    std::transform(shards_.begin(), shards_.end(), scopes.begin(), [](const Shard& shard) { return shard.scope; });
    Scope scope = scopes[0];
    if (const std::optional<rules::Gap> gap = rules::cover(scopes)) {
      if (gap->why == rules::Gap::missing)
        fail(rejected, printable(shards_[0].path), "shards", "shard ", gap->which, " of ", scope.shards, " is missing");
      const Shard& shard = shards_[gap->which];
      if (gap->why == rules::Gap::repeated)
        fail(rejected, printable(shard.path), "shards", "shard ", shard.scope.shard, " is repeated");
      fail(rejected, printable(shard.path), "shards", "the scope ", quote(spell(shard.scope)), " does not belong with ",
           quote(spell(scope)));
    }
    scope.shard = 0;
    return together(scope, shards_);
  }

 private:
  static constexpr const char* of_ = std::is_same_v<Shard, Share> ? " of a count" : "";

  std::vector<Shard> shards_;
  bool must_cover_ = false;
};

// The one receipt in a checker's saved output, which must be that of a shard.
class SavedReceipt {
 public:
  explicit SavedReceipt(Reader saved) : share_{{}, {}, saved.path()} {
    saved.locate([&] {
      bool verdict_last = false;
      for (; !saved.at_end_of_file(); saved.next_line()) {
        verdict_last = saved.line() == "s VERIFIED";
        if (saved.line().starts_with("receipt ")) read(saved);
        if (saved.line().starts_with("checker ")) read_checker(saved);
      }
      require(verdict_last, "receipt", "the last line is not 's VERIFIED'");
      require(!line_.empty(), "receipt", "there is no receipt");
    });
  }

  bool of_count() const { return !share_.total.empty(); }
  const Share& share() const { return share_; }
  const std::string& checker() const { return checker_; }  // its program and version, or empty

  // Rejects unless it is the receipt of this table.
  Receipt match(Reader table) const {
    if (of_count()) fail(rejected, where_, "receipt", "it is that of a count, and not of ", table.name());
    Receipt actual = Table(table, share_.scope).receipt();
    if (actual.line() != line_)
      fail(rejected, where_, "receipt", "that of ", table.name(), " would be ", quote(actual.line()));
    return actual;
  }

 private:
  void read(Reader& saved) {
    require(line_.empty(), "receipt", "there is a second receipt");
    line_ = saved.line();
    where_ = saved.where();
    saved.take();
    const bool count = saved.take() == "count";
    if (!count) saved.take();
    share_.scope = read_scope(saved, count ? "total" : "");
    require(share_.scope.shard != 0, "receipt", "the scope is not a shard");
    if (!count) return;
    Ring ring(saved.progress());
    const CountText text(ring);
    enforce("scope", rules::countable(share_.scope), text.notation());
    share_.total = text.read_total(saved, /*one_line=*/true);
    if (!saved.at_end_of_line()) saved.unexpected("the end of the line");
  }

  void read_checker(Reader& saved) {
    require(checker_.empty(), "receipt", "there is a second receipt, or a second checker line");
    saved.take();
    for (const char* const space : {"", " "}) {
      constexpr std::size_t longest = 40;
      const std::string_view token = saved.take();
      const auto allowed = [](char c) { return is_letter(c) || is_digit(c) || c == '.' || c == '-'; };
      require(token.size() <= longest && std::all_of(token.begin(), token.end(), allowed), "receipt", quote(token),
              " is not the name or the version of a checker");
      checker_.append(space).append(token);
    }
    if (!saved.at_end_of_line()) saved.unexpected("the end of the line");
  }

  Share share_;  // for a table, without a total
  std::string line_, where_, checker_;
};

}  // namespace checker
