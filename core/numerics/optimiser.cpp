#include "numerics/optimiser.hpp"

#include <nlopt.h>

#include <memory>
#include <new>

namespace lotwise {
namespace {

constexpr double kConstraintTolerance = 2e-11;

/** NLopt asks for the objective and the constraints apart; this evaluates each point once. */
class Evaluator {
 public:
  explicit Evaluator(const Program& program) : program_(program) {}

  const Evaluation& at(const double* x) {
    const std::size_t size = program_.bounds.size();
    if (point_.empty() || !std::equal(point_.begin(), point_.end(), x)) {
      point_.assign(x, x + size);
      std::vector<double> inside(size);
      for (std::size_t j = 0; j < size; ++j) inside[j] = program_.bounds[j].clamp(x[j]);
      last_.gradient.assign(size, 0);
      last_.constraints.assign(program_.constraintCount, 0);
      last_.jacobian.assign(program_.constraintCount * size, 0);
      program_.evaluate(inside, last_);
    }
    return last_;
  }

 private:
  const Program& program_;
  std::vector<double> point_;
  Evaluation last_;
};

struct Block {
  Evaluator* evaluator;
  std::size_t first;
};

double objective(unsigned /*size*/, const double* x, double* gradient, void* data) {
  const Evaluation& here = static_cast<Evaluator*>(data)->at(x);
  if (gradient) std::copy(here.gradient.begin(), here.gradient.end(), gradient);
  return here.objective;
}

void constraints(unsigned count, double* values, unsigned size, const double* x, double* jacobian, void* data) {
  const Block& block = *static_cast<Block*>(data);
  const Evaluation& here = block.evaluator->at(x);
  std::copy_n(here.constraints.data() + block.first, count, values);
  if (jacobian) std::copy_n(here.jacobian.data() + block.first * size, std::size_t{count} * size, jacobian);
}

}  // namespace

std::vector<double> minimise(const Program& program, std::vector<double> start, Algorithm algorithm) {
  const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> owner(
      nlopt_create(algorithm == Algorithm::slsqp ? NLOPT_LD_SLSQP : NLOPT_LN_NELDERMEAD, start.size()), &nlopt_destroy);
  nlopt_opt solver = owner.get();
  if (!solver) throw std::bad_alloc();

  for (std::size_t j = 0; j < start.size(); ++j) {
    nlopt_set_lower_bound(solver, j, program.bounds[j].low);
    nlopt_set_upper_bound(solver, j, program.bounds[j].high);
    start[j] = program.bounds[j].clamp(start[j]);
  }
  Evaluator evaluator(program);
  Block equalities{&evaluator, 0};
  Block inequalities{&evaluator, program.equalityCount};
  const std::vector<double> tolerances(program.constraintCount, kConstraintTolerance);
  nlopt_set_min_objective(solver, objective, &evaluator);
  nlopt_add_equality_mconstraint(solver, program.equalityCount, constraints, &equalities, tolerances.data());
  nlopt_add_inequality_mconstraint(solver, program.constraintCount - program.equalityCount, constraints, &inequalities,
                                   tolerances.data());
  nlopt_set_xtol_abs1(solver, algorithm == Algorithm::slsqp ? 1e-11 : 1e-6);
  nlopt_set_maxeval(solver, program.mostEvaluations);
  if (algorithm == Algorithm::nelderMead) nlopt_set_initial_step1(solver, 0.1);

  double least = 0;
  nlopt_optimize(solver, start.data(), &least);
  for (std::size_t j = 0; j < start.size(); ++j) start[j] = program.bounds[j].clamp(start[j]);
  return start;
}

}  // namespace lotwise
