/* The registers and flags of the machine, built from its description.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_REGISTERS (b32_registers_get_type ())
G_DECLARE_FINAL_TYPE (B32Registers, b32_registers, B32, REGISTERS, B32Panel)
