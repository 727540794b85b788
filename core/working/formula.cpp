#include "working/formula.hpp"

#include <cctype>

#include "numerics/roots.hpp"
#include "numerics/special.hpp"

namespace lotwise::working {
namespace {

/** Figures this close, relative, differ only by rounding. */
constexpr double kRounding = 1e-12;

double standardLoss(double z) { return normalDensity(z) - z * normalOver(z); }

/** The z at which a falling function of the standard normal has this value. */
double standardWhere(double (*falling)(double), double value) {
  const auto excess = [&](double z) { return falling(z) - value; };
  const Range bracket{-38 - value, 38};
  if (!(excess(bracket.low) > 0 && excess(bracket.high) < 0)) return NAN;
  const double z = findRoot(excess, bracket, excess(bracket.low), excess(bracket.high)).middle();
  return std::abs(z) < kRounding ? 0 : z;
}

double applied(std::string_view function, double x) {
  const double slack = kRounding * std::abs(x);
  if (function == "sqrt") return std::sqrt(x);
  if (function == "exp") return std::exp(x);
  if (function == "ln") return std::log(x);
  if (function == "floor") return std::floor(x + slack);
  if (function == "ceil") return std::ceil(x - slack);
  if (function == "round") return std::round(x + slack);
  if (function == "Phi") return normalOver(-x);
  if (function == "invPhi") return x < 0.5 ? -standardWhere(normalOver, x) : standardWhere(normalOver, 1 - x);
  if (function == "G") return standardLoss(x);
  if (function == "invG") return standardWhere(standardLoss, x);
  if (function == "G2") return (normalOver(x) - x * standardLoss(x)) / 2;
  return function == "min" || function == "max" ? x : NAN;
}

/** Recursive descent, with a function for each level of precedence. */
struct Evaluator {
  std::string_view rest;
  const std::function<double(std::string_view)>& valueOf;

  bool take(char wanted) {
    if (!rest.starts_with(wanted)) return false;
    rest.remove_prefix(1);
    return true;
  }

  double sum() {
    double total = product();
    while (rest.starts_with('+') || rest.starts_with('-')) {
      take('+');  // a minus is left as the term's own sign
      const double term = product();
      total += term;
      // A stock of 0.3 less demands of 0.1 and 0.2 is none.
      if (std::abs(total) < kRounding * std::abs(term)) total = 0;
    }
    return total;
  }

  double product() {
    double value = power();
    while (rest.starts_with('*') || rest.starts_with('/')) {
      if (take('*')) value *= power();
      if (take('/')) value /= power();
    }
    return value;
  }

  double power() {
    if (take('-')) return -power();
    const double base = atom();
    if (!take('^')) return base;
    const double exponent = power();
    return std::isnan(base + exponent) ? NAN : std::pow(base, exponent);
  }

  double atom() {
    if (take('(')) {
      const double value = sum();
      return take(')') ? value : NAN;
    }
    const std::string_view name = rest.substr(0, nameLength(rest));
    rest.remove_prefix(name.size());
    if (name.empty()) return wholeNumber();
    return take('(') ? call(name) : valueOf(name);
  }

  double call(std::string_view function) {
    double value = sum();
    while (take(',')) {
      const double next = sum();
      if (std::isnan(next) || (function == "min" ? next < value : next > value)) value = next;
    }
    return take(')') ? applied(function, value) : NAN;
  }

  double wholeNumber() {
    if (rest.empty() || !std::isdigit(rest.front())) return NAN;
    double value = 0;
    for (; !rest.empty() && std::isdigit(rest.front()); rest.remove_prefix(1))
      value = 10 * value + (rest.front() - '0');
    return value;
  }
};

}  // namespace

double evaluate(std::string_view formula, const std::function<double(std::string_view)>& valueOf) {
  Evaluator evaluator{formula, valueOf};
  const double value = evaluator.sum();
  return evaluator.rest.empty() ? value + 0.0 : NAN;  // adding zero turns -0 into 0
}

std::size_t nameLength(std::string_view text) {
  if (text.empty() || !std::isalpha(static_cast<unsigned char>(text.front()))) return 0;
  std::size_t length = 1;
  while (length < text.size() && (std::isalnum(static_cast<unsigned char>(text[length])) || text[length] == '_'))
    ++length;
  return length;
}

}  // namespace lotwise::working
