// Two numbers at a time, as WebAssembly's SIMD takes them. Each operation rounds as it would on one number.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace lotwise {

constexpr std::size_t kLanes = 2;
using Lanes = double __attribute__((vector_size(16)));
/** All ones in a lane where a comparison holds. */
using LaneMask = std::int64_t __attribute__((vector_size(16)));

inline Lanes lanesOf(double value) { return Lanes{value, value}; }
inline double total(Lanes values) { return values[0] + values[1]; }

inline Lanes loadLanes(const double* from) {
  Lanes values;
  std::memcpy(&values, from, sizeof values);
  return values;
}

#if defined(__wasm_simd128__)
/** `a` where either is NaN, like std::min and std::max. */
inline Lanes lesser(Lanes a, Lanes b) { return Lanes(wasm_f64x2_pmin(v128_t(a), v128_t(b))); }
inline Lanes greater(Lanes a, Lanes b) { return Lanes(wasm_f64x2_pmax(v128_t(a), v128_t(b))); }
inline Lanes rootOf(Lanes x) { return Lanes(wasm_f64x2_sqrt(v128_t(x))); }
#elif defined(__SSE2__)
inline Lanes lesser(Lanes a, Lanes b) { return _mm_min_pd(b, a); }
inline Lanes greater(Lanes a, Lanes b) { return _mm_max_pd(b, a); }
inline Lanes rootOf(Lanes x) { return _mm_sqrt_pd(x); }
#else
inline Lanes lesser(Lanes a, Lanes b) { return b < a ? b : a; }
inline Lanes greater(Lanes a, Lanes b) { return a < b ? b : a; }
inline Lanes rootOf(Lanes x) { return Lanes{std::sqrt(x[0]), std::sqrt(x[1])}; }
#endif

}  // namespace lotwise
