#pragma once

#include <unordered_map>

#include "core/network/problem.h"
#include "gis/plant/mapping.h"

namespace surgeline {

enum class Fate : std::uint8_t { left_out, used, error };
constexpr Names<3> names_of(Fate) { return {"left_out", "used", "error"}; }

/// The features of one layer that met the same fate. Each feature of each source is in exactly one entry.
struct LedgerEntry {
  std::string source;  ///< As messages give it.
  std::string layer;
  std::optional<Role> role;  ///< What they were read as, if they were.
  Fate fate = Fate::used;
  std::string reason;
  std::optional<std::size_t> features;  ///< Empty for a database's table that is ruled out, and so is not counted.
};

using Ledger = std::vector<LedgerEntry>;

/// Keeps the ledger while the plant is read. A layer may be read more than once, in both roles or through several
/// filters; its features then count once, by the furthest that they got.
class Bookkeeper {
 public:
  /// The layers must outlive it.
  explicit Bookkeeper(const PlantLayers& layers);

  /// Starts on a layer. The calls that follow are about its features.
  void open(const InputLayer& layer, Role role);
  void note(const Feature& feature, Fate fate, std::string_view reason = {});
  /// For a feature of a mixed layer that does not have the role's shape.
  void pass_over(const Feature& feature);

  /// Adds what was not read, with a problem for each layer that the user has not ruled out, and each of GDAL's
  /// warnings. Throws InputError if a layer gave more features than it says that it has.
  [[nodiscard]] Ledger close(Problems& problems);

 private:
  struct Heap {
    std::optional<Role> role;
    Fate fate = Fate::used;
    std::string reason;
    Shape shape = Shape::none;  ///< Of features that were passed over.
    std::size_t count = 0;
  };
  struct Account {
    std::vector<const InputLayer*> readings;
    std::vector<Heap> heaps;
    std::unordered_map<std::int64_t, std::size_t> heap_of;  ///< By feature id, where there are several readings.
  };

  void add(std::int64_t fid, std::optional<Role> role, Fate fate, std::string_view reason, Shape shape);
  void close_account(const Account& account, Ledger& ledger, Problems& problems) const;
  void close_unread(const InputLayer& layer, Ledger& ledger, Problems& problems) const;
  void enter_unread(const InputLayer& layer, Shape shape, std::size_t count, Ledger& ledger, Problems& problems) const;

  const PlantLayers& layers_;
  std::vector<Account> accounts_;
  Account* current_ = nullptr;
  Role role_ = Role::cables;
};

/// Moves some features of a source from those that are used to those that are left out.
void set_aside(Ledger& ledger, const std::string& source, Role role, const std::string& reason, std::size_t count);

}  // namespace surgeline
