// Price and lot together (Kaur, chapters 2 to 4). With demand R at the price paid, and a unit cost C that falls with R:
//   profit = (paid - C) R - h Q / 2 - K R / Q
#pragma once

#include "allocate/items.hpp"
#include "demand/price_curve.hpp"

namespace lotwise::pricing {

/** After the three stock limits. A floor on revenue is a limit on minus the revenue. */
constexpr std::size_t kRevenue = 3;

enum class Case { best, below, above, none };

/** What the price break makes of the market. */
struct Terms {
  Case rule = Case::none;
  double level = 0;
  /** Added to every quadratic demand. */
  double boost = 0;

  double revenueSign() const { return rule == Case::above ? -1 : 1; }

  allocate::PerLimit addedTo(allocate::PerLimit stockLimits) const {
    if (rule != Case::none) stockLimits[kRevenue] = revenueSign() * level;
    return stockLimits;
  }
};

/** Not stocked when the quantity is 0. */
struct Offer {
  double paid = 0;
  double demand = 0;
  double quantity = 0;

  bool stocked() const { return quantity > 0; }
};

/** Signed, so that they add up to the profit. */
struct ProfitParts {
  double sales = 0;
  double purchase = 0;
  double ordering = 0;
  double holding = 0;

  double total() const { return sales + purchase + ordering + holding; }
};

struct Item {
  demand::PriceCurve curve;
  double costScale;
  double costExponent;
  double orderCost;
  double holdingCost;
  double space;
  double discount;

  /** The item as it is under the terms: boosted, and without its discount unless revenue is above the level. */
  Item under(const Terms& terms) const {
    Item item = *this;
    if (!curve.isPower()) item.curve.a += terms.boost;
    if (terms.rule != Case::above) item.discount = 0;
    return item;
  }

  double unitCostAt(double demand) const {
    return costExponent == 0 ? costScale : costScale * std::pow(demand, -costExponent);
  }
  double listPrice(double paid) const { return paid / (1 - discount); }

  Offer offerAt(double list, double quantity) const {
    const double paid = list * (1 - discount);
    return {paid, curve.demandAt(paid).value, quantity};
  }

  double listRevenue(const Offer& offer) const {
    if (discount == 0 || !offer.stocked()) return offer.paid * offer.demand;
    return listPrice(offer.paid) * curve.demandAt(listPrice(offer.paid)).value;
  }

  ProfitParts partsOf(const Offer& offer) const {
    if (!offer.stocked()) return {};
    return {offer.paid * offer.demand, offer.demand > 0 ? -unitCostAt(offer.demand) * offer.demand : 0,
            -orderCost * offer.demand / offer.quantity, -holdingCost * offer.quantity / 2};
  }

  allocate::PerLimit useOf(const Offer& offer, const Terms& terms) const {
    if (!offer.stocked()) return {};
    return {space * offer.quantity, unitCostAt(offer.demand) * offer.quantity, offer.quantity / 2,
            terms.revenueSign() * listRevenue(offer)};
  }

  bool operator==(const Item&) const = default;
};

}  // namespace lotwise::pricing
