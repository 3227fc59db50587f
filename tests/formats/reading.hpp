// What the readers make of a text, as one string to compare.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "solver/base/error.hpp"
#include "solver/base/text.hpp"
#include "solver/text/matrices/read.hpp"
#include "solver/text/notation/print.hpp"

namespace belitskii {

// "0 1; 0 0", with " over GF(5)" after it unless the field is Q.
inline std::string compact(const WrittenMatrix& written, std::string_view option = "",
                           Shape shape = Shape::kUpperTriangular) {
  const Field field = choose_field(option, {&written});
  const std::string json = written.has_symbols(field)
                               ? print_matrix(to_symbolic({&written}, field, shape)[0], Syntax::kJson)
                               : print_matrix(to_matrix(written, field, shape), Syntax::kJson);
  std::string text;
  for (std::size_t k = 0; k < json.size(); k++) {
    if (json[k] == ',') {
      text += json[k - 1] == ']' ? "; " : " ";
    } else if (std::string_view("[]\"\n").find(json[k]) == std::string_view::npos) {
      text += json[k];
    }
  }
  return text + (field == Field() ? "" : " over " + field.name());
}

// The compact matrix, or "error: " or "limit: " and the message.
inline std::string reading(std::string_view bytes, std::string_view option = "",
                           Shape shape = Shape::kUpperTriangular) {
  try {
    return compact(parse_matrix(decode_text(bytes), "m.txt"), option, shape);
  } catch (const InputError& error) {
    return std::string("error: ") + error.what();
  } catch (const LimitError& error) {
    return std::string("limit: ") + error.what();
  }
}

}  // namespace belitskii
