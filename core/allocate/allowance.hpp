// How long a search may go on. Work is counted in steps, so that the same input always gives the same output. A step is
// about a ten-millionth of a second.
#pragma once

namespace lotwise::allocate {

/** While one of these exists, every search on this thread may take far longer to close its gap. */
class ThoroughSearch {
 public:
  explicit ThoroughSearch(bool wanted) : before_(factor_) { factor_ = wanted ? 30 : 1; }
  ThoroughSearch(const ThoroughSearch&) = delete;
  ThoroughSearch& operator=(const ThoroughSearch&) = delete;
  ~ThoroughSearch() { factor_ = before_; }

  /** What every allowance is multiplied by. */
  static double factor() { return factor_; }

 private:
  static inline thread_local double factor_ = 1;
  double before_;
};

/** The steps that a search may take. */
struct Allowance {
  /** To prove a plan that is already within `kAcceptableGap` of the bound. */
  double forProof = 0;
  /** To find such a plan. */
  double forPlan = 0;

  static constexpr double kAcceptableGap = 1e-4;

  /** `perList` is for the work that grows with the number of items. */
  static Allowance usual(double perList) {
    const double factor = ThoroughSearch::factor();
    return {factor * 1.5e6 + perList, factor * 5e6 + perList};
  }
};

}  // namespace lotwise::allocate
