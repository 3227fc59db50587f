#pragma once

#include "solver/math/certificate/proof.hpp"
#include "solver/numbers/cases/buchberger.hpp"

namespace belitskii::symbolic {

using belitskii::all_cases;
using belitskii::Cleared;
using belitskii::Division;

}  // namespace belitskii::symbolic
