#pragma once

#include "core/digest.h"
#include "platform/output_file.h"
#include "study/result/result_file.h"
#include "study/result/schema.h"

/// The result of a part carries a digest of each map layer, so that `merge` can tell whether it is still as it was
/// written. The verdicts' layers, `lines` and `problems`, count in full; the others by the ids and sizes of their rows.
namespace surgeline {

inline constexpr std::array sealed_layers{lines_layer,    nodes_layer,  sections_layer, cables_layer,
                                          problems_layer, causes_layer, areas_layer};

class Seal {
 public:
  explicit Seal(ResultLayer layer) : in_full_(layer == lines_layer || layer == problems_layer) {}

  /// Takes the rows in their order, with the cells of `columns_of`.
  void add(std::int64_t fid, std::string_view cells) {
    digest_.add(static_cast<double>(fid));
    in_full_ ? digest_.add_quickly(cells) : digest_.add(static_cast<double>(cells.size()));
  }

  /// Throws InputError if the part has another. One of an earlier release has none.
  void check(const Database& part, const std::string& layer) const;

  [[nodiscard]] std::string text() const;

 private:
  bool in_full_;
  Digest digest_;
};

/// Its geometry, and then its fields.
[[nodiscard]] std::vector<std::string> columns_of(const Layer& layer);

/// Seals a part's result that has been written and not yet committed.
void seal_part(const OutputFile& output, const std::vector<Layer>& layers);

}  // namespace surgeline
