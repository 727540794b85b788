// Checks a column at a time. A column of numbers whose least and greatest are allowed needs no look at its rows.

#include "columns/item_table.hpp"
#include "numerics/lanes.hpp"

namespace lotwise {
namespace {

/** The rows in which a field has one form. */
class RowSet {
 public:
  static RowSet all(std::size_t count) { return {count, {}}; }

  bool isAll() const { return listed_.empty() && count_ > 0; }
  bool contains(std::size_t row) const { return isAll() || std::binary_search(listed_.begin(), listed_.end(), row); }

  template <class Visit>
  void forEach(const Visit& visit) const {
    for (std::size_t at = 0; at < count_; ++at) visit(listed_.empty() ? at : listed_[at]);
  }

  /** With `uniform`, the test gives the same for every row. */
  template <class Test>
  RowSet where(bool uniform, const Test& test) const {
    if (uniform) return count_ > 0 && test(0) ? *this : RowSet(0, {});
    std::vector<std::size_t> kept;
    forEach([&](std::size_t row) {
      if (test(row)) kept.push_back(row);
    });
    const std::size_t count = kept.size();
    return count == count_ ? *this : RowSet(count, std::move(kept));
  }

  bool empty() const { return count_ == 0; }

 private:
  RowSet(std::size_t count, std::vector<std::size_t> listed) : count_(count), listed_(std::move(listed)) {}

  std::size_t count_;
  std::vector<std::size_t> listed_;
};

struct Survey {
  /** Of the numbers; empty if there are none. */
  Range values{kInfinity, -kInfinity};
  bool complete = true;
};

Survey surveyOf(const double* numbers, std::size_t count) {
  Lanes least = lanesOf(kInfinity);
  Lanes greatest = -least;
  Lanes sum{};
  for (std::size_t at = 0; at < count; at += kLanes) {
    const Lanes values = at + kLanes <= count ? loadLanes(numbers + at) : lanesOf(numbers[at]);
    least = lesser(least, values);
    greatest = greater(greatest, values);
    sum += values;
  }
  return {{std::min(least[0], least[1]), std::max(greatest[0], greatest[1])}, !std::isnan(total(sum))};
}

}  // namespace

class ColumnValidator {
 public:
  explicit ColumnValidator(Extras extras) : extras_(extras) {}

  /** Checks the rows that hold a value. Returns whether all the table's rows are known to. */
  bool check(Column& column, const Field& field, const RowSet& rows) const {
    if (column.untouched()) return false;
    const bool either = field.type == FieldType::either;
    const Survey survey = surveyOf(column.numbers_.data(), column.numbers_.uniform() ? 1 : column.size());
    if (!survey.values.empty() && !allowsAllIn(survey.values, either ? field.members[0] : field)) {
      rows.forEach([&](std::size_t row) { checkNumber(column, field, row); });
    }
    const bool uniform = column.others_.uniform();
    const auto isSpread = [&](std::size_t row) {
      return column.others_[row] == &kSpreadObject && !column.members_.empty();
    };
    const auto isUnchecked = [&](std::size_t row) {
      const Entry* entry = column.others_[row];
      return entry && !isSpread(row) && entry != &kRefusedValue && !column.inherited(row);
    };
    if (!uniform || (isUnchecked(0) && !accepts(column.node(0), field))) {
      rows.forEach([&](std::size_t row) {
        if (isUnchecked(row)) validate(column.node(row), field, column.table_->messages, extras_, column.cell(row));
      });
    }
    if (!column.members_.empty())
      checkObjects(column, either ? field.members[1] : field, rows.where(uniform, isSpread));
    return survey.complete || (uniform && column.others_[0] != nullptr);
  }

 private:
  bool accepts(Node value, const Field& field) const {
    Messages faults;
    validate(value, field, faults, extras_);
    return !faults.hasErrors();
  }

  static void checkNumber(Column& column, const Field& field, std::size_t row) {
    if (!column.isNumber(row)) return;
    const Entry entry{column.numbers_[row], 0, Type::number};
    const Node value(column.table_->document, &entry);
    validate(value, field, column.table_->messages, Extras::refuse, {column.table_->path, row, column.path_, value});
    if (std::isfinite(entry.number)) return;
    column.numbers_.set(row, NAN, column.size());
    column.others_.set(row, &kRefusedValue, column.size());
  }

  void checkObjects(Column& column, const Field& field, const RowSet& rows) const {
    if (field.type == FieldType::group) return checkMembers(column, field, rows);
    const Column& kind = column["kind"];
    const bool uniform = kind.others_.uniform();
    const auto isKnown = [&](std::size_t row) {
      return sameKey(field.members[kind.optionIndex(row)].key, kind.text(row));
    };
    const RowSet known = rows.where(uniform, isKnown);
    rows.where(uniform, std::not_fn(isKnown)).forEach([&](std::size_t row) {
      const Entry number{kind.numbers_[row], 0, Type::number};
      const Node given = kind.isNumber(row) ? Node(kind.table_->document, &number) : kind.node(row);
      if (given.entry() == &kRefusedValue) return;
      kind.refuse(row, unknownKindText(field, given), given ? "unknown-choice" : "missing");
    });
    std::vector<bool> occurs(field.members.size(), uniform);
    if (!uniform) known.forEach([&](std::size_t row) { occurs[kind.optionIndex(row)] = true; });
    for (std::size_t index = 0; index < field.members.size(); ++index) {
      const auto isThis = [&](std::size_t row) { return kind.optionIndex(row) == index; };
      if (occurs[index]) checkMembers(column, field.members[index], known.where(uniform, isThis));
    }
  }

  void checkMembers(Column& column, const Field& group, const RowSet& rows) const {
    if (rows.empty()) return;
    const auto refuseStray = [&](std::size_t row, std::string_view key) {
      column.table_->messages.refuse({}, key, "unknown-field", unknownFieldText(group, key),
                                     {column.table_->path, row, column.path_});
    };
    for (const Column::Stray& stray : column.strays_) {
      if (rows.contains(stray.row)) refuseStray(stray.row, stray.key);
    }
    std::vector<const Column*> complete;
    for (Column& member : column.members_) {
      const std::string_view key = member.field_.key;
      if (const Field* field = group.member(key)) {
        if (check(member, *field, rows)) complete.push_back(&member);
      } else if (key != "kind" && extras_ == Extras::refuse && !member.untouched()) {
        rows.forEach([&](std::size_t row) { member.given(row) ? refuseStray(row, key) : void(); });
      }
    }
    const auto isComplete = [&](const Column& member) { return std::count(complete.begin(), complete.end(), &member); };
    for (const Field& field : group.members) {
      const Column& member = column[field.key];
      if (field.required && !isComplete(member)) checkPresent(member, field, rows);
      if (field.alternative.empty()) continue;
      const Column& first = column[field.alternative];
      const bool settled = (isComplete(first) && member.untouched()) || (isComplete(member) && first.untouched());
      if (!settled) checkOneOf(first, member, eitherText(group, field), rows);
    }
  }

  static void checkPresent(const Column& column, const Field& field, const RowSet& rows) {
    const std::string text = missingText(field);
    rows.forEach([&](std::size_t row) {
      if (!column.given(row)) column.refuse(row, text, "missing");
    });
  }

  static void checkOneOf(const Column& first, const Column& second, const std::string& pair, const RowSet& rows) {
    rows.forEach([&](std::size_t row) {
      if (first.given(row) != second.given(row)) return;
      if (first.given(row)) return second.refuse(row, pair + ", not both.");
      if (!second.field_.neitherAllowed) first.refuse(row, pair + ".", "missing");
    });
  }

  Extras extras_;
};

void validateColumns(Column& root, const Field& item, Extras extras) {
  ColumnValidator(extras).check(root, item, RowSet::all(root.size()));
}

}  // namespace lotwise
