/* The Reg16 assembler.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/assembly.h"

void reg16_assemble (B32Assembly *assembly);
gboolean reg16_name_is_valid (const char *name);
