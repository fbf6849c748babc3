/* The .b32 file: "B32", the load address, the entry address, then the code.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/program.h"

#define EXECUTABLE_MAGIC "B32"

/* B32Machine.write_executable() and read_executable() */
GBytes *b32_executable_write (const B32Program *program);
gboolean b32_executable_read (B32Program *program, GBytes *bytes, GError **error);
