/* Says in plain words what the next V4004 instruction will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

char *v4004_explain (const B32State *state, const B32Program *program);
