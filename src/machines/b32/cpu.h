/* Runs B32 instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/b32/state.h"

/* B32Machine.run() */
B32Stop b32_cpu_run (B32State *state, const B32Program *program, B32Io *io, guint64 budget);
