/* Reads the operands of one Reg16 instruction.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/reg16/scanner.h"

/* Reports any problems. Even then, the instruction that it returns is safe to run. */
Instruction reg16_encode (Scanner *scanner);
