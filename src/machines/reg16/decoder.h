/* Describes a Reg16 instruction as data: what it reads and writes, and where it goes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/step.h"

/* B32Machine.decode() */
void reg16_decode (const B32State *state, const B32Program *program, B32Step *step);
