#pragma once

#include "gis/plant/mapping.h"
#include "gis/source/ogr_source.h"

namespace surgeline {

/// Where the plant is, as the user gives it.
struct PlantSources {
  std::string network;
  std::string sites;                      ///< Empty: the network's own.
  std::vector<std::string> cable_layers;  ///< Names of layers, patterns, or "none". Empty: found by name or shape.
  std::vector<std::string> site_layers;
  std::string encoding;
};

/// For a layer that is open already, one of `count` in its role: the settings' entry for its name, or else their only
/// entry if it is the only layer. Null if there is none.
[[nodiscard]] const LayerSettings* entry_for(const std::string& name, std::size_t count,
                                             const std::vector<LayerSettings>& listed);

/// Opens the layers that the options or the settings name; otherwise those named `cables` and `sites`; otherwise the
/// only layer of lines and the only layer of points. Where the choice is open it throws InputError with
/// advice; or, given `choices`, it takes every candidate and adds the advice there.
[[nodiscard]] PlantLayers find_layers(const PlantSources& sources, const Mapping& mapping,
                                      std::vector<std::string>* choices = nullptr);

/// Names separated by commas. A comma in a name has a backslash before it.
[[nodiscard]] std::vector<std::string> split_names(const std::string& text);
[[nodiscard]] std::string join_names(const std::vector<std::string>& names);

}  // namespace surgeline
