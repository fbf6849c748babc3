/* Runs Reg16 instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/reg16/state.h"

B32Stop reg16_cpu_run (B32State *state, const B32Program *program, B32Io *io, guint64 budget);
