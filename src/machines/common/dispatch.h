/* What the dispatch loops of all machines have in common.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* The largest code_size or data_size of any machine. */
#define B32_MAX_ADDRESSES 0x10000

/* A loop keeps its variables in host registers only if every operation is inlined into it. */
#ifdef __OPTIMIZE__
#define B32_STEP_INLINE static inline __attribute__ ((always_inline))
#else
#define B32_STEP_INLINE static inline
#endif

/* Like G_UNLIKELY, but without the inner "if" that the compiler and the linter would have to see
 * through. */
#define B32_RARELY(condition) __builtin_expect ((condition) != 0, 0)

/* Jumps to a label's address. The asm statement differs at each use, which keeps the compiler from
 * merging all these jumps into one that the host would predict badly. */
#define B32_DISPATCH(handler)                                                                      \
  G_STMT_START                                                                                     \
  {                                                                                                \
    const void *target = (handler);                                                                \
    __asm__ volatile("" : "+r"(target) : "i"(__COUNTER__));                                        \
    goto *target;                                                                                  \
  }                                                                                                \
  G_STMT_END

/* Keeps the "if" around it a branch. The host predicts a branch and runs ahead, but a conditional
 * move would make it wait for the comparison before it could fetch again. */
#define B32_KEEP_BRANCH() __asm__ volatile("")

/* The traps of @io, with a map of zeros for one that it lacks. One loop then serves with and
 * without a debugger, and a breakpoint costs nothing more. The maps cover B32_MAX_ADDRESSES. */
B32Traps b32_dispatch_get_traps (const B32Io *io);

/* Tells the debugger that the step wrote to the watched @address. */
B32_STEP_INLINE void
b32_dispatch_trap_write (B32Io *io, guint32 address)
{
  io->wrote = TRUE;
  io->write_address = address;
}

static inline void
b32_dispatch_print (const B32Io *io, const void *bytes, gsize length)
{
  if (io->write != NULL && length > 0)
    io->write (io->write_data, bytes, length);
}
