#include "models/models.hpp"

#include "models/eoq/eoq.hpp"
#include "models/horizon/horizon.hpp"
#include "models/joint/joint.hpp"
#include "models/newsvendor/newsvendor.hpp"
#include "models/periods/periods.hpp"
#include "models/pricing/pricing.hpp"
#include "models/production/production.hpp"
#include "models/reorder/reorder.hpp"

namespace lotwise {

const std::vector<Model>& models() {
  static const std::vector<Model> all{
      makeModel<newsvendor::Parts>("newsvendor", "Seasonal order"),
      makeModel<eoq::Parts>("eoq", "Steady demand"),
      makeModel<pricing::Parts>("pricing", "Price and lot"),
      makeModel<production::Parts>("production", "Decaying goods"),
      makeModel<horizon::Parts>("horizon", "Finite season"),
      makeModel<reorder::Parts>("reorder", "Reorder points"),
      makeModel<periods::Parts>("periods", "Period by period"),
      makeModel<joint::Parts>("joint", "Shared delivery"),
  };
  return all;
}

}  // namespace lotwise
