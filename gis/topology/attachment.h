#pragma once

#include "gis/topology/joins.h"

namespace surgeline {

/// Where each site is on the plant. Most have one place in reach; the choice among several waits for the joins.
class Attachment {
 public:
  /// Searches around each site in service. The neighbourhood must outlive it.
  Attachment(const Neighbourhood& around, const Snapping& snapping, const Feedback& feedback);

  /// For each exchange that has any, the places that it could be at.
  [[nodiscard]] std::vector<Candidates> exchanges() const;

  /// Makes the choices. A site takes a cable that an exchange or one of the `fibre_fed` remotes feeds, if it can.
  void choose(Joins& joins, const std::vector<Index>& fibre_fed);

  struct Seat {
    Anchor anchor;
    Index strand = 0;      ///< One that is there.
    bool by_drop = false;  ///< It is too far to attach, and near enough for an assumed drop.
  };
  [[nodiscard]] const std::vector<Seat>& seats() const { return seats_; }
  [[nodiscard]] const std::vector<Toss>& tosses() const { return tosses_; }

 private:
  [[nodiscard]] Candidates search(const Geos& geos, Neighbourhood::Found& found, Index site);
  [[nodiscard]] Candidates places_of(Index site) const;
  void choose_for(Index site, Candidates places, const std::function<bool(const Candidate&)>& is_fed,
                  const std::function<bool(const Candidate&)>& is_free);

  const Neighbourhood& around_;
  Snapping snapping_;
  std::vector<Seat> seats_;
  std::map<Index, Candidates> open_;  ///< By site, where there are several.
  std::vector<Toss> tosses_;
};

}  // namespace surgeline
