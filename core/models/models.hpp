#pragma once

#include "models/shared/model.hpp"

namespace lotwise {

const std::vector<Model>& models();

}  // namespace lotwise
