// The form under U_n over Q, by p-adic lifting.
//
// Done directly, each row changes the whole conjugator, and nearly all the time goes into the gcds of numbers that the
// next row throws away. Here the matrix is reduced once, modulo a prime. Each further digit of C and G is then the
// solution of one linear system, whose elimination that reduction has done already. Many primes and Chinese remainders
// would repeat the elimination for each digit.
//
// Nothing rests on the prime. The fractions that the digits suggest are accepted only if G A = C G holds exactly, and
// an exact elimination on the sparse C keeps all its arcs.
#pragma once

#include <functional>

#include "solver/math/reduce/reduce.hpp"

namespace belitskii {

// The matrix must be upper triangular, over Q. `progress` may be empty.
Reduction lifted_reduction(const Matrix& a, const std::function<void(double)>& progress);
// With the primes that follow `start`, which is below 2^61.
Reduction lifted_reduction(const Matrix& a, const std::function<void(double)>& progress, unsigned long start);

}  // namespace belitskii
