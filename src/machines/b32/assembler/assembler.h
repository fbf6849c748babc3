/* The B32 assembler.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/assembly.h"

/* B32Machine.assemble() and is_valid_name() */
void b32_assembler_run (B32Assembly *assembly);
gboolean b32_name_is_valid (const char *name);
