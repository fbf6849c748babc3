/* Says in plain words what the next Reg16 instruction will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

char *reg16_explain (const B32State *state, const B32Program *program);
