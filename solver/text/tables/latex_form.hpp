// The forms of one partition, from the paper's LaTeX into the project's notation.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace belitskii::audit {

// Takes the command at the start of the text, and returns its name: a run of letters, or one other character.
std::string_view take_command(std::string_view& text);

// Takes a braced group, a command or one character, after any spaces, and returns it without the braces.
std::string_view take_argument(std::string_view& text);

// "46|\ul{24}_{a} (a\neq -1)" gives "46|24=a where a!=-1". There are several forms if commas are missing. `spaced`
// says that n is at least 10, so that spaces separate the vertices. Throws InputError.
std::vector<std::string> plain_forms(std::string_view latex, bool spaced);

}  // namespace belitskii::audit
