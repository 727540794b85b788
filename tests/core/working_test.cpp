#include "support.hpp"
#include "working/formula.hpp"

namespace {

/** With a = 2 and b_1 = -3. */
double formulaValue(std::string_view formula) {
  return lotwise::working::evaluate(formula, [](std::string_view symbol) -> double {
    return symbol == "a" ? 2 : symbol == "b_1" ? -3 : NAN;
  });
}

}  // namespace

TEST_CASE("working: a formula follows the usual precedence") {
  CHECK(formulaValue("1+a*3^a") == 19);
  CHECK(formulaValue("12/a/3*5") == 10);
  CHECK(formulaValue("10-a-b_1") == 11);
  CHECK(formulaValue("-a^2+b_1^2") == 5);
  CHECK(formulaValue("a^(-1)*(1-b_1)") == 2);
  CHECK(formulaValue("max(0,b_1,1)+min(a,b_1)") == -2);
  CHECK(formulaValue("floor(49*(1/49))+ceil(7/a)+round(5/a)") == 8);
}

TEST_CASE("working: the normal functions agree with the printed tables") {
  CHECK(formulaValue("Phi(1)") == near(0.8413447, 1e-7));
  CHECK(formulaValue("invPhi(95/100)") == near(1.6448536, 1e-7));
  CHECK(formulaValue("invPhi(1/40)") == near(-1.959964, 1e-6));
  CHECK(formulaValue("G(1)") == near(0.0833155, 1e-6));
  CHECK(formulaValue("invG(G(b_1))") == near(-3));
  CHECK(formulaValue("G2(0)") == near(0.25));
}

TEST_CASE("working: a malformed formula or an unknown symbol has no value") {
  for (const char* formula : {"", "a+", "(a", "a)", "c", "max(a,c)", "min(c,a)", "c^0", "sin(a)", "0.6", "invPhi(1)"})
    CHECK(std::isnan(formulaValue(formula)));
}
