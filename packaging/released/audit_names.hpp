#pragma once

#include "solver/math/audit/members.hpp"

namespace belitskii::audit {
using belitskii::value_at;
}
