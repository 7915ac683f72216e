#include "platform/spool.h"

namespace surgeline {
namespace {

/// A larger chunk is read no faster.
constexpr std::size_t full_chunk = std::size_t{1} << 18U;

std::atomic<unsigned> spools_made = 0;

}  // namespace

Spool::Spool(const OutputFile& beside)
    : output_(beside), path_(beside.draft().parent_path() / (".spool-" + std::to_string(++spools_made))) {
  std::error_code error;
  file_.emplace(path_, error);
  if (error) output_.fail(error.message());
}

Spool::~Spool() {
  file_.reset();
  std::error_code ignored;
  std::filesystem::remove(path_, ignored);
}

Extent Spool::put(std::string_view bytes) {
  const Extent extent{end_.fetch_add(bytes.size()), bytes.size()};
  if (const auto error = file_->write(extent.offset, bytes)) output_.fail(error.message());
  return extent;
}

void Spool::get(Extent extent, std::string& buffer) const {
  buffer.resize(extent.size);
  if (const auto error = file_->read(extent.offset, buffer)) output_.fail(error.message());
}

std::string Spool::get(Extent extent) const {
  std::string bytes;
  get(extent, bytes);
  return bytes;
}

Bins::Bin& Bins::at(std::size_t bin) {
  if (bin >= bins_.size()) bins_.resize(bin + 1);
  return bins_[bin];
}

void Bins::put_aside(Bin& bin) {
  if (bin.waiting.empty()) return;
  bin.chunks.push_back(spool_->put(bin.waiting));
  waiting_ -= bin.waiting.size();
  std::string().swap(bin.waiting);
}

void Bins::add(std::size_t bin, std::string_view record) {
  Bin& own = at(bin);
  own.waiting += record;
  waiting_ += record.size();
  if (own.waiting.size() >= full_chunk) put_aside(own);
  if (waiting_ > memory_) flush();
}

void Bins::adopt(std::size_t bin, Extent chunk) {
  put_aside(at(bin));
  bins_[bin].chunks.push_back(chunk);
}

void Bins::flush() {
  for (Bin& bin : bins_) put_aside(bin);
}

std::span<const Extent> Bins::chunks(std::size_t bin) const {
  return bin < bins_.size() ? std::span(bins_[bin].chunks) : std::span<const Extent>();
}

}  // namespace surgeline
