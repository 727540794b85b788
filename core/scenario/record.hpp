#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "scenario/field.hpp"
#include "scenario/messages.hpp"

namespace lotwise {

/**
 * Reads a node through its field, which supplies the defaults. It is safe on input that failed validation, so that
 * rules between fields can be reported in the same pass: a bad number reads as NaN, and so breaks no further rule.
 */
class Record {
 public:
  Record(Node node, const Field& field, Messages& messages, const Cell& within = {});

  explicit operator bool() const { return node_ && !node_.is(Type::null); }
  const Field* field() const { return field_; }
  std::string_view text() const { return node_.text(); }
  bool isObject() const { return node_.is(Type::object); }
  bool has(std::string_view key) const { return static_cast<bool>((*this)[key]); }
  Record operator[](std::string_view key) const;
  /** Empty for a list that is too long to accept. */
  std::vector<Record> elements() const;

  double number() const;
  double number(std::string_view key) const;
  double numberOr(std::string_view key, double whenAbsent) const;
  std::vector<double> numbers() const;
  std::vector<double> numbers(std::string_view key) const { return (*this)[key].numbers(); }
  bool flag(std::string_view key, bool whenAbsent = false) const;
  std::string_view kind() const { return node_["kind"].text(); }

  /** `Enum` lists its values in the order of the field's options. */
  template <class Enum>
  Enum choice(std::string_view key) const {
    return static_cast<Enum>(optionIndex(key));
  }

  /** Reports a broken rule at the member `key`, or here if that is empty. */
  void refuse(std::string_view key, const std::string& text, std::string_view code = "conflict") const;
  /** Reports "<label> is <value>, but it must be <rule>." */
  void mustBe(std::string_view key, const std::string& rule) const;
  /** Reports if the member `high` is below the member `low`. */
  void needsOrder(std::string_view low, std::string_view high) const;

 private:
  std::size_t optionIndex(std::string_view key) const;
  std::string labelOf(std::string_view key) const;

  Node node_;
  const Field* field_;
  Messages* messages_;
  Cell within_;
};

}  // namespace lotwise
