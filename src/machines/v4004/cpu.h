/* Runs V4004 instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/v4004/state.h"

B32Stop v4004_cpu_run (B32State *state, const B32Program *program, B32Io *io, guint64 budget);
