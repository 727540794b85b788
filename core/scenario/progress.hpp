#pragma once

#include <functional>

namespace lotwise {

/** Called now and then with the share of a long operation that is done. It may be empty. */
using Progress = std::function<void(double)>;

}  // namespace lotwise
