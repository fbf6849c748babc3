/* Reg16, a machine with sixteen registers of 32 bits and a terminal.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

extern const B32Machine b32_machine_reg16;
