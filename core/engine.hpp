#pragma once

#include "scenario/answer.hpp"
#include "scenario/document.hpp"
#include "scenario/progress.hpp"

namespace lotwise {

/**
 * Runs "solve", "evaluate", "curve", "fit" or "describe". The document is an object with whichever of `scenario`,
 * `plan`, `name` and `request` the operation takes. With a member `columns`, the items may be columns.
 * The body always has `status`, `messages` and `proof`.
 */
Answer run(std::string_view operation, const Document& document, const Progress& progress = {});

}  // namespace lotwise
