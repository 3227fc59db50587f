// Calcium's algebraic numbers, from FLINT 3 or from its own package.
#pragma once

#include <flint/flint.h>

#if __FLINT_RELEASE >= 30000
#include <flint/fmpq_poly.h>
#include <flint/qqbar.h>
#else
#include <acb.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_mpoly.h>

// That package's headers are C, and convert void* to other pointers without a cast.
struct AnyPointer {
  void* pointer;

  template <class T>
  operator T*() const {
    return static_cast<T*>(pointer);
  }
};
#define flint_malloc(size) (AnyPointer{flint_malloc(size)})
#define flint_realloc(block, size) (AnyPointer{flint_realloc(block, size)})
#include <calcium/qqbar.h>
#undef flint_malloc
#undef flint_realloc
#endif
