#include "study/write/fingerprint.h"

#include <fstream>

#include <filesystem>
#include "core/digest.h"
#include "platform/path.h"

namespace surgeline {

namespace {

void add_file(Digest& digest, const std::string& path) {
  if (path.ends_with(".aux.xml")) return;  // viewers write statistics there
  std::ifstream file(path_of(path), std::ios::binary);
  std::string block(std::size_t{1} << 20U, '\0');
  while (file.read(block.data(), static_cast<std::streamsize>(block.size())).gcount() > 0) {
    digest.add(std::string_view(block).substr(0, static_cast<std::size_t>(file.gcount())));
  }
}

}  // namespace

std::string fingerprint(const Study& study) {
  const Plant& plant = study.model.plant;
  Digest digest;
  for (const Point point : plant.routes.points) digest.add(point.x).add(point.y);
  for (std::size_t i = 0; i < study.cables.size(); ++i) {
    const CableKind& kind = plant.cables[i].kind;
    digest.add(study.cables.cells(i)).add(name_of(kind.installation)).add(name_of(kind.environment));
    digest.add(kind.shield_ohm_km.value_or(-1)).add(kind.withstand_kv);
    if (const auto why = plant.cables[i].left_out()) digest.add(name_of(*why));
  }
  for (std::size_t i = 0; i < plant.sites.size(); ++i) {
    digest.add(study.sites.cells(i)).add(plant.sites[i].place.x).add(plant.sites[i].place.y);
  }
  digest.add(plant.flash_density.fallback.value_or(-1)).add(plant.resistivity.fallback.value_or(-1));
  for (const std::string& file : study.surroundings.files) add_file(digest, file);
  return fmt::format("{:016x}", digest.value());
}

}  // namespace surgeline
