/* The V4004 assembler.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/assembly.h"

void v4004_assemble (B32Assembly *assembly);
gboolean v4004_name_is_valid (const char *name);
