// Calls that a released header declares in a lower folder than their work belongs to. Only users' programs make them.
#include "solver/text/notation/fields.hpp"
#include "solver/text/tables/read.hpp"

namespace belitskii {

Field Field::parse(std::string_view text) { return parse_field(text); }

void audit::Table::add(std::size_t line, std::string_view text) { add_row(*this, line, text); }

void audit::Table::add_malformed(std::size_t line, std::string_view written, std::string fault) {
  audit::add_malformed(*this, line, written, std::move(fault));
}

void audit::Table::declare_scope(std::size_t line, std::string_view text) { audit::declare_scope(*this, line, text); }

}  // namespace belitskii
