#pragma once

#include <nlohmann/json_fwd.hpp>

namespace lotwise {

using Json = nlohmann::ordered_json;

}  // namespace lotwise
