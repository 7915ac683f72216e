#pragma once

#include <atomic>

#include "platform/output_file.h"

/// Room on disk for what a run cannot hold in memory.
namespace surgeline {

/// Where some bytes are in a spool.
struct Extent {
  std::uint64_t offset = 0;
  std::uint64_t size = 0;
};

/// A scratch file in an output's hidden folder, so that the next run removes what a killed one leaves. It goes with its
/// owner. Any thread may use it. A failure throws the output's InputError.
class Spool {
 public:
  /// The output must outlive it.
  explicit Spool(const OutputFile& beside);
  ~Spool();
  Spool(const Spool&) = delete;
  Spool& operator=(const Spool&) = delete;

  [[nodiscard]] Extent put(std::string_view bytes);
  /// Replaces the buffer's content.
  void get(Extent extent, std::string& buffer) const;
  [[nodiscard]] std::string get(Extent extent) const;

 private:
  const OutputFile& output_;
  std::filesystem::path path_;
  std::optional<SharedFile> file_;
  std::atomic<std::uint64_t> end_ = 0;
};

/// Records sorted into numbered bins on a spool. Each bin keeps its order, and is read back as chunks of whole records.
/// Only one thread at a time may add; after `flush`, any may read.
class Bins {
 public:
  /// The spool must outlive it. It holds about `memory` bytes at most, however many bins there are.
  explicit Bins(Spool& spool, std::size_t memory = std::size_t{16} << 20U) : spool_(&spool), memory_(memory) {}

  void add(std::size_t bin, std::string_view record);
  /// Makes records that are on the spool already the bin's next chunk.
  void adopt(std::size_t bin, Extent chunk);
  /// Call it before reading.
  void flush();

  /// One more than the highest bin that has been used.
  [[nodiscard]] std::size_t size() const { return bins_.size(); }
  [[nodiscard]] std::span<const Extent> chunks(std::size_t bin) const;

  /// Calls `visit(bytes)` for each chunk of a bin, in order.
  template <class Visit>
  void read(std::size_t bin, Visit visit) const {
    std::string buffer;
    for (const Extent chunk : chunks(bin)) {
      spool_->get(chunk, buffer);
      visit(std::string_view(buffer));
    }
  }

 private:
  struct Bin {
    std::string waiting;
    std::vector<Extent> chunks;
  };

  Bin& at(std::size_t bin);
  void put_aside(Bin& bin);

  Spool* spool_;
  std::size_t memory_;
  std::size_t waiting_ = 0;
  std::vector<Bin> bins_;
};

}  // namespace surgeline
