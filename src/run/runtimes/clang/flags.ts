/** Blogs are older than compilers, so what has since become an error or been removed is allowed again. */
export const C_FLAGS = [
  '-std=gnu17',
  '-Wno-error=implicit-function-declaration',
  '-Wno-error=implicit-int',
  '-Wno-error=int-conversion',
  '-Wno-error=incompatible-function-pointer-types',
  '-Wno-error=incompatible-pointer-types',
  '-D_WASI_EMULATED_PROCESS_CLOCKS',
];

/** The precompiled header is valid only under the very flags that it was made with. */
export const CPP_FLAGS = [
  '-std=gnu++20',
  '-fno-exceptions',
  '-Wno-register',
  '-Wno-deprecated',
  '-Wno-c++11-narrowing',
  '-D_LIBCPP_ENABLE_CXX17_REMOVED_AUTO_PTR',
  '-D_LIBCPP_ENABLE_CXX17_REMOVED_BINDERS',
  '-D_LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE',
  '-D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION',
  '-D_WASI_EMULATED_PROCESS_CLOCKS',
];

/** The name of the precompiled `<iostream>`, which takes most of a small program's compile time otherwise. */
export const PRECOMPILED = 'iostream.pch';
